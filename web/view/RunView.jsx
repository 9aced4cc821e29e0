import { isComparison } from "../model/spec.js";
import { PAGE_TEXT } from "../text/page.js";
import { SCORE_TEXT } from "../text/panel.js";
import { Caption, Summary } from "./Caption.jsx";
import { Moves } from "./compare/Moves.jsx";
import { Side } from "./compare/Side.jsx";
import { Verdict } from "./compare/Verdict.jsx";
import { Controls } from "./controls/Controls.jsx";
import { PresetSwitch } from "./controls/PresetSwitch.jsx";
import { Lesson, LessonList } from "./learn/Lesson.jsx";
import { Charts } from "./panel/Charts.jsx";
import { Explanation } from "./panel/Explanation.jsx";
import { Heat } from "./panel/Heat.jsx";
import { Score } from "./panel/Score.jsx";
import css from "./RunView.module.css";
import { showsList } from "./route/route-state.js";
import { RoadNote, StopsPanel, StopsToggle } from "./route/StopsPanel.jsx";
import { sideColours } from "./side-colours.js";
import { OverlayPicker } from "./stage/OverlayPicker.jsx";
import { Stage } from "./stage/Stage.jsx";
import { t } from "./state/language.js";
import { cancelSetUp } from "./state/runner.js";
import { atStart, setUp, shows, spec, view } from "./state/store.js";

export function SetUp() {
  if (!setUp.value) return null;
  const { share } = setUp.value;
  return (
    <div class={css.setUp} data-testid="set-up">
      <p>
        {t(PAGE_TEXT.settingUp)}
        <progress key={share === null} aria-label={t(PAGE_TEXT.settingUp)} {...(share !== null && { value: share })} />
      </p>
      <button type="button" onClick={cancelSetUp}>
        {t(PAGE_TEXT.cancel)}
      </button>
    </div>
  );
}

/** Watch, Compare and Learn: one or two stages, a panel of numbers, and the transport. */
export function RunView() {
  const isPair = isComparison(spec.value);
  const isWatching = view.value === "watch";
  const isLesson = view.value === "learn";
  const explains = isWatching && !showsList.value;
  const isBare = explains && !shows("charts") && !shows("step") && !shows("temperature");
  return (
    <main
      class={css.run}
      data-view={view.value}
      data-fresh={explains && atStart.value ? "" : undefined}
      data-bare={isBare ? "" : undefined}
      style={{ "--accent": `var(--${sideColours.value[0]})` }}
    >
      {isLesson && <LessonList />}
      {isLesson && <Lesson />}
      <div class={css.maps}>
        {isWatching && <Caption />}
        <div class={css.stages}>
          {isPair ? (
            [0, 1].map((side) => <Side key={side} side={side} />)
          ) : (
            <Stage side={0} editable={isWatching}>
              {isWatching && shows("tools") && <OverlayPicker />}
              {isWatching && shows("tools") && <StopsToggle />}
            </Stage>
          )}
          <SetUp />
        </div>
        {!isPair && isLesson && <Score />}
        {isPair && isLesson && (
          <div class={css.lessonVerdict}>
            <Verdict />
          </div>
        )}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls in a small window, and the keyboard must reach it */}
      <section class={css.panel} data-testid="panel" aria-label={t(SCORE_TEXT.panel)} tabIndex={0}>
        {isWatching && <Score />}
        {isPair && !isLesson && <Caption />}
        {isPair && !isLesson && <PresetSwitch />}
        {isPair && !isLesson && <Verdict />}
        {isWatching && <RoadNote side={0} />}
        {showsList.value ? <StopsPanel /> : <Charts />}
        {isPair && !isLesson && shows("step") && <Moves />}
        {explains && shows("temperature") && <Heat />}
        {explains && shows("step") && <Explanation />}
      </section>
      <Controls />
      <Summary />
    </main>
  );
}
