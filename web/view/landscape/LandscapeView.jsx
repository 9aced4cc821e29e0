import { effect } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { captionOf } from "../../model/landscape/words.js";
import { LANDSCAPE_TEXT, VISIT_TEXT } from "../../text/landscape.js";
import { Summary } from "../Caption.jsx";
import { Controls } from "../controls/Controls.jsx";
import { formatter } from "../format.js";
import { Lesson, LessonList } from "../learn/Lesson.jsx";
import { Heat } from "../panel/Heat.jsx";
import { SetUp } from "../RunView.jsx";
import { sideColours } from "../side-colours.js";
import { Stage } from "../stage/Stage.jsx";
import { exhibit } from "../stage/stage-state.js";
import { t } from "../state/language.js";
import { moment, settings, shows, view } from "../state/store.js";
import css from "./landscape.module.css";
import { Panel } from "./Panel.jsx";
import { followLandscape, obstacle, outline, pointed } from "./state.js";
import { MoveToggle } from "./Toolbar.jsx";

function Caption() {
  const isOfVisits = settings.value.landscape === "visits";
  return (
    <p class={css.caption} data-testid="caption">
      {outline.value && (isOfVisits ? t(VISIT_TEXT.caption) : captionOf(outline.value, formatter.value))}
    </p>
  );
}

/** The tour of the valley pointed at, or else the ball's, with nothing else drawn on it. */
function tourForMap() {
  const [index, side] = [pointed.value, moment.value?.sides[0]];
  if (index !== null && outline.value)
    return { tour: outline.value.valleys[index].tour, label: t(LANDSCAPE_TEXT.floor, { number: index + 1 }) };
  return side && !obstacle.value ? { tour: side.tour, label: t(LANDSCAPE_TEXT.ballsTour) } : null;
}

function followOnMap() {
  const stop = effect(() => {
    exhibit.value = tourForMap();
  });
  return () => {
    stop();
    exhibit.value = null;
  };
}

/** Watch or a lesson, with the landscape in place of the panel of numbers. */
export function LandscapeView() {
  const isLesson = view.value === "learn";
  const caption = shows("caption") && <Caption />;
  useLayoutEffect(followLandscape, []);
  useLayoutEffect(followOnMap, []);
  return (
    <main
      class={css.view}
      data-view={view.value}
      data-landscape=""
      style={{ "--accent": `var(--${sideColours.value[0]})` }}
    >
      {isLesson && <LessonList />}
      {isLesson && <Lesson />}
      {!isLesson && caption}
      <Panel>{isLesson && caption}</Panel>
      <div class={css.map}>
        <div class={css.stage}>
          <Stage side={0} editable={!isLesson} />
          <SetUp />
        </div>
        {!isLesson && shows("temperature") && <Heat />}
      </div>
      <Controls methods={<MoveToggle />} />
      <Summary />
    </main>
  );
}
