import assert from "node:assert/strict";
import { after, test } from "node:test";
import { GALLERY } from "../../web/model/lab/gallery.js";
import { IDEA_TEXT, PART_TEXT } from "../../web/text/lab.js";
import { layoutFaults } from "./layout-faults.js";
import {
  button,
  DESKTOP,
  goWithoutLoading,
  launch,
  numberAt,
  open,
  PHONE,
  parameter,
  scrollsSideways,
  seriousFindings,
  untilStatus,
} from "./support.js";

const browser = await launch();
after(() => browser.close());

const editor = (page) => page.getByTestId("formula");
const choosePart = (page, name) => page.getByRole("radio", { name }).check();
const curve = (page) => page.getByTestId("curve").getAttribute("d");
const untilLinked = (page, key, value) =>
  page.waitForFunction(([name, text]) => new URLSearchParams(location.search).get(name) === text, [key, value]);
const lengths = async (page) => [await numberAt(page, "best-length"), await numberAt(page, "best-length-b")];

test("a student changes the example, races it at equal iterations, and the link replays the race", async (t) => {
  const page = await open(t, browser, "?instance=random-30&speed=max");
  await button(page, "Lab").click();
  assert.equal(await editor(page).inputValue(), GALLERY.linear.text);
  const before = await curve(page);
  await page.getByRole("slider", { name: "Slider for p" }).fill("1.3");
  await untilLinked(page, "p", "20");
  assert.notEqual(await curve(page), before);
  await editor(page).fill("T0/p * (1 - step/steps)^2 + 0");
  // It does not wait for the text to be put in force, and the race must use it all the same.
  await page.getByTestId("next-step").dispatchEvent("click");
  await untilLinked(page, "heat", "T0/p * (1 - step/steps)^2 + 0");
  await page.getByText("A took 30,000 iterations, and B took 30,000.").waitFor();
  const other = await open(t, browser, page.url());
  await untilStatus(other, "done");
  assert.deepEqual(await lengths(other), await lengths(page));

  await page.getByLabel("Equal iterations").uncheck();
  await button(page, "Play").click();
  await page.getByText(/A took 30,000 iterations, and B took (?!30,000)/).waitFor();
  await page.getByTestId("next-step").click();
  await untilLinked(page, "tool", "test");
});

test("a mistake is marked, and its text survives another tool, Back, another tab and a reload", async (t) => {
  const page = await open(t, browser, "?view=lab");
  const typed = "  T0 × (1 − stpe/steps)";
  const isKept = async () => {
    assert.equal(await page.getByTestId("formula-place").textContent(), "stpe");
    assert.equal(await editor(page).inputValue(), typed);
    assert.equal(parameter(page, "heat"), GALLERY.linear.text);
  };
  await editor(page).fill(typed);
  await isKept();
  assert.match(await page.getByTestId("formula-fault").innerText(), /stpe.*step/);
  await button(page, "Race").click();
  await page.getByTestId("draft-warning").waitFor();
  await page.goBack();
  await isKept();
  await page.reload();
  await isKept();
  await button(page, "Reheating").click();
  await untilLinked(page, "p", "3");
  await page.goBack();
  await isKept();
  await button(page, "Compare").click();
  await page.getByRole("radiogroup", { name: "Side B" }).waitFor();
  assert.doesNotMatch(page.url(), /heat/);
  await page.reload();
  await button(page, "Write").click();
  await isKept();
});

test("a formula that gives no number is not put in force, and one that a link brings goes to the editor", async (t) => {
  const page = await open(t, browser, "?view=lab");
  await editor(page).fill("sqrt(steps/2 - step)");
  assert.match(await page.getByTestId("formula-fault").innerText(), /no number at step 50,?001/);
  assert.equal(parameter(page, "heat"), GALLERY.linear.text);
  for (const [text, fault] of [
    ["T0 * (", "is missing"],
    ["sqrt(1000 - step)", "no number"],
  ]) {
    await goWithoutLoading(page, `?view=lab&instance=random-20&heat=${encodeURIComponent(text)}`);
    await page.getByTestId("formula-fault").filter({ hasText: fault }).waitFor();
    assert.equal(await editor(page).inputValue(), text);
    assert.match(await page.getByRole("combobox", { name: "Cities" }).inputValue(), /random-20/);
  }
});

