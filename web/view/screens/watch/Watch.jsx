import { computed } from "@preact/signals";
import { NEXT_TEXT } from "../../../text/page.js";
import { Caption } from "../../run/panel/Caption.jsx";
import { Charts } from "../../run/panel/Charts.jsx";
import { Explanation } from "../../run/panel/Explanation.jsx";
import { HeatButtons, Thermometer } from "../../run/panel/Heat.jsx";
import { ProofControl } from "../../run/panel/ProofControl.jsx";
import { Score } from "../../run/panel/Score.jsx";
import { RunLayout } from "../../run/RunLayout.jsx";
import { OverlayPicker } from "../../run/stage/OverlayPicker.jsx";
import { Stage } from "../../run/stage/Stage.jsx";
import { RoadNote, StopsPanel, StopsToggle } from "../../run/stops/StopsPanel.jsx";
import { openInspector } from "../../state/inspect.js";
import { t } from "../../state/language.js";
import { showsList } from "../../state/route.js";
import { atStart, done, moment, shows } from "../../state/store.js";
import { showsTools } from "../../state/tools.js";
import { IconButton } from "../../ui/Icon.jsx";
import { NextStep, nextStep } from "./NextStep.jsx";
import { RunVerdict } from "./verdict/RunVerdict.jsx";
import { verdictSentence } from "./verdict/state.js";
import css from "./Watch.module.css";

const isHeld = computed(() => moment.value?.sides[0].state.held);

/** The thermometer and the chart, and under them a card that explains the method, its last step or its result. */
function Instruments() {
  // While a next step or "Let go" is on offer, no other button competes with it.
  const looksInside = shows("step") && (showsTools.value || !(nextStep.value || isHeld.value)) && (
    <IconButton
      icon="inspect"
      class={`outlined ${css.inside}`}
      label={t(NEXT_TEXT.inside)}
      text={t(NEXT_TEXT.inside)}
      onClick={openInspector}
    />
  );
  return (
    <>
      {(shows("temperature") || shows("charts")) && (
        <div class={css.gauges}>
          {shows("temperature") && <Thermometer />}
          <Charts />
        </div>
      )}
      {showsTools.value && (
        <div class={css.actions}>
          {shows("temperature") && <HeatButtons />}
          {looksInside}
        </div>
      )}
      {shows("step") && <Explanation verdict={<RunVerdict />}>{!showsTools.value && looksInside}</Explanation>}
    </>
  );
}

/** One run on a map that can be edited. The panel explains the run, or lists the route's stops. */
export function Watch() {
  const explains = !showsList.value;
  const lead = shows("caption") && (
    <div class={css.lead}>
      <Caption verdict={verdictSentence} />
      <NextStep />
    </div>
  );
  return (
    <RunLayout
      phase={explains && (done.value ? "ended" : atStart.value && "fresh")}
      isBare={explains && !shows("charts") && !shows("step") && !shows("temperature")}
      lead={lead}
      verdict={verdictSentence}
      stages={
        <Stage side={0} editable>
          {shows("tools") && showsTools.value && <OverlayPicker />}
          {shows("tools") && <StopsToggle />}
        </Stage>
      }
    >
      <Score />
      <ProofControl />
      <RoadNote side={0} />
      {explains ? <Instruments /> : <StopsPanel />}
    </RunLayout>
  );
}
