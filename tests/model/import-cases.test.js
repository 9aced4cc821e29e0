import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { readInstance, tourLength } from "../../web/api/main.js";
import { ROOT, readTable, recocidoJson } from "../support.js";

const CASES = join(ROOT, "tests/cases");

for (const { file, cities, file_order_length: expected, trait } of readTable(join(CASES, "expected.tsv"))) {
  test(`${file}: ${trait}`, async () => {
    const instance = await readInstance(readFileSync(join(CASES, file)));
    const length = tourLength(instance);
    assert.deepEqual([instance.cities.count, length.toFixed(4)], [Number(cities), Number(expected).toFixed(4)]);
  });
}

test("the command line reads a table, a matrix and another encoding as the library does", async () => {
  for (const file of ["postal_dump.txt", "triangle_two_labels.csv", "table_reply.json", "labels_gbk.csv"]) {
    const instance = await readInstance(readFileSync(join(CASES, file)));
    const [printed] = recocidoJson("length", join(CASES, file));
    assert.deepEqual([printed.cities, printed.length], [instance.cities.count, tourLength(instance)], file);
  }
});

test("the cases have their names, drawings and notes", async () => {
  const open = (file, options) => readInstance(readFileSync(join(CASES, file)), options);
  const firstNames = { "labels_gbk.csv": "北京", "postal_dump.txt": "Mendoza", "triangle_two_labels.csv": "Alder" };
  for (const [file, name] of Object.entries(firstNames)) assert.equal((await open(file)).cities.names[0], name);
  assert.deepEqual((await open("replacement_mark.csv")).notes, []);
  assert.deepEqual([...(await open("table_reply.json")).cities.coordinates.subarray(4, 6)], [13.34, 52.452]);
  assert.equal((await open("edges_two_measures.tsv", { measure: "seconds" })).cities.weights[0], 4982);
  assert.equal((await open("canvas_size.txt", { skip: 0 })).cities.count, 9);
});
