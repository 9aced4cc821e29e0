/** @import { Command } from "./arguments.js" */
import { Instance, withFreed } from "../../wasm/engine.js";
import { JSON_FLAG, specOfFlags } from "./arguments.js";
import { INPUT_FLAGS, openInstance, openTour } from "./input.js";
import { releaseNotes } from "./notes.js";

/** @type {Command} */
export const length = {
  summary: "Measure a tour, or the cities in the order given.",
  operands: ["INSTANCE", "[TOUR_FILE]"],
  flags: { ...JSON_FLAG, ...INPUT_FLAGS },
  settings: ["layout"],

  async run(given) {
    const [operand, tourFile] = given.operands;
    const { cities } = (await openInstance(operand, given.flags, specOfFlags(given))).problem;
    const tour = tourFile ? await openTour(tourFile, cities) : Int32Array.from({ length: cities.count }, (_, i) => i);
    const measured = withFreed(new Instance(cities), (instance) => instance.length(tour));
    releaseNotes();
    const report = { cities: cities.count, length: measured };
    console.log("json" in given.flags ? JSON.stringify(report) : `cities  ${report.cities}\nlength  ${report.length}`);
  },
};
