import assert from "node:assert/strict";
import { test } from "node:test";
import { distanceWords } from "../../web/model/cities/distance-words.js";
import { runFile } from "../../web/model/export/run-file.js";
import { withMeasure } from "../../web/model/import/measure.js";
import { makeSpec, OWN } from "../../web/model/spec/spec.js";
import { read } from "./file-support.js";

const square = [0, 1, 2, 3].map((from) => [0, 1, 2, 3].map((to) => 7 * Math.abs(from - to)));
const OSRM = JSON.stringify({ code: "Ok", durations: square, distances: square });
const pair = (value) => ({ status: "OK", duration: { value }, distance: { value } });
const GOOGLE = JSON.stringify({
  origin_addresses: [..."ABCD"],
  rows: square.map((row) => ({ elements: row.map(pair) })),
});

test("a measure has a unit only where the reply's format fixes it, and otherwise goes by its label", async () => {
  for (const [content, measure, expected] of [
    [OSRM, "durations", "Costs are durations in seconds."],
    [OSRM, "distances", "Costs are distances in metres."],
    [GOOGLE, "duration", "Costs are durations in seconds."],
    [GOOGLE, "distance", "Costs are distances in metres."],
    [JSON.stringify({ durations: square }), undefined, "Costs are what the file calls “durations”."],
    ["from,to,km,fare $&\nA,B,1,2\nB,C,2,3\nC,A,3,4", "4", "Costs are what the file calls “fare $&”."],
    [JSON.stringify(square), undefined, undefined],
    ["A,B,1\nB,C,2\nC,A,3\nC,D,3", undefined, undefined],
  ]) {
    const { cities, report } = await read(content, { measure });
    assert.equal(distanceWords(withMeasure(cities, report))?.sentence, expected, content);
  }
});

test("a run file does not hold the measure", async () => {
  const { cities, report } = await read(OSRM);
  const fileOf = (own) => runFile(makeSpec({ instance: OWN }, { cities: own }));
  assert.equal(fileOf(withMeasure(cities, report)), fileOf(cities));
});
