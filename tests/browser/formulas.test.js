import assert from "node:assert/strict";
import { after, test } from "node:test";
import { recocidoJson } from "../support.js";
import { button, fromMenu, launch, numberAt, open, parameter, untilStatus } from "./support.js";

const browser = await launch();
after(() => browser.close());

test("a formula typed into the address runs as on the command line, and another method leaves it out", async (t) => {
  const page = await open(t, browser, "?instance=random-30&heat=T0/ln(step+2)&speed=max&play=1");
  await untilStatus(page, "done");
  const [{ length }] = recocidoJson("solve", "random-30", "--heat", "T0/ln(step+2)");
  assert.equal(await numberAt(page, "best-length"), length);
  await page
    .getByTestId("caption")
    .getByText(/Heat (helped|made|did not help)/)
    .waitFor();

  await page.keyboard.press("2");
  await page.getByText("Merit-guided does not take the formula heat = T0/ln(step+2)").waitFor();
  await untilStatus(page, "ready");
  assert.deepEqual([parameter(page, "method"), parameter(page, "heat")], ["merit", null]);
});

test("a formula that gives no number stops the run with a notice, and stays in the link", async (t) => {
  const page = await open(t, browser, "?instance=random-30&heat=sqrt(30-step)&speed=max&play=1&lang=es");
  await page.getByText("La corrida se detuvo: la fórmula heat no da un número en el paso 31, con step = 31.").waitFor();
  await untilStatus(page, "done");
  assert.equal(parameter(page, "heat"), "sqrt(30-step)");
});

test("a link's unreadable formula is left out and shown as text, and the rest of the link is kept", async (t) => {
  const page = await open(t, browser, "?instance=random-30&seed=5&accept=<b>bold</b>");
  await page.getByText("The formula accept = <b>bold</b> is left out: accept, character 1:").waitFor();
  assert.deepEqual([parameter(page, "instance"), parameter(page, "seed")], ["random-30", "5"]);
});

test("Settings takes a formula, and keeps one with a mistake in its field", async (t) => {
  const page = await open(t, browser, "?instance=random-30");
  await fromMenu(page, "Settings");
  const field = page.getByLabel("Acceptance formula");
  await field.fill("detla < T");
  await field.press("Enter");
  await page.getByRole("alert").getByText("did you mean delta?").waitFor();
  assert.deepEqual([await field.inputValue(), parameter(page, "accept")], ["detla < T", null]);
  await field.fill("delta < T");
  await field.press("Enter");
  await page.waitForURL(/accept=delta/);
  await button(page, "Close").click();
  await page.getByText("is taken with chance delta < T").waitFor();
});

test("the step card tells of a custom move and a custom rule, and never of exp(−Δ/T)", async (t) => {
  const move = encodeURIComponent("swap(1, 4); reverse(7, 11)");
  const page = await open(t, browser, `?instance=circle-20&method=custom&move=${move}&accept=1&inspect=step&at=1`);
  const card = page.getByTestId("step");
  await card.waitFor();
  // The move undoes itself, so one of the first two steps goes uphill.
  if (Number(await card.getAttribute("data-delta")) < 0) await page.keyboard.press("ArrowRight");
  await card.getByText(/Several actions at once, which replace 6 edges/).waitFor();
  await card.getByText(/With Δ = .* and T = .*, 1 gives 1/).waitFor();
  assert.doesNotMatch(await page.locator("body").innerText(), /exp\(/);
});
