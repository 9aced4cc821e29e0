/** node landscape-one.js INSTANCE METHOD: a landscape as the page's worker makes it, with the process's peak memory, as JSON. */
import { loadEngine, memoryBytes } from "../../wasm/engine.js";
import { Survey } from "../../web/model/landscape/survey.js";
import { problemNamed } from "./support.js";

await loadEngine();
const [name, method] = process.argv.slice(2);
const onePoint = { cities: { name, metric: "plane", count: 10, coordinates: new Float64Array(20) } };
const problem = name === "one-point" ? onePoint : problemNamed(name);
const started = performance.now();
new Survey(problem, [], method).free();
const seconds = (performance.now() - started) / 1000;
const processMegabytes = (1024 * process.resourceUsage().maxRSS) / 1e6;
console.log(JSON.stringify({ seconds, processMegabytes, engineMegabytes: memoryBytes() / 1e6 }));
