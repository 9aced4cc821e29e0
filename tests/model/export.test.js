import assert from "node:assert/strict";
import { test } from "node:test";
import { crc32, inflateSync } from "node:zlib";
import { readTsplib } from "../../wasm/engine.js";
import { makeSurface } from "../../web/model/drawing/surface.js";
import { tourCsv } from "../../web/model/export/csv.js";
import { exportKindOf, exportName } from "../../web/model/export/formats.js";
import { tourGeoJson } from "../../web/model/export/geojson.js";
import { tourGpx } from "../../web/model/export/gpx.js";
import { layOut } from "../../web/model/export/picture.js";
import { picturePng } from "../../web/model/export/png.js";
import { pictureSvg } from "../../web/model/export/svg.js";
import { citiesTsplib } from "../../web/model/export/tsplib.js";
import { lengthOf } from "./file-support.js";

const NAMES = ["<img src=x onerror=alert(1)>", "=1+1", 'a,"b"'];
const TRIANGLE = { name: "t", metric: "plane", count: 3, coordinates: Float64Array.of(0, 0, 3, 0, 3, 4), names: NAMES };
const PACIFIC = { name: "p", metric: "sphere", count: 3, coordinates: Float64Array.of(178, -18, -172, -14, 175, -37) };

test("the CSV lists stops in order, with their legs and with names as text", () => {
  assert.equal(
    tourCsv(TRIANGLE, [1, 0, 2]),
    `order,city,name,x,y,leg\n1,2,'=1+1,3,0,3\n2,1,${NAMES[0]},0,0,5\n3,3,"a,""b""",3,4,4\n`,
  );
});

test("GeoJSON cuts the tour at the date line", () => {
  const { geometry } = JSON.parse(tourGeoJson(PACIFIC, [0, 1, 2])).features[0];
  assert.equal(geometry.type, "MultiLineString");
  assert.deepEqual(
    geometry.coordinates.map((line) => line.map(([x]) => x)),
    [
      [178, 180],
      [-180, -172, -180],
      [180, 175, 178],
    ],
  );
  assert.equal(geometry.coordinates[0][1][1], -17.2);
});

test("a program that ignores our comments still gets usable TSPLIB", () => {
  const plain = (cities) => readTsplib(citiesTsplib(cities).replace(/^COMMENT.*\n/gm, "")).cities;
  assert.equal(plain(PACIFIC).metric, "GEO");
  assert.ok(Math.abs(lengthOf(plain(PACIFIC)) / lengthOf(PACIFIC) - 1) < 0.003);
  assert.equal(plain(TRIANGLE).metric, "EUC_2D");
  assert.equal(lengthOf(plain(TRIANGLE)), 12e5);

  const town = { ...PACIFIC, coordinates: Float64Array.of(179.99, -16.8, -179.99, -16.8, 180, -16.79) };
  assert.equal(plain(town).metric, "EUC_2D");
  assert.ok(Math.abs(lengthOf(plain(town)) / 1e5 / lengthOf(town) - 1) < 1e-5);
  const far = { ...TRIANGLE, metric: "EUC_2D", coordinates: TRIANGLE.coordinates.map((value) => 5e9 + 1e8 * value) };
  assert.equal(lengthOf(plain(far)), 12e5);
  const matrix = (...weights) => ({ name: "", metric: "matrix", count: 4, weights: Float64Array.from(weights) });
  assert.deepEqual([...plain(matrix(0.5, 1.25, 3, 4, 5, 6)).weights], [50, 125, 300, 400, 500, 600]);
  assert.deepEqual([...plain(matrix(0.6, 1e13, 0.6, 0.6, 1e13, 0.6)).weights], [6, 48, 6, 6, 48, 6]);
});

test("GPX has the stops in order and a closed route, with names as text", () => {
  const gpx = tourGpx(
    { ...PACIFIC, coordinates: Float64Array.of(178, -18, 188, 1e-7, 175, -37), names: NAMES },
    [1, 0, 2],
  );
  const longitudes = (tag) =>
    Array.from(gpx.matchAll(new RegExp(`<${tag} lat="[-\\d.]+" lon="(.*?)"`, "g")), ([, lon]) => lon);
  assert.deepEqual(
    [longitudes("wpt"), longitudes("rtept")],
    [
      ["-172", "178", "175"],
      ["-172", "178", "175", "-172"],
    ],
  );
  assert.match(gpx, /<name>&#60;img src=x onerror=alert\(1\)&#62;<\/name>/);
  assert.throws(() => tourGpx(TRIANGLE, [0, 1, 2]), /GPX needs latitudes/);
});

test("names stay text in the SVG", () => {
  const picture = layOut({ places: TRIANGLE.coordinates, geographic: false, tour: [0, 1, 2] });
  const svg = pictureSvg(picture, { caption: "</svg><script>", names: NAMES, colour: "#000000" });
  assert.deepEqual([...new Set(svg.match(/(?<=<)\w+/g))].sort(), [
    "circle",
    "g",
    "path",
    "rect",
    "svg",
    "text",
    "title",
  ]);
  assert.match(svg, /<title>&#60;img src=x onerror=alert\(1\)&#62;<\/title>/);
});

test("a picture keeps cities on both sides of the date line together, on a map", () => {
  const { dots, land, width } = layOut({ places: PACIFIC.coordinates, geographic: true });
  assert.ok(dots[0][0] < dots[1][0] && dots[1][0] - dots[0][0] < width / 2);
  assert.ok(land.length > 0);
});

test("the PNG is well formed, and has ink where the tour is", () => {
  const frame = { width: 50, height: 60, margin: 10 };
  const picture = layOut({ places: TRIANGLE.coordinates, geographic: false, tour: [0, 1, 2] }, frame);
  const png = Buffer.from(picturePng(picture, { caption: "", colour: "#0000ff" }));
  const chunks = {};
  for (let at = 8; at < png.length; at += 12 + png.readUInt32BE(at)) {
    const body = png.subarray(at + 4, at + 8 + png.readUInt32BE(at));
    assert.equal(png.readUInt32BE(at + 4 + body.length), crc32(body));
    chunks[body.toString("latin1", 0, 4)] = body.subarray(4);
  }
  const pixel = (x, y) => [...inflateSync(chunks.IDAT).subarray(301 * y + 1 + 3 * x)].slice(0, 3);
  assert.deepEqual([chunks.IHDR.readUInt32BE(0), chunks.IHDR.readUInt32BE(4)], [100, 120]);
  assert.deepEqual(
    [pixel(50, 100), pixel(5, 5)],
    [
      [0, 0, 255],
      [255, 255, 255],
    ],
  );
});

test("an ending picks the export, and a file's name is safe", () => {
  const paths = ["a.CSV", "a.history.csv", "history.csv", "out/run-history.csv", "a.geojson", "a.run.json", "a.txt"];
  assert.deepEqual(paths.map(exportKindOf), ["csv", "history", "history", "history", "geojson", "run", undefined]);
  assert.equal(exportName("a".repeat(70), "csv", "route"), `${"a".repeat(60)}-route.csv`);
  assert.equal(exportName("../Río <b>", "run"), "Río-b.run.json");
});

test("a turned plane is drawn a quarter turn anticlockwise, and a click finds the place under it", () => {
  const scene = { places: TRIANGLE.coordinates, geographic: false, turned: true };
  const { dots } = layOut(scene, { width: 4, height: 3, margin: 0 });
  assert.deepEqual(dots.flat().map(Math.round), [4, 3, 4, 0, 0, 0]);
  const surface = makeSurface(scene);
  assert.deepEqual(surface.invert(surface.project([1, 7])), [1, 7]);
});
