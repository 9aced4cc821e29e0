import assert from "node:assert/strict";
import { test } from "node:test";
import { instanceFromPoints, tourLength } from "../../web/api/main.js";
import { distanceWords } from "../../web/model/cities/distance-words.js";
import { scaleBar } from "../../web/model/drawing/scale-bar.js";
import { layOut } from "../../web/model/export/picture.js";
import { makeFormatter } from "../../web/model/format/formatter.js";

const ENGLISH = makeFormatter("en");

function mapOf(points, metric) {
  return layOut({ places: Float64Array.from(points.flat()), geographic: metric === "sphere" });
}

test("a ruler on the map measures what the engine does, at any zoom", () => {
  // biome-ignore format: one case to a line
  const cases = [
    ["sphere", [[10, 60], [14, 60]], "20\u00a0km"],
    ["sphere", [[-58.381, -34.6], [-58.38, -34.6]], "10\u00a0m"],
    ["plane", [[0, 0], [3000, 0]], "500"],
    ["ATT", [[0, 0], [30000, 0]], "1,000"],
  ];
  for (const [metric, points, label] of cases) {
    const map = mapOf(points, metric);
    const { cities } = instanceFromPoints(points);
    const distance = tourLength({ cities: { ...cities, metric } }) / 2;
    assert.equal(scaleBar(map, { metric }, ENGLISH).label, label);
    for (const zoom of [1, 30]) {
      const { k, x, y } = map.transform;
      const transform = { k: zoom * k, x: 600 + zoom * (x - 600), y: 450 + zoom * (y - 450) };
      const bar = scaleBar({ ...map, transform }, { metric }, ENGLISH);
      const measured = (zoom * (map.dots[1][0] - map.dots[0][0]) * bar.distance) / bar.pixels;
      assert.ok(Math.abs(measured / distance - 1) < 0.002, `${metric}: ${measured} for ${distance}`);
    }
  }
});

test("a world map says where its bar holds, and a matrix has neither a bar nor a note", () => {
  const points = [-150, -50, 50, 150].map((longitude, i) => [longitude, i % 2 ? 60 : -50]);
  assert.match(scaleBar(mapOf(points, "sphere"), { metric: "sphere" }, ENGLISH).label, /km at the centre$/);
  assert.equal(scaleBar(mapOf(points, "matrix"), { metric: "matrix" }, ENGLISH), null);
  assert.equal(distanceWords({ metric: "matrix" }), null);
  assert.match(distanceWords({ metric: "GEO" }).sentence, /great circles/);
  assert.match(distanceWords({ metric: "MAN_2D" }, "es").sentence, /métrica MAN_2D/);
});
