/** @import { Command } from "./arguments.js" */
import { distanceWords } from "../model/cities/distance-words.js";
import { measureRoute } from "../model/cities/measure.js";
import { JSON_FLAG } from "./arguments.js";
import { INPUT_FLAGS, openRoute, openTour } from "./input.js";
import { holdNote, releaseNotes } from "./notes.js";

/** @type {Command} */
export const length = {
  summary: "Measure a tour, or the cities in the order given.",
  operands: ["INSTANCE", "[TOUR_FILE]"],
  flags: { ...JSON_FLAG, ...INPUT_FLAGS },
  settings: ["layout", "route", "first", "last"],

  async run(given) {
    const { problem, spec } = await openRoute(given);
    const { cities } = problem;
    const tourFile = given.operands[1];
    const tour = tourFile ? await openTour(tourFile, cities) : undefined;
    const report = { cities: cities.count, ...measureRoute(cities, tour, spec.settings) };
    // Scripts read the length from the last line of the output, so this goes beside it.
    const distances = !("json" in given.flags) && distanceWords(cities);
    if (distances) holdNote(`the length is ${distances.brief}, not by road`);
    releaseNotes();
    const directed =
      report.directed && !cities.oneWay
        ? `\ndirected  ${report.directed.length}, in its better direction on the matrix as given`
        : "";
    console.log(
      "json" in given.flags ? JSON.stringify(report) : `cities  ${report.cities}\nlength  ${report.length}${directed}`,
    );
  },
};
