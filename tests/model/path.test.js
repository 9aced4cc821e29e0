import assert from "node:assert/strict";
import { test } from "node:test";
import { inEnglish } from "../../wasm/input-error.js";
import { writeLink, writeShortLink } from "../../web/model/link/link.js";
import { exactRun, openRun } from "../../web/model/link/open-run.js";
import { leavingScene, SCENES, sceneNamed, sceneSpec } from "../../web/model/path/path.js";
import { singleRuns } from "../../web/model/solve/solve.js";
import { parseEvents } from "../../web/model/spec/events.js";
import { LESSON_SCENES, lessonSpec } from "../../web/model/spec/lessons.js";
import { SETTINGS } from "../../web/model/spec/settings.js";
import { withSettings } from "../../web/model/spec/spec.js";
import { LESSON_CAPTIONS } from "../../web/text/lessons.js";
import { RECAP } from "../../web/text/path-further.js";
import { ownRuns, specOf } from "./path-support.js";

const runsAt = (link) => singleRuns(exactRun({ link }));

test("every scene has a name of its own, few words, and a right answer if it asks for a prediction", () => {
  assert.equal(new Set(SCENES.map(({ name }) => name)).size, SCENES.length);
  for (const { name, text, usual } of SCENES) {
    const words = `${text.ask.en} ${text.tell.en}`.split(" ").length;
    assert.ok(words <= 66, `${name} has ${words} words`);
    if (text.answers) assert.ok(text.answers[usual], name);
  }
});

test("a scene's name is its link, and its link onward holds the same runs, with no need of TSPLIB", () => {
  for (const scene of SCENES) {
    const spec = sceneSpec(scene);
    assert.equal(writeShortLink(spec), `?v=3&w&view=learn&scene=${scene.name}&z`);
    for (const link of [writeShortLink(spec), writeLink(spec), `?scene=${scene.name}`]) {
      const read = exactRun({ link });
      assert.deepEqual([read.settings, singleRuns(read)], [spec.settings, singleRuns(spec)], link);
    }
    const onward = exactRun({ link: writeShortLink(leavingScene(spec)) });
    assert.notEqual(onward.settings.view, "learn");
    assert.deepEqual(singleRuns(onward)[0], singleRuns(spec)[0]);
    assert.ok(ownRuns(scene.name, { iterations: 1 })[0].length > 0);
  }
});

test("a link holds what the reader has changed in a scene", () => {
  for (const spec of [
    { ...specOf("rule"), events: parseEvents("0:hold:25") },
    { ...specOf("stuck"), tour: Int32Array.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 9) },
    withSettings(specOf("valleys"), { drop: ["greedy"] }),
    withSettings(specOf("freeze"), { at: 500, overlay: "none", lang: "es" }),
    withSettings(specOf("race"), { seed: 8 }),
  ]) {
    const read = exactRun({ link: writeShortLink(spec) });
    assert.deepEqual([read.settings, singleRuns(read)], [spec.settings, singleRuns(spec)]);
  }
});

test("an unknown scene is named in a fault that lists the scenes, and the first one opens", () => {
  const { spec, faults } = openRun({ link: "?view=learn&scene=nowhere" });
  assert.match(faults.map(inEnglish).join(), /^there is no scene called "nowhere"; the scenes are race, untangle/);
  assert.deepEqual(spec, sceneSpec(SCENES[0]));
});

test("a run on other cities than the scene's opens without the scene", () => {
  for (const rest of ["instance=usa", "layout=2", "route=open", "instance=random-10&layout=1352&events=0:remove:1"]) {
    const { view, scene } = exactRun({ link: `?view=learn&scene=rule&${rest}` }).settings;
    assert.deepEqual([view, scene], ["watch", ""], rest);
  }
});

test("a link to Learn with no scene plays the first lesson's runs, as it always has", () => {
  assert.equal(exactRun({ link: "?view=learn&lang=es" }).settings.scene, SCENES[0].name);
  assert.deepEqual(runsAt("?view=learn"), singleRuns(lessonSpec(1, false)));
  assert.deepEqual(runsAt("?view=learn&seed=5"), singleRuns(lessonSpec(1, false, { seed: 5 })));
});

test("every lesson has a caption, and a scene that took its place", () => {
  assert.deepEqual([LESSON_CAPTIONS.length, LESSON_SCENES.length], [SETTINGS.lesson.max, SETTINGS.lesson.max]);
  for (const name of LESSON_SCENES) assert.ok(sceneNamed(name), name);
});

test("each of the summary's answers leads back to a scene", () => {
  for (const name of Object.keys(RECAP)) assert.ok(sceneNamed(name), name);
});
