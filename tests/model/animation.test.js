import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { GifReader } from "omggif";
import { exportGif, namedInstance } from "../../web/api/main.js";
import { identify } from "../../web/model/cities/problem.js";
import { englishLook } from "../../web/model/export/english-look.js";
import { Gif } from "../../web/model/export/gif.js";
import { canLetter } from "../../web/model/export/lettering.js";
import { animateRun } from "../../web/model/playback/animation.js";
import { makeSpec } from "../../web/model/spec/spec.js";
import { recocidoJson, scratchFolder } from "../support.js";

/** Each frame as it is seen, through `look`, which is given its pixels as 0xRRGGBB. */
function framesOf(bytes, look) {
  const reader = new GifReader(bytes);
  const screen = Buffer.alloc(4 * reader.width * reader.height);
  return Array.from({ length: reader.numFrames() }, (_, frame) => {
    reader.decodeAndBlitFrameRGBA(frame, screen);
    const pixels = () => new Int32Array(screen.length / 4).map((_, at) => screen.readUIntBE(4 * at, 3));
    return { delay: reader.frameInfo(frame).delay, seen: look(pixels, frame, reader.numFrames()) };
  });
}

test("Europe's animation lasts 10 seconds, is under 1.5 MB, and goes from a tangle to a tour", async () => {
  const bytes = await exportGif("?v=2&run=europe,reversal,1,fitted");
  assert.ok(bytes.length < 1.5e6, `${bytes.length} bytes`);
  const isBlue = (colour) => (colour & 255) - (colour >> 16) > 60;
  const frames = framesOf(bytes, (pixels, i, count) => i % (count - 1) === 0 && pixels().filter(isBlue).length);
  assert.ok(frames.length > 70);
  assert.ok(Math.abs(frames.reduce((sum, { delay }) => sum + delay, 0) - 1000) <= 20);
  assert.ok(frames[0].seen > 2 * frames.at(-1).seen && frames.at(-1).seen > 3000);
});

test("the command line and the library make the same file, through edits of the cities", async (t) => {
  const out = join(scratchFolder(t), "run.gif");
  const flags = ["--iterations", "4", "--events", "2:remove:1", "--out", out];
  const [{ link }] = recocidoJson("solve", "random-6", ...flags);
  assert.ok(readFileSync(out).equals(await exportGif(link)));
  assert.equal(new GifReader(readFileSync(out)).numFrames(), 5);
});

test("a run that does not end is cut at the limit, and one that has no step is one frame", async () => {
  const { cities } = namedInstance("random-6");
  const spec = makeSpec({ instance: "random-6" }, { events: [{ kind: "hold", temperature: 100, at: 0 }] });
  const steps = animateRun(identify(cities), spec, englishLook(cities), { iteration: 2, seconds: 0 });
  let step = steps.next();
  while (!step.done) step = steps.next();
  assert.deepEqual([step.value.iterations, step.value.isWhole], [2, false]);
  assert.equal(new GifReader(await exportGif("?instance=random-1")).numFrames(), 1);
});

test("a run that fails has no animation", async () => {
  await assert.rejects(exportGif("?instance=random-8&heat=sqrt(50-step)"), { name: "InputError" });
});

test("frames read back exactly, and past 255 colours nearly", () => {
  const greys = Int32Array.from({ length: 300 }, (_, i) => 0x010101 * (i >> 1));
  const changed = greys.map((grey, i) => (i % 7 === 0 ? 0xff0000 : grey));
  const many = greys.map((_, i) => 0x100 * (i % 2) + (i >> 1) + 0x400000);
  const gif = new Gif({ width: 20, height: 15 }, 10_000);
  for (const pixels of [greys, changed, many]) gif.add(pixels, 10);
  const [first, second, third] = framesOf(gif.finish(), (pixels) => pixels()).map(({ seen }) => seen);
  assert.deepEqual([first, second], [greys, changed]);
  assert.ok(third.every((colour, i) => colour >> 16 === 0x40 && Math.abs((colour & 255) - (i >> 1)) < 25));
});

test("Latin text can be lettered, and other scripts are known not to be", () => {
  assert.deepEqual(["Córdoba, 1\u00a0200 km", "Plzeň", "東京"].map(canLetter), [true, true, false]);
});
