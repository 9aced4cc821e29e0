import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

/**
 * Frees now what nothing refers to. Reading a large matrix leaves several times its size behind, and the collector
 * would not run before the engine had taken as much again.
 */
export function collectGarbage() {
  // The last string that a regular expression matched is kept alive, and may be the whole file.
  /^/.test("");
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
}
