import { effect } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { captionOf } from "../../../model/landscape/words.js";
import { LANDSCAPE_TEXT, VISIT_TEXT } from "../../../text/landscape.js";
import { STOPS_TEXT } from "../../../text/stops.js";
import { Controls } from "../../run/controls/Controls.jsx";
import { Summary } from "../../run/panel/Caption.jsx";
import { HeatButtons, Thermometer } from "../../run/panel/Heat.jsx";
import { SetUpProgress } from "../../run/SetUpProgress.jsx";
import { Stage } from "../../run/stage/Stage.jsx";
import { substituteTour } from "../../run/stage/stage-state.js";
import { formatter } from "../../state/format.js";
import { followLandscape, obstacle, outline, pointed } from "../../state/landscape.js";
import { t } from "../../state/language.js";
import { sideColours } from "../../state/side-colours.js";
import { citiesView, moment, settings, shows, view } from "../../state/store.js";
import css from "./landscape.module.css";
import { Panel } from "./Panel.jsx";
import { MoveToggle } from "./Toolbar.jsx";

function Caption() {
  const isOfVisits = settings.value.landscape === "visits";
  return (
    <p class={css.caption} data-testid="caption">
      {outline.value && (isOfVisits ? t(VISIT_TEXT.caption) : captionOf(outline.value, formatter.value))}
      {outline.value && citiesView.value?.symmetrized && ` ${t(STOPS_TEXT.onSymmetricCosts)}`}
    </p>
  );
}

/** The tour to show on the map: that of the valley pointed at, or else the run's current tour. */
function tourForMap() {
  const [index, side] = [pointed.value, moment.value?.sides[0]];
  if (index !== null && outline.value)
    return { tour: outline.value.valleys[index].tour, label: t(LANDSCAPE_TEXT.floor, { number: index + 1 }) };
  return side && !obstacle.value ? { tour: side.tour, label: t(LANDSCAPE_TEXT.ballsTour) } : null;
}

function followOnMap() {
  const stop = effect(() => {
    substituteTour.value = tourForMap();
  });
  return () => {
    stop();
    substituteTour.value = null;
  };
}

/**
 * A run with its landscape in place of the panel of numbers.
 * @param {{ lesson?: import("preact").ComponentChildren }} props The caption of a lesson, if it is a lesson's run.
 */
export function LandscapeView({ lesson }) {
  const isLesson = Boolean(lesson);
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
      <Controls methods={<MoveToggle />} />
      {lesson}
      {!isLesson && caption}
      <Panel>{isLesson && caption}</Panel>
      <div class={css.map}>
        <div class={css.stage}>
          <Stage side={0} editable={!isLesson} />
          <SetUpProgress />
        </div>
        {!isLesson && shows("temperature") && (
          <div class={css.heat}>
            <Thermometer />
            <HeatButtons />
          </div>
        )}
      </div>
      <Summary />
    </main>
  );
}
