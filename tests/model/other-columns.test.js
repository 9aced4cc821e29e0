import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { exportText, readInstance, solve } from "../../web/api/main.js";
import { editedProblem, identify } from "../../web/model/cities/problem.js";
import { runFile } from "../../web/model/export/run-file.js";
import { makeSpec } from "../../web/model/spec/spec.js";
import { recocido, recocidoJson, scratchFolder } from "../support.js";
import { read } from "./file-support.js";

const PLAIN = "name,x,y\nAna,0,0\nBo,3,0\nCy,3,4\n";
const SHOPS =
  'name,zip,x,y,unused,note\nAna,00501,0,0,,"2, High St"\nBo,02134,3,0,,=HYPERLINK(1)\nCy,,3,4,,<b>+34</b>\n';
const KEPT = `order,city,name,x,y,leg_to_next,zip,note
1,2,Bo,3,0,4,02134,'=HYPERLINK(1)
2,3,Cy,3,4,5,,<b>+34</b>
3,1,Ana,0,0,3,00501,"2, High St"
`;

test("the other columns go to the CSV as text when asked, and to no other export or link", async () => {
  const [shops, plain] = [await readInstance(SHOPS), await readInstance(PLAIN)];
  const route = { first: 2 };
  assert.equal(exportText(shops, "csv", [2, 3, 1], { ...route, keepColumns: true }), KEPT);
  for (const format of ["csv", "geojson", "tsp"]) assert.equal(exportText(shops, format), exportText(plain, format));
  assert.equal(solve(shops).link, solve(plain).link);
  assert.equal(runFile(makeSpec({}, { cities: shops.cities })), runFile(makeSpec({}, { cities: plain.cities })));
  assert.throws(() => exportText(shops, "tsp", undefined, { keepColumns: true }), /only for the format "csv"/);
});

test("our own exports open again with the user's columns and without ours", async () => {
  const again = await readInstance(KEPT);
  assert.deepEqual(
    again.cities.columns.map(({ label }) => label),
    ["zip", "note"],
  );
  assert.match(exportText(again, "csv", undefined, { keepColumns: true }), /,02134,'=HYPERLINK\(1\)\n/);
  for (const format of ["csv", "geojson"])
    assert.equal((await read(exportText(again, format))).cities.columns, undefined, format);
});

test("cells stay with their cities past skipped rows and edits", async () => {
  const { cities } = await read(SHOPS.replace("Bo,", "Nowhere,99999,,,,lost\nBo,"), { badRows: "skip" });
  assert.deepEqual(cities.columns[0].cells, ["00501", "02134", ""]);
  const edits = [
    { kind: "remove", city: 0, at: 0 },
    { kind: "add", x: 9, y: 9, at: 0 },
  ];
  assert.deepEqual(editedProblem(identify(cities), edits).cities.columns[0], {
    label: "zip",
    cells: ["02134", "", ""],
  });
});

test("a map's properties are columns, a bare numbering is not, and too many get a note", async () => {
  const point = (x, properties) => ({ type: "Feature", geometry: { type: "Point", coordinates: [x, 1] }, properties });
  const features = [point(1, { name: "A", floor: 3, tags: {} }), point(2, { name: "B" })];
  assert.deepEqual((await read(JSON.stringify({ type: "FeatureCollection", features }))).cities.columns, [
    { label: "floor", cells: ["3", ""] },
  ]);
  assert.equal((await read("1 0.5 7.5\n2 3.5 1.5\n3 9.5 2.5\n4 1.5 1.5\n")).cities.columns, undefined);
  const labels = Array.from({ length: 101 }, (_, i) => `,note ${i}`).join("");
  const wide = await read(`name,x,y${labels}\nAna,0,0${labels}\nBo,1,2${labels}\n`);
  assert.equal(wide.cities.columns.length, 100);
  assert.match(wide.notes, /only the first 100/);
});

test("the command line keeps the columns, and says how distances are measured", (t) => {
  const [input, out] = ["shops.csv", "route.csv"].map((name) => join(scratchFolder(t), name));
  writeFileSync(input, SHOPS);
  const { stdout } = recocido(["solve", input, "--route", "open", "--first", "Ana", "--out", out, "--keep-columns"]);
  assert.match(stdout, /Distances are straight lines, not roads\.\n\n +stop +from previous +total/);
  assert.match(readFileSync(out, "utf8"), /^order,.*,leg_to_next,zip,note\n1,1,Ana,0,0,3,00501,/);
  assert.match(recocido(["solve", input, "--keep-columns"]).stderr, /--keep-columns needs --out FILE\.csv/);
});

test("a column with the label of one of ours is renamed, and survives", async () => {
  const towns = await readInstance("name,City,order,x,y\nAna,Salta,A7,0,0\nBo,Jujuy,B2,3,0\nCy,Tafí,C9,3,4\n");
  const kept = exportText(towns, "csv", undefined, { keepColumns: true });
  assert.match(kept, /order,city,name,x,y,leg_to_next,City_2,order_2\n1,1,Ana,0,0,3,Salta,A7\n/);
  assert.equal(exportText(await readInstance(kept), "csv", undefined, { keepColumns: true }), kept);
});

test("a matrix's tour that was saved with --keep-columns opens again", (t) => {
  const [input, out] = ["costs.txt", "route.csv"].map((name) => join(scratchFolder(t), name));
  writeFileSync(input, "0 9 9 1\n1 0 9 9\n9 1 0 9\n9 9 1 0\n");
  recocido(["solve", input, "--out", out, "--keep-columns"]);
  assert.equal(recocidoJson("length", input, out)[0].length, 4);
});
