/** @import { FormulaKey } from "../../wasm/types.js" */
/** @import { Key } from "../model/spec/settings.js" */
/** @import { Command } from "./arguments.js" */
import { FORMULAS } from "../model/spec/formulas.js";
import { formatLimit, SETTINGS } from "../model/spec/settings.js";
import { SETTING_TEXT } from "../text/settings.js";

/** @param {string[][]} rows Pairs of a term and its meaning. */
function columns(rows) {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`).join("\n");
}

/**
 * The values that a setting takes, in words.
 * @param {Key} key
 */
export function describeValues(key) {
  const { type, choices = [], min, max } = SETTINGS[key];
  if (type === "text") return "a name";
  if (type === "formula") return `a formula of ${FORMULAS[/** @type {FormulaKey} */ (key)].names.join(", ")}`;
  if (type === "list") return `a list${choices.length > 0 ? ` of ${choices.join(", ")}` : ", joined by commas"}`;
  if (type === "fraction") return [...choices, "above 0, below 1"].join(", ");
  const range = min === max ? formatLimit(min) : `${formatLimit(min)} to ${formatLimit(max)}`;
  return [...choices, ...(type === "choice" ? [] : [range])].join(", ");
}

/**
 * @param {string} name
 * @param {Command} command
 */
function usage(name, command) {
  return ["recocido", name, ...command.operands].join(" ");
}

/**
 * @param {string} name
 * @param {Command} command
 */
export function commandHelp(name, command) {
  const flags = Object.entries(command.flags).map(([flag, { value = "", help }]) => [`--${flag} ${value}`, help]);
  const settings = command.settings.map((key) => {
    const initial = String(SETTINGS[key].initial);
    return [
      `--${key} VALUE`,
      `${SETTING_TEXT[key].help.en} (${describeValues(key)}${initial && `; default ${initial}`})`,
    ];
  });
  return `Usage: ${usage(name, command)} [flags]\n\n${command.summary}\n\nFlags:\n${columns([...flags, ...settings])}`;
}

/** @param {Record<string, Command>} commands */
export function overview(commands) {
  return `Recocido: simulated annealing for the travelling salesman problem.

Usage:
${columns(Object.entries(commands).map(([name, command]) => [usage(name === "serve" ? "[serve]" : name, command), command.summary]))}

INSTANCE is a file, - for standard input, a map (europe, usa, south-america, argentina, world), a generator
(random-N, clusters-N, circle-N, grid-N, oneway-N) or a TSPLIB name (eil51, pr1002, ...).

Every setting is a flag too, as in: recocido solve europe --method merit --seed 7 --json
A formula replaces a built-in rule, as in: recocido solve europe --heat "T0/20 * (1 - step/steps)"
recocido COMMAND --help lists a command's flags, and recocido --version prints the version.`;
}
