/** @import { Scene } from "../../../model/path/path.js" */
import { sceneNamed } from "../../../model/path/path.js";
import { LESSON_SCENES } from "../../../model/spec/lessons.js";
import { isComparison } from "../../../model/spec/spec.js";
import { LESSON_CAPTIONS, LESSON_TEXT } from "../../../text/lessons.js";
import { Side } from "../../run/pair/Side.jsx";
import { Verdict } from "../../run/pair/Verdict.jsx";
import { Charts } from "../../run/panel/Charts.jsx";
import { Score } from "../../run/panel/Score.jsx";
import { RunLayout } from "../../run/RunLayout.jsx";
import { Stage } from "../../run/stage/Stage.jsx";
import { t } from "../../state/language.js";
import { settings, spec } from "../../state/store.js";
import { openScene } from "../../state/views.js";
import css from "./Lesson.module.css";

/** Says what a lesson's runs are, and offers the scene that took its place. */
export function LessonCaption() {
  const index = settings.value.lesson - 1;
  const { title, caption } = LESSON_CAPTIONS[index];
  const scene = /** @type {Scene} */ (sceneNamed(LESSON_SCENES[index]));
  return (
    <section class={css.lesson} aria-labelledby="lesson-title" data-testid="lesson">
      <h2 id="lesson-title">{t(title)}</h2>
      <p>
        {t(caption)} <span class="quiet">{t(LESSON_TEXT.replaced)}</span>
      </p>
      <button type="button" onClick={() => openScene(scene)}>
        {t(LESSON_TEXT.goTo, { title: t(scene.text.title) })} →
      </button>
    </section>
  );
}

/** What a stored link to a lesson opens: its run or its pair of runs, beside a caption. */
export function Lesson() {
  const isPair = isComparison(spec.value);
  const verdict = (
    <div class={css.verdict}>
      <Verdict />
    </div>
  );
  return (
    <RunLayout
      lead={<LessonCaption />}
      stages={isPair ? [0, 1].map((side) => <Side key={side} side={side} />) : <Stage side={0} editable={false} />}
      belowStages={isPair ? verdict : <Score compact />}
    >
      <Charts />
    </RunLayout>
  );
}
