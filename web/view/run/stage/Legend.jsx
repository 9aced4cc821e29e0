/** @import { Stroke } from "./tour-canvas.js" */
import { extent, sum } from "d3-array";
import { MAX_REFERENCE_CITIES } from "../../../model/solve/baselines.js";
import { countSet, MAX_EXPOSURE_CITIES, TOP_CUT_LEVEL } from "../../../model/spec/overlays.js";
import { INSPECT_TEXT } from "../../../text/inspect.js";
import { OVERLAY_TEXT, STAGE_TEXT } from "../../../text/stage.js";
import { optimum, reference } from "../../state/baselines.js";
import { formatCount, formatNumber } from "../../state/format.js";
import { formatMerit, inspector } from "../../state/inspect.js";
import { t } from "../../state/language.js";
import { proved } from "../../state/proof.js";
import { moment, pathScene, settings } from "../../state/store.js";
import { cutStrokes, showsBest } from "./paint.js";
import { exposureStrokes } from "./paint-exposure.js";
import { meritStrokes, WINDOW_COLOUR } from "./paint-merit.js";
import { MOST_BLOCK_CITIES } from "./paint-step.js";
import { sceneOf } from "./scene.js";
import css from "./stage.module.css";
import { substituteTour } from "./stage-state.js";

/** @param {{ kind: string, colour?: string, label: string }} props */
function Key({ kind, colour, label }) {
  return (
    <span>
      <i class={`key key-${kind}`} style={{ color: colour }} /> {label}
    </span>
  );
}

/**
 * @param {number} chance
 * @param {number} digits
 */
function formatChance(chance, digits) {
  return formatNumber(chance, { style: "percent", maximumSignificantDigits: digits });
}

/** @param {{ strokes: Stroke[], from?: string, to: string }} props */
function Ramp({ strokes, from = formatChance(0, 1), to }) {
  return (
    <span class={css.scale}>
      {from}{" "}
      <span class={css.ramp}>
        {strokes.map(({ colour, width, alpha }, level) => (
          <i key={level} style={{ background: colour, height: `${width}px`, opacity: alpha }} />
        ))}
      </span>{" "}
      {to}
    </span>
  );
}

/** @param {{ chances: Float64Array, strokes: Stroke[] }} props */
function CutKey({ chances, strokes }) {
  const [low = 0, high = 0] = extent(chances);
  const isEven = high - low <= 1e-9 * high;
  // Use enough digits to tell the lowest chance from the highest, which differ very little in the paper's roulette.
  const digits = isEven ? 2 : Math.min(8, Math.max(2, Math.ceil(Math.log10(high / (high - low))) + 1));
  const ends = { low: formatChance(low < high / 1000 ? 0 : low, digits), high: formatChance(high, digits) };
  return (
    <>
      <span>{t(STAGE_TEXT.cutChance)}</span>
      <Ramp strokes={strokes} to={formatChance(Math.min(1, TOP_CUT_LEVEL / chances.length), 2)} />
      <b data-testid="cut-range" data-low={low} data-high={high}>
        {t(isEven ? STAGE_TEXT.cutEven : STAGE_TEXT.cutRange, ends)}
      </b>
    </>
  );
}

/** @param {{ shares: Float32Array, cities: number, strokes: Stroke[] }} props */
function ExposureKey({ shares, cities, strokes }) {
  const count = countSet(shares);
  return (
    <>
      <span>{t(STAGE_TEXT.timeInTour)}</span>
      <Ramp strokes={strokes} to={formatChance(1, 2)} />
      <b data-testid="set-edges" data-value={count}>
        {t(STAGE_TEXT.setEdges, { count: formatCount(count), total: formatCount(cities) })}
      </b>
    </>
  );
}

/** @param {{ range: { low: number, high: number }, strokes: Stroke[] }} props */
function MeritKey({ range: { low, high }, strokes }) {
  return (
    <span>
      {t(INSPECT_TEXT.meritKey)} <Ramp strokes={strokes} from={formatMerit(low, low)} to={formatMerit(high, low)} />
    </span>
  );
}

