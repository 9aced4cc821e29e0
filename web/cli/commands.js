/** @import { Command } from "./arguments.js" */
import { bound } from "./bound.js";
import { experiment } from "./experiment.js";
import { landscape } from "./landscape.js";
import { length } from "./length.js";
import { prove } from "./prove.js";
import { replay } from "./replay.js";
import { serve } from "./serve.js";
import { solve } from "./solve.js";
import { sweep } from "./sweep.js";
import { verify } from "./verify.js";

/** @type {Record<string, Command>} */
export const COMMANDS = { serve, solve, sweep, replay, length, bound, prove, verify, landscape, experiment };
