import { writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { fail } from "../../scripts/lib/shell.js";
import { loadEngine } from "../../wasm/engine.js";
import { ROOT } from "../support.js";

/** Each is a module here whose `measure({ quick })` gives rows of `{ work, target, measured, met }`. */
const TOPICS = [
  "rival",
  "annealing",
  "quality",
  "large",
  "lkh",
  "one-way",
  "curves",
  "bound",
  "proof",
  "routes",
  "landscape",
  "speed",
  "formulas",
  "page",
  "reading",
  "experiment",
];

const USAGE = `Usage: npm run bench -- [--quick] [--only TOPIC]... [--write]\nTopics: ${TOPICS.join(", ")}`;

const CHART = join(ROOT, "docs", "error-against-time.svg");
const VERDICTS = { true: "met", false: "MISSED", null: "" };

function printRow({ work, target, measured, met }) {
  console.log(`${VERDICTS[met].padEnd(6)} ${work}: ${measured}${target === "none" ? "" : ` [target: ${target}]`}`);
}

function readOptions() {
  const options = { quick: { type: "boolean" }, write: { type: "boolean" }, only: { type: "string", multiple: true } };
  try {
    return parseArgs({ options }).values;
  } catch (error) {
    return fail(`${error.message}\n${USAGE}`);
  }
}

const { quick = false, write = false, only = TOPICS } = readOptions();
const unknown = only.find((topic) => !TOPICS.includes(topic));
if (unknown !== undefined) fail(`There is no topic called "${unknown}".\n${USAGE}`);

await loadEngine();
console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
const all = [];
for (const topic of only) {
  console.log(`\n${topic}`);
  const { measure } = await import(`./${topic}.js`);
  const rows = await measure({ quick });
  rows.forEach(printRow);
  for (const { chart } of rows) if (write && chart) writeFileSync(CHART, chart);
  all.push(...rows);
}
const count = (verdict) => all.filter(({ met }) => met === verdict).length;
console.log(`\n${count(true)} targets met and ${count(false)} missed, in ${Math.round(process.uptime())} s.`);
