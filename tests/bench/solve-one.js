/** node solve-one.js INSTANCE SECONDS [one-way]: one chained run, with the peak memory of the whole process, as JSON. */
import { loadEngine, memoryBytes } from "../../wasm/engine.js";
import { oneWayCities } from "./one-way-families.js";
import { problemNamed, solve } from "./support.js";

await loadEngine();
const [name, seconds, isOneWay] = process.argv.slice(2);
const result = solve(
  isOneWay ? { cities: oneWayCities(name), optimum: null } : problemNamed(name),
  {},
  Number(seconds),
);
const processMegabytes = (1024 * process.resourceUsage().maxRSS) / 1e6;
console.log(JSON.stringify({ ...result, processMegabytes, engineMegabytes: memoryBytes() / 1e6 }));