/** @param {{ differing: Uint8Array, isOptimal: boolean }} props */
function ReferenceKey({ differing, isOptimal }) {
  const count = sum(differing);
  return (
    <>
      <Key kind="block" label={t(isOptimal ? STAGE_TEXT.optimal : STAGE_TEXT.reference)} />
      <span data-testid="differing" data-value={count}>
        {count > 0 && <i class="key" style={{ color: "var(--cut)" }} />}{" "}
        {t(count > 0 ? STAGE_TEXT.differing : STAGE_TEXT.same, { count: formatCount(count) })}
      </span>
    </>
  );
}

/**
 * Why the chosen overlay is not drawn.
 * @param {import("../../../model/playback/session.js").Side} side
 */
function whyMissing({ state, tour }) {
  const { overlay } = settings.value;
  if (overlay === "cuts" && state.method === "chained") return t(OVERLAY_TEXT.noCuts);
  if (overlay === "exposure" && tour.length > MAX_EXPOSURE_CITIES)
    return t(OVERLAY_TEXT.noExposure, { most: formatCount(MAX_EXPOSURE_CITIES) });
  if (overlay !== "reference" || reference.value || proved.value?.length === null) return "";
  const most = formatCount(MAX_REFERENCE_CITIES);
  return t(tour.length > MAX_REFERENCE_CITIES ? OVERLAY_TEXT.noReference : OVERLAY_TEXT.searching, { most });
}

/**
 * The key to what a stage shows, with notes. `stride` is above 1 when only one edge in that many is drawn.
 * @param {{ side: number, stride: number, boxRef: import("preact").Ref<HTMLDivElement>, children?: import("preact").ComponentChildren }} props
 */
export function Legend({ side, stride, boxRef, children }) {
  const scene = sceneOf(side);
  if (!scene || !moment.value) return null;
  const { citiesView, sides } = moment.value;
  const { stop, iteration, method } = sides[side].state;
  const { step, chances, differing, exposure, merit, tour, palette, colour } = scene;
  const isPlain = !chances && !differing && !exposure && !merit?.levels;
  // The inspector's map and the guided path's draw no best tour.
  const namesTours = tour && isPlain && inspector.value === "off" && !pathScene.value;
  const notes = [
    !merit && whyMissing(sides[side]),
    chances && method === "reversal" && sides.length === 1 && t(OVERLAY_TEXT.lopsided),
    citiesView.sketch && t(STAGE_TEXT.sketch),
    stride > 1 && t(STAGE_TEXT.thinned, { stride: formatCount(stride) }),
  ];
  return (
    <div class={css.legend} ref={boxRef} data-testid="legend">
      <p class={isPlain ? css.plain : undefined}>
        {chances && <CutKey chances={chances} strokes={cutStrokes(palette, 2.4)} />}
        {exposure && (
          <ExposureKey
            shares={exposure.shares}
            cities={citiesView.count}
            strokes={exposureStrokes(palette, { colour, width: 3 })}
          />
        )}
        {differing && <ReferenceKey differing={differing} isOptimal={reference.value?.length === optimum.value} />}
        {merit?.levels && <MeritKey range={merit.range} strokes={meritStrokes(palette, 3)} />}
        {merit?.window && (
          <span>
            <i class="key key-block" style={{ borderColor: WINDOW_COLOUR[palette.theme] }} />{" "}
            {t(INSPECT_TEXT.windowKey)}
          </span>
        )}
        {namesTours && (
          <Key
            kind="line"
            colour={colour}
            label={substituteTour.value?.label ?? t(stop ? STAGE_TEXT.result : STAGE_TEXT.current)}
          />
        )}
        {namesTours && !stop && !substituteTour.value && iteration > 0 && showsBest(citiesView) && (
          <Key kind="best" label={t(STAGE_TEXT.best)} />
        )}
        {(scene.own || scene.draft) && <Key kind="own" label={t(STAGE_TEXT.own)} />}
        {step && isPlain && step.block.length > 0 && step.block.length <= MOST_BLOCK_CITIES && (
          <Key kind="block" label={t(step.kind === "block" ? STAGE_TEXT.block : STAGE_TEXT.moved)} />
        )}
        {step && <Key kind="cut" label={t(STAGE_TEXT.cut)} />}
        {step && <Key kind="added" label={t(STAGE_TEXT.added)} />}
        {step?.kind === "kick" && <Key kind="undone" label={t(STAGE_TEXT.undone)} />}
      </p>
      {notes.filter(Boolean).map((note) => (
        <p key={note} class={css.note}>
          {note}
        </p>
      ))}
      {children}
    </div>
  );
}
