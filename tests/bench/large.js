import { fileURLToPath } from "node:url";
import { run } from "../../scripts/lib/shell.js";
import { UNIT_INSTANCE, unit } from "./rival.js";
import { percent, row } from "./support.js";

/** The chained method on the largest instances, each in a process of its own so that its memory can be read. */

const SOLVER = fileURLToPath(new URL("solve-one.js", import.meta.url));

const CASES = [
  { name: "usa13509", error: 0.7, units: 10, quickUnits: 1 },
  { name: "pla85900", error: 0.2, units: 10, quickUnits: 1.5, megabytes: 256 },
];

export async function measure({ quick }) {
  const rows = [];
  for (const { name, error, units, quickUnits, megabytes } of CASES) {
    const target = `${error}% in ${units} U${megabytes ? `, within ${megabytes} MB` : ""}`;
    const measured = await row({ work: name, target, needs: [UNIT_INSTANCE, name] }, () => {
      const u = unit(quick);
      const allowance = (quick ? quickUnits : units) * u;
      const result = JSON.parse(run(process.execPath, [SOLVER, name, `${allowance}`], { quiet: true }));
      const memory = `${result.processMegabytes.toFixed(0)} MB with Node (engine ${result.engineMegabytes.toFixed(0)} MB)`;
      return {
        measured: `${percent(result.error)} in ${(result.seconds / u).toFixed(1)} U, ${memory}`,
        met: result.error <= error && result.seconds <= units * u && !(result.processMegabytes > megabytes),
      };
    });
    rows.push(measured);
  }
  return rows;
}
