import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { linearPrograms } from "../engine/linear-programs.js";
import { ROOT } from "../support.js";

test("the optima that the simplex method is tested against are those that HiGHS finds", async () => {
  assert.equal(readFileSync(join(ROOT, "tests/engine/linear_programs.txt"), "utf8"), await linearPrograms());
});