test("every idea is drawn and put in force, and a merit that a move displaces is kept", async (t) => {
  const page = await open(t, browser, "?view=lab");
  for (const [name, { key, text }] of Object.entries(GALLERY)) {
    await choosePart(page, PART_TEXT[key].name.en);
    await button(page, IDEA_TEXT[name].name.en).click();
    await untilLinked(page, key, text);
    await page.getByText(IDEA_TEXT[name].credit.en).waitFor();
    await page.getByTestId("preview").getByRole("img").first().waitFor();
    if (name !== "longest" && name !== "doubleBridge") await button(page, "Built-in rule").click();
  }
  await page
    .getByRole("img", { name: /Cuts (\d+–\d+, ){4}and/ })
    .first()
    .waitFor();
  assert.deepEqual([parameter(page, "method"), parameter(page, "merit")], ["custom", ""]);
  await choosePart(page, "Merit");
  await button(page, "Use it").click();
  await untilLinked(page, "merit", GALLERY.longest.text);
  assert.equal(parameter(page, "method"), "local-merit");
  await choosePart(page, "Cooling");
  await button(page, "Reheating").click();
  await button(page, "Try this formula alone").click();
  await untilLinked(page, "merit", null);
  assert.deepEqual([parameter(page, "method"), parameter(page, "heat")], ["reversal", GALLERY.reheating.text]);
});

test("side B can be a copy of A, which stays as it was when A and the cities change", async (t) => {
  const page = await open(t, browser, "?view=lab");
  await page
    .getByRole("combobox", { name: /Side B/ })
    .selectOption({ label: "A copy of A as it is now, to try to beat" });
  await untilLinked(page, "b.heat", GALLERY.linear.text);
  await page.reload();
  await page.getByRole("textbox", { name: "p", exact: true }).fill("2,5");
  await page.keyboard.press("Enter");
  await untilLinked(page, "p", "2.5");
  await page.getByRole("combobox", { name: "Cities" }).selectOption("argentina");
  await untilLinked(page, "instance", "argentina");
  assert.deepEqual([parameter(page, "view"), parameter(page, "b.p")], ["lab", "1"]);
  await page.getByRole("combobox", { name: /Side B/ }).selectOption({ label: "Merit-guided" });
  await button(page, "Race").click();
  await page.getByText("this race is not at equal iterations").waitFor();
});

test("links to Compare and the landscape open in the Lab's tab, and an embed without tabs gets no tools", async (t) => {
  const page = await open(t, browser, "?view=compare");
  const current = () => page.locator("nav [aria-current]").allInnerTexts();
  assert.deepEqual(await current(), ["Compare", "Lab"]);
  await goWithoutLoading(page, "?landscape=valleys");
  await page.locator("[data-landscape]").waitFor();
  assert.deepEqual(await current(), ["Landscape", "Lab"]);
  await goWithoutLoading(page, "?view=compare&hide=views");
  await page.getByTestId("best-length-b").waitFor();
  assert.deepEqual(await current(), []);
});

for (const [screen, options, look] of [
  ["a laptop", DESKTOP, "lang=en&theme=light"],
  ["a laptop", DESKTOP, "lang=es&theme=dark"],
  ["a phone", PHONE, "lang=es&theme=light"],
]) {
  test(`the editor and the race fit ${screen} and pass axe-core, with ${look}`, async (t) => {
    const page = await open(t, browser, `?view=lab&speed=max&${look}`, { ...options, reducedMotion: "reduce" });
    const found = [];
    const check = async (place) => {
      const scrolling = await page.evaluate(() =>
        [document.documentElement, ...document.querySelectorAll("main > *, [data-testid=reference]")]
          .filter((box) => box.scrollHeight > box.clientHeight + 1 && box.clientHeight > 1)
          .map((box) => `${box.className} scrolls by ${box.scrollHeight - box.clientHeight} px`),
      );
      const faults = [...(await page.evaluate(layoutFaults)), ...(await seriousFindings(page))];
      if (await scrollsSideways(page)) faults.push("scrolls sideways");
      found.push(...[...faults, ...(options === DESKTOP ? scrolling : [])].map((fault) => `${place}: ${fault}`));
    };
    for (const [i, key] of ["heat", "accept", "merit", "move"].entries()) {
      await page.locator("input[name=part]").nth(i).check();
      await page.locator("main fieldset button").last().click();
      await page.getByTestId("preview").getByRole("img").first().waitFor();
      await check(key);
    }
    await editor(page).fill("revers(1, 2");
    await page.getByTestId("formula-place").waitFor();
    await check("a mistake");
    await page.getByTestId("next-step").click();
    await page.getByTestId("verdict").waitFor();
    await check("the race");
    assert.deepEqual(found, []);
  });
}
