import { readFileSync } from "node:fs";
import { sum } from "d3-array";
import { coarseClock } from "../browser/coarse-clock.js";
import { button, DESKTOP, launch, PAGE, untilStatus } from "../browser/support.js";
import { recocido, recocidoJson } from "../support.js";

/** How well the pool uses two workers, and whether the page answers meanwhile. */

const RUNS = 100;
const QUICK_RUNS = 10;
const MOST_SHARE = 0.7;
const MOST_SOLVE_SHARE = 0.6;
const LONGEST_TASK_MS = 50;

function inTerminal(runs) {
  const started = performance.now();
  const { status, stdout, stderr } = recocido(["experiment", "--runs", `${runs}`, "--workers", "2", "--json"]);
  if (status !== 0) throw new Error(stderr);
  return { seconds: (performance.now() - started) / 1000, runs: JSON.parse(stdout).runs };
}

/** The share of one thread's time that two take, start-up included. */
function solveOnTwo(quick) {
  const runs = quick ? 4 : 200;
  const [one, two] = [1, 2].map((workers) => {
    const started = performance.now();
    recocidoJson(
      "solve",
      "random-200",
      ...`--alpha auto --patience auto --runs ${runs} --workers ${workers}`.split(" "),
    );
    return (performance.now() - started) / 1000;
  });
  return {
    work: `\`solve --runs ${runs}\` on two workers, random-200 with fitted cooling`,
    target: `at most ${MOST_SOLVE_SHARE} of the time on one`,
    measured: `${(two / one).toFixed(2)} (${two.toFixed(1)} s against ${one.toFixed(1)} s)`,
    met: quick ? null : two / one <= MOST_SOLVE_SHARE,
  };
}

/** Runs in the page. The browser reports only tasks of 50 ms or more. */
function watchTasks() {
  window.longestTask = 0;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) window.longestTask = Math.max(window.longestTask, duration);
  }).observe({ type: "longtask" });
}

async function inPage(browser, runs, tick) {
  const page = await browser.newPage({ ...DESKTOP, locale: "en-GB" });
  page.setDefaultTimeout(600_000);
  await page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 }));
  if (tick) await page.addInitScript(coarseClock(tick));
  await page.goto(`${PAGE}?view=experiment&runs=${runs}`);
  await button(page, "Run the experiment").hover();
  await page.evaluate(watchTasks);
  const started = performance.now();
  await page.mouse.down();
  await page.mouse.up();
  await untilStatus(page, "done");
  const seconds = (performance.now() - started) / 1000;
  await page.waitForTimeout(500);
  const longestTask = await page.evaluate(() => window.longestTask);
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Runs as JSON").click()]);
  const saved = JSON.parse(readFileSync(await download.path(), "utf8"));
  await page.close();
  return { seconds, runs: saved.runs, longestTask };
}

/** A quick pass makes too few runs to judge the targets, which are for a hundred. */
export async function measure({ quick }) {
  const count = quick ? QUICK_RUNS : RUNS;
  const speed = (where, { seconds, runs }) => {
    const own = sum(runs, (run) => run.seconds);
    return {
      work: `Experiment, ${count} runs an instance on two workers, ${where}`,
      target: `at most ${MOST_SHARE} of the sum of the runs' own times`,
      measured: `${(seconds / own).toFixed(2)} (${seconds.toFixed(1)} s for ${own.toFixed(1)} s)`,
      met: quick ? null : seconds / own <= MOST_SHARE,
    };
  };

  const solving = solveOnTwo(quick);
  const terminal = inTerminal(count);
  const browser = await launch();
  try {
    const page = await inPage(browser, count);
    return [
      solving,
      speed("in the terminal", terminal),
      speed("in the page", page),
      speed("in the page with a 1 ms clock", await inPage(browser, count, 1)),
      {
        work: "The page's longest task during that experiment, the last drawing included",
        target: `at most ${LONGEST_TASK_MS} ms`,
        measured: page.longestTask ? `${Math.round(page.longestTask)} ms` : "under 50 ms",
        met: quick ? null : page.longestTask <= LONGEST_TASK_MS,
      },
    ];
  } finally {
    await browser.close();
  }
}
