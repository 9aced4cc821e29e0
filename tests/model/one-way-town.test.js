import assert from "node:assert/strict";
import { test } from "node:test";
import { checksum, generate } from "../../wasm/engine.js";
import { namedInstance, solve } from "../../web/api/main.js";

test("on a town of one-way streets, block reversal loses to insertion and to neighbour moves", () => {
  for (const cooling of [{}, { alpha: "auto", patience: "auto" }]) {
    for (let layout = 1; layout <= 6; layout++) {
      const town = namedInstance("oneway-50", layout);
      const [reversal, ...others] = ["reversal", "insertion", "neighbour"].map(
        (method) => solve(town, { ...cooling, method, seed: layout }).length,
      );
      assert.ok(reversal > 1.3 * Math.max(...others), `layout ${layout}: ${reversal} against ${others}`);
    }
  }
});

test("a town never changes, and comes with its streets", () => {
  const town = generate("oneway", 50, 1);
  assert.equal(checksum(town), "04244fceebe72a52");
  assert.equal(checksum(generate("oneway", 500, 2)), "4bb1152fe60d7ef7");
  assert.equal(town.streets.length, 4 * 60);
  assert.deepEqual([...town.streets.subarray(0, 8)], [0, 0, 200, 0, 0, 200, 0, 0]);
});
