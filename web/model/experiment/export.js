/** @import { Claim } from "./claims.js" */
/** @import { Summary } from "./results.js" */
import { csvLine } from "../format/csv.js";
import { writeLink, writeShortLink } from "../link/link.js";
import { contenderSettings } from "./contenders.js";
import { planLink, trialSpec } from "./links.js";

/**
 * The exports yield their text in pieces, because it can be very long: each link to a run on the user's own cities
 * contains all those cities. `address` is put before each link, which otherwise starts with "?".
 */

/** @param {boolean} isOptimum */
const against = (isOptimum) => (isOptimum ? "optimum" : "best found");

/**
 * @param {Summary} summary
 * @param {string} address
 */
function* records({ plan, rows }, address) {
  for (const { entry, name, cities, reference, isOptimum, cells } of rows) {
    for (const { contender, trials } of cells) {
      for (const trial of trials) {
        yield {
          instance: name,
          cities,
          contender,
          method: contenderSettings(contender, trial.seed, trial.iterations, plan.yours).method,
          seed: trial.seed,
          length: trial.length,
          optimum: isOptimum ? reference : null,
          reference,
          against: against(isOptimum),
          error: trial.error,
          iterations: trial.iterations,
          t0: trial.t0,
          seconds: trial.seconds,
          link: address + writeLink(trialSpec(plan, entry, contender, trial)),
        };
      }
    }
  }
}

/**
 * The experiment as CSV, with one line for each run.
 * @param {Summary} summary
 */
export function* toCsv(summary, address = "") {
  let isFirst = true;
  for (const record of records(summary, address)) {
    yield (isFirst ? csvLine(Object.keys(record)) : "") + csvLine(Object.values(record));
    isFirst = false;
  }
}

/**
 * One document: the experiment's link, the table, the claims, and the runs one to a line.
 * @param {Summary} summary
 * @param {Claim[]} claims
 */
export function* toJson(summary, claims, address = "") {
  const { plan, rows, seeds } = summary;
  const [link, shortLink] = [writeLink, writeShortLink].map((write) => planLink(plan, write));
  const table = rows.flatMap(({ name, cities, reference, bound, isOptimum, cells }) =>
    cells.map(({ trials, ...cell }) => ({
      instance: name,
      cities,
      reference,
      against: against(isOptimum),
      bound,
      runs: trials.length,
      ...cell,
    })),
  );
  const head = {
    link: link && address + link,
    shortLink: shortLink && address + shortLink,
    complete: seeds === plan.runs,
    table,
    claims,
  };
  yield `${JSON.stringify(head).slice(0, -1)},"runs":[`;
  let separator = "\n";
  for (const record of records(summary, address)) {
    yield separator + JSON.stringify(record);
    separator = ",\n";
  }
  yield "\n]}\n";
}
