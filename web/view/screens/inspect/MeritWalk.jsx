/** @import { Side } from "../../../model/playback/session.js" */
/** @import { Part } from "../../state/inspect.js" */
import { batch } from "@preact/signals";
import { useMemo } from "preact/hooks";
import { CODE_TEXT, INSPECT_TEXT, PART_TEXT } from "../../../text/inspect.js";
import { Wheel } from "../../run/merit/Wheel.jsx";
import { changeSettings, stepBy } from "../../state/actions.js";
import { inspectTwelveCities, merit, PARTS, part, showPart } from "../../state/inspect.js";
import { t } from "../../state/language.js";
import { citiesView, done, settings, shows } from "../../state/store.js";
import { BlockPart } from "./BlockPart.jsx";
import { Card } from "./Card.jsx";
import { MeritPart } from "./MeritPart.jsx";
import { Pseudocode } from "./Pseudocode.jsx";
import css from "./parts.module.css";
import { RoulettePart } from "./RoulettePart.jsx";
import { SchedulePart } from "./SchedulePart.jsx";
import { WindowPart } from "./WindowPart.jsx";

/** @type {Record<Part, string>} Each part's figure in miniature, as an outline on a 24-unit grid. */
const GLYPHS = {
  merit: "M4 4h16v16H4zM4 9.3h16M4 14.7h16M9.3 4v16M14.7 4v16",
  window: "M3 8V5h11v3M4 20v-9M8.5 20v-8M13 20v-9M17 20v-8M21 20v-9",
  roulette: "M12 3a9 9 0 100 18 9 9 0 000-18z",
  block: "M3 7h4l10 10h4M3 17h4L17 7h4",
  schedule: "M3 5h4v5h4v5h4v5h4V8h3",
  code: "M4 5h11M8 10h12M8 15h8M4 20h9",
};

/** With more cities than this, the figures have no room to name each one, and a smaller run is offered. */
const MOST_FOLLOWED = 16;

/**
 * The roulette's tab holds the wheel itself in miniature, except while the large one is on show.
 * @param {{ name: Part }} props
 */
function Glyph({ name }) {
  const found = name === "roulette" && part.value !== name ? merit.value : null;
  // It may have a thousand slices, which need not be drawn again for each part.
  const wheel = useMemo(() => found && <Wheel found={found} isSmall />, [found]);
  if (wheel) return wheel;
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={GLYPHS[name]} />
    </svg>
  );
}

function Tabs() {
  return (
    <fieldset class={`segmented ${css.tabs}`} aria-label={t(INSPECT_TEXT.parts)}>
      {PARTS.map((name, index) => (
        <label key={name}>
          <input type="radio" name="part" checked={name === part.value} onChange={() => showPart(name)} />
          <span>
            <Glyph name={name} />
            {`${index + 1}\u00a0${t(PART_TEXT[name].name)}`}
          </span>
        </label>
      ))}
    </fieldset>
  );
}

function Footer() {
  const next = PARTS[PARTS.indexOf(part.value) + 1];
  const isRefined = settings.value.rules === "refined";
  const count = citiesView.value?.count ?? 0;
  const startAgain = () =>
    batch(() => {
      stepBy(1);
      showPart(PARTS[0]);
    });
  return (
    <>
      {next && count > MOST_FOLLOWED && shows("instance") && (
        <button type="button" onClick={inspectTwelveCities}>
          {t(INSPECT_TEXT.twelve)}
        </button>
      )}
      {!next && shows("settings") && (
        <button
          type="button"
          onClick={() => changeSettings({ rules: isRefined ? "printed" : "refined", at: 1, play: 0 })}
        >
          {t(isRefined ? CODE_TEXT.usePrinted : CODE_TEXT.useRefined)}
        </button>
      )}
      <button
        type="button"
        class="primary"
        disabled={!next && done.value}
        onClick={next ? () => showPart(next) : startAgain}
      >
        {next ? t(INSPECT_TEXT.next, { part: t(PART_TEXT[next].name) }) : t(INSPECT_TEXT.again)}
      </button>
    </>
  );
}

/**
 * One iteration of the merit-guided method, in six parts that the reader takes one at a time.
 * @param {{ side: Side }} props
 */
export function MeritWalk({ side }) {
  const found = merit.value;
  return (
    <>
      <Tabs />
      <Card footer={<Footer />}>
        <h3>{t(PART_TEXT[part.value].heading)}</h3>
        {found && part.value === "merit" && <MeritPart found={found} />}
        {found && part.value === "window" && <WindowPart found={found} />}
        {found && part.value === "roulette" && <RoulettePart found={found} />}
        {found && part.value === "block" && <BlockPart found={found} side={side} />}
        {part.value === "schedule" && <SchedulePart side={side} />}
        {part.value === "code" && <Pseudocode side={side} />}
        {found && found.tour[0] < 0 && part.value !== "code" && <p class={css.note}>{t(INSPECT_TEXT.dummy)}</p>}
      </Card>
    </>
  );
}
