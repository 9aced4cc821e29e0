/** Builds the libFuzzer targets of the TSPLIB and formula readers, and runs them: node tests/fuzz/run.js [SECONDS] */
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compile, configure } from "../../scripts/lib/cmake.js";
import { fail, run, which } from "../../scripts/lib/shell.js";

const TSPLIB_SEEDS = [
  "NAME : a\nTYPE : TSP\nDIMENSION : 2\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 2,5 1e3\nEOF\n",
  "COMMENT : recocido exact = matrix\nCOMMENT : recocido decimals = 1\nCOMMENT : recocido weights = .5\nCOMMENT : recocido points = 1 2 3 4\nDIMENSION : 2\nEDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_FORMAT : LOWER_ROW\nEDGE_WEIGHT_SECTION\n7\n",
  "COMMENT : recocido distance = sphere\nCOMMENT : recocido city 1 = a\nDIMENSION : 1\nEDGE_WEIGHT_TYPE : GEO\nNODE_COORD_SECTION\n1 1 2\nDISPLAY_DATA_SECTION\n1 2 1\n",
  "DIMENSION: 2\r\nEDGE_WEIGHT_TYPE: EXPLICIT\r\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\r\nEDGE_WEIGHT_SECTION\r\n0 1\r\n2 0\r\n",
  "TYPE : CVRP\nCAPACITY : 9\nDIMENSION : 1\nEDGE_WEIGHT_TYPE : MAN_3D\nNODE_COORD_SECTION\n0 1 2 3\nDEPOT_SECTION\n1\n-1\n",
  "TYPE : TOUR\nDIMENSION : 3\nTOUR_SECTION\n2 3 1\n-1\n",
];
const TSPLIB_WORDS =
  "UPPER_ROW LOWER_ROW UPPER_DIAG_ROW LOWER_DIAG_COL XRAY1 ATT NODE_COORD_TYPE THREED_COORDS FIXED_EDGES_SECTION nan inf 1e308 200000 plane";

/** The first character chooses the kind of formula. */
const FORMULA_SEEDS = [
  "0T0 * 200^(-step/steps) + Math.sin(π × step)² − 1e-3",
  "1if(delta < T and not p >= 1, exp(-Δ/t), min(1, mod(n, 3), .5))",
  "2(sumX-d)/sumX + (sumY-d)/nearY",
  "3i = random(1, n)\nreverse(i+1, near(i, 8)); shift(i, i+2, dist(1, 2) * random())",
  `0${"(".repeat(50)}1${")".repeat(50)}`,
];
const FORMULA_WORDS = "** == != <= && || or ln log sqrt abs max floor cos pow swap nearX 1e999";

const seconds = Number(process.argv[2] ?? 15);
if (!Number.isInteger(seconds) || seconds < 1) fail("Give the time as a whole number of seconds.");
const compiler = which("clang++", "clang++-14") ?? fail("The fuzzer needs clang++ with libFuzzer.");

const folder = configure("fuzz", [`-DCMAKE_CXX_COMPILER=${compiler}`, "-DRECOCIDO_FUZZ=ON"]);
compile(folder, "tsplib_fuzzer", "formula_fuzzer");

function fuzz(name, seeds, words, limits) {
  const [corpus, dictionary] = [join(folder, `${name}-corpus`), join(folder, `${name}.dict`)];
  rmSync(corpus, { recursive: true, force: true });
  mkdirSync(corpus);
  for (const [i, seed] of seeds.entries()) writeFileSync(join(corpus, `seed-${i}`), seed);
  writeFileSync(dictionary, words.replace(/(\S+) ?/g, '"$1"\n'));
  const output = ["-verbosity=0", "-print_funcs=0", "-print_final_stats=1", `-artifact_prefix=${folder}/`];
  const program = join(folder, "tests", "fuzz", `${name}_fuzzer`);
  run(program, [corpus, `-dict=${dictionary}`, "-seed=1", "-timeout=10", ...limits, ...output]);
}

// The largest matrix takes 72 MB, so a larger request is a limit that was checked too late.
fuzz("tsplib", TSPLIB_SEEDS, TSPLIB_WORDS, [`-max_total_time=${seconds}`, "-max_len=512", "-malloc_limit_mb=80"]);
// A formula's grammar is far smaller, and gets a fifth of the time.
fuzz("formula", FORMULA_SEEDS, FORMULA_WORDS, [`-max_total_time=${Math.ceil(seconds / 5)}`, "-max_len=1100"]);
