/** A program written against release 1.0.0, using all that it exports. It must always print program.txt. */
import {
  InputError,
  instanceFromPoints,
  lowerBound,
  namedInstance,
  readInstance,
  replay,
  solve,
  startRun,
  tourLength,
} from "recocido";

const asLists = (_, value) => (ArrayBuffer.isView(value) ? [...value] : value);

/** Names the fields, since a later release may add others. */
function print(title, value, fields) {
  const shown = fields ? Object.fromEntries(fields.split(" ").map((field) => [field, value[field]])) : value;
  console.log(`${title}: ${JSON.stringify(shown, asLists)}`);
}

const CITIES = "name metric count coordinates weights names";
const RESULT = "instance cities method seed length optimum iterations t0 stop tour";
const STATE = "iteration length bestLength temperature changes climbs held t0 methodT0 method stop eventsApplied";
const EXCHANGE = "removed added removedLength addedLength delta";

const argentina = namedInstance("argentina");
const clusters = namedInstance("clusters-12", 5);
print("a map", argentina.cities, CITIES);
print("a generator", clusters.cities, CITIES);
print("its name", clusters.named, "instance layout");
print("its optimum", clusters.optimum);

const points = [0, 1, 2, 3, 4, 5, 6, 7].map((i) => [(i * 37) % 23, (i * i * 5) % 17]);
const plane = instanceFromPoints(points);
const sphere = instanceFromPoints(
  points.map((point) => Float64Array.from(point)),
  "sphere",
);
const table = await readInstance("town;b;a\nUno;1,5;2\nDos;4;6,25\nTres;9;1\nCuatro;7;7\n", {
  name: "towns",
  x: "a",
  y: 2,
  names: "town",
  distance: "plane",
  separator: "semicolon",
  decimal: "comma",
  header: "yes",
  badRows: "skip",
});
const matrix = await readInstance(new TextEncoder().encode("0 2 9 4\n3 0 6 5\n9 6 0 8\n4 7 8 0\n"), {
  symmetrize: "max",
});
print("notes are a list", Array.isArray(table.notes));
for (const [title, instance] of Object.entries({ plane, sphere, table, matrix })) {
  print(title, instance.cities, CITIES);
  const result = solve(instance);
  print("  solved", result, RESULT);
  print("  replayed", replay(result.link), RESULT);
  print("  lengths", [tourLength(instance), tourLength(instance, Int32Array.from(result.tour)), lowerBound(instance)]);
}
print("an instance is plain data", solve(structuredClone(clusters)), RESULT);

for (const options of [
  { method: "reversal", seed: 3, alpha: 0.99, tau: 0.2, patience: 500, iterations: "auto", budget: "off" },
  { cooling: "lundy-mees", beta: 0.001, t0: 400, iterations: 3000, seed: undefined },
  { budget: 2000, t0: "auto", seconds: 600 },
  { method: "merit", rules: "printed", guide: "uniform", passes: 2, k: 4 },
  { method: "chained", tuning: 1, iterations: 200 },
  { events: "0:add:-60:-40,100:hold:50,200:release,300:merit,400:move:2:-65:-30,500:quench,600:reheat,700:remove:4" },
]) {
  const result = solve(argentina, options);
  print(JSON.stringify(options), result, RESULT);
  print("  link and time", [result.link[0], replay(result.link).length, typeof result.seconds]);
}
print("a typed link", replay("https://example.org/index.html?instance=grid-16&method=merit&seed=9"), RESULT);

for (const method of ["reversal", "merit", "chained"]) {
  const run = startRun(clusters, { method, seed: 2, iterations: 400 });
  print(`${method} at the start`, run, "done tour bestTour lastStep");
  print("  one step", run.step(), STATE);
  print("  forty more", run.step(40), STATE);
  print("  schedule", run.state.schedule, run.state.schedule && "pass stale window k");
  print("  last step", run.lastStep, "iteration kind block delta temperature probability draw accepted");
  print("  its move", run.lastStep.move, EXCHANGE);
  print("  its repair", run.lastStep.repair, EXCHANGE);
  while (!run.done) run.step(150);
  print("  at the end", run.state, STATE);
  print("  tours", run, "tour bestTour");
  run.free();
}

for (const mistake of [
  () => namedInstance("atlantis"),
  () => readInstance("0 1 2\n5 0 3\n2 3 0\n"),
  () => instanceFromPoints([[0, Number.NaN]]),
  () => solve(plane, { alpha: 2 }),
  () => startRun(plane, { method: "magic" }),
  () => replay("?v=1&whole=1&instance=europe"),
  () => tourLength(plane, [1, 1]),
]) {
  try {
    print("taken", await mistake());
  } catch (error) {
    print("refused", [error instanceof InputError, error instanceof Error, error.message.length > 0]);
  }
}
