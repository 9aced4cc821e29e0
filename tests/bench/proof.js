import { readFileSync } from "node:fs";
import { join } from "node:path";
import { greatest, median } from "d3-array";
import { namedInstance, prove, readInstance } from "../../web/api/main.js";
import { MAP_SIZES, PAPER_INSTANCES, TSPLIB } from "../../web/model/cities/catalogue.js";
import { besideTsplib, readTable } from "../support.js";
import { UNIT_INSTANCE, unit } from "./rival.js";
import { row } from "./support.js";

/** How long a proof of the optimum takes, with its first tour and its check. */

const MAPS = Object.keys(MAP_SIZES).filter((name) => MAP_SIZES[name] <= 120);
const SMALL = TSPLIB.filter(({ cities, checksum }) => cities <= 200 && checksum).map(({ name }) => name);
const LARGER = ["a280", "lin318", "pcb442", "rat783"];

const named = (name) => ({
  name,
  instance: namedInstance(name),
  optimum: TSPLIB.find((entry) => entry.name === name)?.optimum,
});

/** A proof counts only if it is of the published optimum, where there is one. */
function timed({ name, instance, optimum }, mostUnits, u) {
  const started = performance.now();
  const { proved, length, nodes } = prove(instance, { seconds: mostUnits * u });
  const seconds = (performance.now() - started) / 1000;
  return { name, nodes, units: seconds / u, proved: proved && length === (optimum ?? length) };
}

function summary(cases, { each, middle = each }, quick) {
  const runs = cases.map((one) => timed(one, each, unit(quick)));
  const failed = runs.filter(({ proved }) => !proved).map(({ name }) => name);
  const slowest = greatest(runs, ({ units }) => units);
  const typical = median(runs, ({ units }) => units);
  const worst = `${slowest.units.toFixed(2)} U`;
  const times =
    runs.length > 1
      ? `median ${typical.toFixed(3)} U, slowest ${worst} (${slowest.name})`
      : `${worst}, ${slowest.nodes} nodes`;
  return {
    measured: failed.length > 0 ? `not proved: ${failed.join(", ")}; ${times}` : times,
    met: failed.length === 0 && slowest.units <= each && typical <= middle,
  };
}

function namedRow(work, names, limits, quick) {
  const target = `${limits.each} U${names.length > 1 ? " each" : ""}${limits.middle ? `, median ${limits.middle} U` : ""}`;
  const needs = [UNIT_INSTANCE, ...names.filter((name) => !MAPS.includes(name))];
  return row({ work, target, needs }, () => summary(names.map(named), limits, quick));
}

function oneWayRow(quick) {
  const work = "TSPLIB's one-way instances of up to 100 cities";
  return row({ work, target: "5 U each", needs: [UNIT_INSTANCE] }, async () => {
    const { path, options } = besideTsplib("../atsp");
    if (options.skip) return { measured: `skipped: ${options.skip}`, met: null };
    const cases = readTable(join(path, "expected.tsv"))
      .filter(({ cities }) => Number(cities) <= 100)
      .map(async ({ name, optimum }) => ({
        name,
        instance: await readInstance(readFileSync(join(path, `${name}.atsp`))),
        optimum: Number(optimum),
      }));
    return summary(await Promise.all(cases), { each: 5 }, quick);
  });
}

export async function measure({ quick }) {
  const rows = [
    await namedRow("The built-in maps of up to 120 cities", MAPS, { each: 1 }, quick),
    await namedRow("The paper's 11 instances", PAPER_INSTANCES, { each: 1 }, quick),
    await oneWayRow(quick),
  ];
  if (quick) return rows;
  const work = `The ${SMALL.length} TSPLIB instances of up to 200 cities`;
  rows.push(await namedRow(work, SMALL, { each: 10, middle: 0.5 }, quick));
  for (const name of LARGER) rows.push(await namedRow(name, [name], { each: 30 }, quick));
  return rows;
}
