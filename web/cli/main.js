#!/usr/bin/env node
import manifest from "../../package.json" with { type: "json" };
import { InputError, inEnglish, messageOf, refusal } from "../../wasm/input-error.js";
import { parseArguments } from "./arguments.js";
import { commandHelp, overview } from "./help.js";
import { INTERRUPTED_EXIT_CODE } from "./interruption.js";
import { note } from "./print.js";

/** Each is exported by the module of its name. */
const COMMANDS = ["serve", "solve", "sweep", "replay", "length", "bound", "prove", "verify", "landscape", "experiment"];

/**
 * A command is loaded only when it is wanted. That starts it sooner, and a checkout that is not built yet gets a
 * sentence and not a stack trace.
 * @param {string} name
 * @returns {Promise<import("./arguments.js").Command>}
 */
async function loadCommand(name) {
  try {
    const { loadEngine } = await import("../../wasm/engine.js");
    const [module] = await Promise.all([import(`./${name}.js`), loadEngine()]);
    return module[name];
  } catch (error) {
    if (Object(error).code !== "ERR_MODULE_NOT_FOUND") throw error;
    throw refusal(`this copy is not built yet: run "npm run build" (${Object(error).message})`);
  }
}

/** @param {string[]} args */
async function main(args) {
  if (args.includes("--version")) return console.log(manifest.version);
  const isNamed = args.length > 0 && !args[0].startsWith("-");
  const name = isNamed ? args[0] : "serve";
  const wantsHelp = args.includes("--help") || args.includes("-h");
  if (name === "help" || (wantsHelp && !isNamed)) {
    const commands = await Promise.all(COMMANDS.map(async (each) => [each, await loadCommand(each)]));
    return console.log(overview(Object.fromEntries(commands)));
  }
  if (!COMMANDS.includes(name)) throw refusal(`unknown command "${name}"; see --help`);
  const command = await loadCommand(name);
  if (wantsHelp) return console.log(commandHelp(name, command));
  await command.run(parseArguments(command, args.slice(isNamed ? 1 : 0)));
}

// A reader such as `head` may close a pipe early. That is no fault, and no reason to leave a file unwritten.
process.stderr.on("error", () => {});
process.stdout.on("error", ({ code, message }) => {
  if (code === "EPIPE" || process.exitCode) return;
  note(`cannot write to standard output: ${message}`);
  process.exitCode = 1;
});

try {
  await main(process.argv.slice(2));
} catch (error) {
  note(inEnglish(messageOf(error)));
  if (process.exitCode !== INTERRUPTED_EXIT_CODE) process.exitCode = error instanceof InputError ? 2 : 1;
}
