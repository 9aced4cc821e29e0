/** The one worker script. Each worker that the page spawns has its own engine, and uses the parts that it needs. */
import { expose } from "comlink";
import { checkFormula, loadEngine } from "../../wasm/engine.js";
import { animate } from "./animation.js";
import { background } from "./background.js";
import "../model/solve/remote-errors.js";
import { equalEffort } from "./equal-effort.js";
import { experiment } from "./experiment.js";
import { files } from "./files.js";
import { landscape } from "./landscape.js";
import { path } from "./path.js";
import { player } from "./player.js";
import { preview } from "./preview.js";
import { trials } from "./trials.js";

const api = {
  loadEngine,
  checkFormula,
  files,
  animate,
  player,
  background,
  equalEffort,
  experiment,
  trials,
  landscape,
  preview,
  path,
};

/** @typedef {typeof api} WorkerApi */

expose(api);

// Start loading before the page asks. If it fails, the page gets the error from its own call of loadEngine.
loadEngine().catch(() => {});
