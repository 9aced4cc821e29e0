/**
 * Seeded linear programs with the optimum that HiGHS finds for each, on which proof_simplex_test.cpp checks our simplex
 * method. To remake them: node tests/engine/linear-programs.js > tests/engine/linear_programs.txt
 *
 * A program is a line "columns rows optimum", a line with each column's "cost lower upper", and for each row a line
 * "lower upper count" followed by so many "column coefficient". The optimum may be "infeasible".
 */
import { fileURLToPath } from "node:url";
import loadHighs from "highs";
import { list, randomSource } from "../../scripts/lib/random-source.js";

/** Rows with coefficients of either sign. All but perhaps one hold at a hidden point. */
function general(random, size) {
  const columns = list(2 * size, () => {
    const lower = random.whole(-3, 1);
    return { cost: random.whole(-20, 20), lower, upper: lower + random.whole(0, 5) };
  });
  const point = columns.map(({ lower, upper }) => random.whole(lower, upper));
  const rows = list(size, (row) => {
    const chosen = random.shuffled([...columns.keys()]).slice(0, random.whole(2, 6));
    const entries = chosen.map((column) => [column, random.pick([-1, 1]) * random.whole(1, 9)]);
    const miss = row === 0 && random.chance(0.4) ? 60 : 0;
    const sum = entries.reduce((total, [column, value]) => total + value * point[column], miss);
    return { lower: sum - random.pick([0, 0, 3]), upper: sum + random.pick([0, 9]), entries };
  });
  return { columns, rows };
}

/** Degree constraints and subtour cuts on a sparse graph, with few different costs, so very degenerate. */
function tourLike(random, size) {
  const edges = list(size, (node) => [1, 2, random.whole(3, 6)].map((step) => [node, (node + step) % size])).flat();
  const greatest = random.pick([1, 3, 100]);
  const columns = edges.map(() => ({ cost: random.whole(0, greatest), lower: 0, upper: random.chance(0.04) ? 0 : 1 }));
  const leaving = (first, count) => {
    const holds = (node) => (node - first + size) % size < count;
    return edges.flatMap(([a, b], column) => (holds(a) === holds(b) ? [] : [[column, 1]]));
  };
  const degrees = list(size, (node) => ({ lower: 2, upper: 2, entries: leaving(node, 1) }));
  const cuts = list(size / 2, () => ({
    lower: random.pick([2, 2, 3, 4]),
    upper: 99,
    entries: leaving(random.whole(0, size - 1), random.whole(3, size / 2)),
  }));
  return { columns, rows: [...degrees, ...cuts] };
}

function optimumOf(highs, { columns, rows }) {
  const sum = (entries) => entries.map(([column, value]) => `${value < 0 ? "-" : "+"} ${Math.abs(value)} x${column}`);
  const text = [
    "Minimize",
    ...sum(columns.map(({ cost }, column) => [column, cost])),
    "Subject To",
    ...rows.flatMap(({ lower, upper, entries }) => [...sum(entries), `>= ${lower}`, ...sum(entries), `<= ${upper}`]),
    "Bounds",
    ...columns.map(({ lower, upper }, column) => `${lower} <= x${column} <= ${upper}`),
    "End",
  ];
  const { Status, ObjectiveValue } = highs.solve(text.join("\n"), { output_flag: false });
  if (Status === "Infeasible") return "infeasible";
  if (Status !== "Optimal") throw new Error(`HiGHS ended as "${Status}"`);
  return ObjectiveValue.toFixed(6);
}

export async function linearPrograms() {
  const highs = await loadHighs();
  const random = randomSource(1);
  const programs = [8, 8, 8, 10, 10, 12, 14, 16, 20, 24, 30, 40, 60, 90].flatMap((size) => [
    general(random, size),
    tourLike(random, size),
  ]);
  const lines = programs.flatMap(({ columns, rows }) => [
    [columns.length, rows.length, optimumOf(highs, { columns, rows })],
    columns.flatMap(({ cost, lower, upper }) => [cost, lower, upper]),
    ...rows.map(({ lower, upper, entries }) => [lower, upper, entries.length, ...entries.flat()]),
  ]);
  return lines.map((line) => `${line.join(" ")}\n`).join("");
}

if (process.argv[1] === fileURLToPath(import.meta.url)) process.stdout.write(await linearPrograms());
