/** @import { ComponentChildren } from "preact" */
import { SCORE_TEXT } from "../../text/panel.js";
import { t } from "../state/language.js";
import { showsList } from "../state/route.js";
import { sideColours } from "../state/side-colours.js";
import { showsTools } from "../state/tools.js";
import { layout } from "../state/views.js";
import { Controls } from "./controls/Controls.jsx";
import { Summary } from "./panel/Caption.jsx";
import css from "./RunLayout.module.css";
import { SetUpProgress } from "./SetUpProgress.jsx";

/**
 * @typedef {object} Parts
 * @property {ComponentChildren} [lead] What comes before the maps in reading order, such as a caption.
 * @property {ComponentChildren} stages
 * @property {ComponentChildren} [belowStages]
 * @property {ComponentChildren} children The contents of the panel beside the maps.
 * @property {"fresh" | "ended" | false} [phase] Before a run and after it, the panel's card gets more of the room.
 * @property {import("@preact/signals").ReadonlySignal<string | null>} [verdict] What a screen reader hears at the end.
 * @property {boolean} [isBare] The panel holds only the score, so it goes under the map.
 */

/**
 * The frame of a screen that plays a run: one or two maps, a panel beside them, and the transport below.
 * @param {Parts} props
 */
export function RunLayout({ lead, stages, belowStages, children, phase, isBare, verdict }) {
  return (
    <main
      class={css.run}
      data-view={layout.value}
      data-phase={phase || undefined}
      data-tools={showsTools.value ? "" : undefined}
      data-list={showsList.value ? "" : undefined}
      data-bare={isBare ? "" : undefined}
      style={{ "--accent": `var(--${sideColours.value[0]})` }}
    >
      {/* The controls come first in the DOM, for the keyboard, and are placed last by the grid. */}
      <Controls />
      {lead}
      <div class={css.maps}>
        <div class={css.stages}>
          {stages}
          <SetUpProgress />
        </div>
        {belowStages}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls in a small window, and the keyboard must reach it */}
      <section class={css.panel} data-testid="panel" aria-label={t(SCORE_TEXT.panel)} tabIndex={0}>
        {children}
      </section>
      <Summary verdict={verdict} />
    </main>
  );
}
