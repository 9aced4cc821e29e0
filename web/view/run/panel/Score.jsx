/** @import { RunState } from "../../../../wasm/types.js" */
/** @import { CitiesView } from "../../../model/cities/cities-view.js" */

import { useRef } from "preact/hooks";
import { distanceWords } from "../../../model/cities/distance-words.js";
import { trueLength } from "../../../model/cities/true-cost.js";
import { percentAbove } from "../../../model/format/percent-above.js";
import { OPTIMUM_TEXT, SCORE_TEXT } from "../../../text/panel.js";
import { PROOF_TEXT } from "../../../text/proof.js";
import { STORY_LABELS } from "../../../text/proof-story.js";
import { setOwnTour } from "../../state/actions.js";
import { bound, reference } from "../../state/baselines.js";
import { formatLength, formatPercent, methodTitle } from "../../state/format.js";
import { language, t } from "../../state/language.js";
import { proved, showProof } from "../../state/proof.js";
import { showsList } from "../../state/route.js";
import { done, moment, playing, settings, shows } from "../../state/store.js";
import { showsTools } from "../../state/tools.js";
import { IconButton } from "../../ui/Icon.jsx";
import { PresetSwitch } from "../controls/PresetSwitch.jsx";
import css from "./Score.module.css";

/**
 * How a tour stands to the optimum, which is published or proved or both.
 * @param {{ cost: number, optimum: number, citiesView: CitiesView, side: number }} props
 */
function AgainstOptimum({ cost, optimum, citiesView, side }) {
  const phrases = citiesView.symmetrized ? OPTIMUM_TEXT.symmetrized : OPTIMUM_TEXT.plain;
  const values = { percent: formatPercent(percentAbove(cost, optimum)), optimum: formatLength(optimum, citiesView) };
  const atOptimum = citiesView.optimum === null ? phrases.proved : SCORE_TEXT.optimal;
  // The first screen has few numbers, so a proved optimum's length waits for the tools or the run's end.
  const isBrief = citiesView.optimum === null && !citiesView.symmetrized && !showsTools.value && !done.value;
  const above = isBrief ? SCORE_TEXT.aboveOptimum : phrases.above;
  const words = t(cost <= optimum ? atOptimum : Number.isFinite(cost) ? above : phrases.alone, values);
  const length = proved.value?.length;
  return (
    <span data-testid="gap">
      {length === undefined || side > 0 ? (
        words
      ) : (
        <span data-testid="proved-length" data-value={length} title={t(PROOF_TEXT.provedHelp, values)}>
          {words}
        </span>
      )}
    </span>
  );
}

/**
 * How good a tour is, as far as anyone knows. The reference tour is compared by the search's `length`. The optimum and
 * the lower bound are on the costs as given, and so are compared by the tour's true `cost`.
 * @param {{ length: number, cost: number, citiesView: CitiesView, side: number }} props
 */
function Gap({ length, cost, citiesView, side }) {
  const { symmetrized } = citiesView;
  const optimum = citiesView.optimum ?? proved.value?.length;
  if (optimum === null) return <span data-testid="no-route">{t(PROOF_TEXT.noRoute)}</span>;
  if (optimum !== undefined)
    return <AgainstOptimum cost={cost} optimum={optimum} citiesView={citiesView} side={side} />;
  // A length that includes the penalty for a missing road cannot be compared with anything.
  if (!Number.isFinite(cost)) return null;
  const floor = cost === 0 ? 0 : bound.value;
  if (floor !== null && cost <= floor)
    return (
      <span data-testid="gap" data-bound={floor}>
        {t(SCORE_TEXT.meetsBound)}
      </span>
    );
  const found = reference.value?.length;
  const limit = floor && {
    bound: formatLength(floor, citiesView),
    percent: formatPercent(percentAbove(cost, floor), "ceil"),
  };
  return (
    <span data-testid="gap" data-bound={floor} data-reference={found}>
      {found ? (
        <span title={t(SCORE_TEXT.referenceHelp, { length: formatLength(found, citiesView) })}>
          {t(length > found ? SCORE_TEXT.aboveReference : SCORE_TEXT.bestFound, {
            percent: formatPercent(percentAbove(length, found)),
          })}
        </span>
      ) : (
        t(limit ? SCORE_TEXT.atMost : SCORE_TEXT.unknown, limit || {})
      )}{" "}
      {limit && (showsTools.value || showsList.value) && (
        <small title={t(SCORE_TEXT.boundHelp, limit)}>
          {t(symmetrized ? SCORE_TEXT.oneWayBound : SCORE_TEXT.bound, limit)}
        </small>
      )}
    </span>
  );
}

/** The way to "Show why". On the first screen it waits for the run's end. */
function WhyOptimal() {
  if (!proved.value || !shows("step") || !(done.value || showsTools.value || showsList.value)) return null;
  return (
    <>
      {" "}
      <button type="button" class={`link ${css.why}`} data-testid="show-how" onClick={() => showProof(true)}>
        {t(STORY_LABELS.why)}
      </button>
    </>
  );
}

/** @param {{ side: number, isNamed?: boolean }} props */
export function BestLength({ side, isNamed = false }) {
  const shown = moment.value?.sides[side];
  if (!moment.value || !shown) return <p class={css.best} />;
  const length = shown.state.bestLength;
  return (
    <p class={css.best}>
      {/* Once the run has ended, the large number above says the same. */}
      <span class={isNamed && shown.state.stop ? "visually-hidden" : undefined}>
        {isNamed && `${t(SCORE_TEXT.best)} `}
        <b data-testid={side === 0 ? "best-length" : "best-length-b"} data-value={length}>
          {formatLength(length, moment.value.citiesView)}
        </b>
        {isNamed && ":"}
      </span>{" "}
      <Gap length={length} cost={trueLength(length, shown)} citiesView={moment.value.citiesView} side={side} />
      {side === 0 && <WhyOptimal />}
    </p>
  );
}

/** @param {{ citiesView: CitiesView, best: number }} props */
function OwnTour({ citiesView, best }) {
  if (!citiesView.own) return null;
  const { tour, length, isRearranged } = citiesView.own;
  const phrase = length === best ? SCORE_TEXT.ownTies : length < best ? SCORE_TEXT.ownWins : SCORE_TEXT.ownLoses;
  const percent = formatPercent(-percentAbove(Math.min(length, best), Math.max(length, best)));
  const comparison = Number.isFinite(best) ? phrase : SCORE_TEXT.ownAlone;
  return (
    <p class={css.ownTour} data-testid="own-tour" data-value={length}>
      <span>
        {Number.isFinite(length)
          ? t(comparison, { length: formatLength(length, citiesView), percent })
          : t(SCORE_TEXT.ownForbidden)}
        {isRearranged && ` ${t(SCORE_TEXT.ownRearranged)}`}
      </span>
      {settings.value.start !== "tour" && (
        <button type="button" onClick={() => setOwnTour(tour, "tour")}>
          {t(SCORE_TEXT.startFromOwn)}
        </button>
      )}
      <IconButton icon="close" label={t(SCORE_TEXT.removeOwn)} onClick={() => setOwnTour(null)} />
    </p>
  );
}

/**
 * The length of the tour on the map, with an arrow for its latest change. A run that has ended shows its best tour.
 * @param {{ state: RunState, citiesView: CitiesView }} props
 */
function CurrentLength({ state, citiesView }) {
  const length = state.stop ? state.bestLength : state.length;
  const last = useRef({ iteration: 0, length, trend: 0 });
  if (state.iteration !== last.current.iteration) {
    // After a jump along the timeline, the change since the last frame would say nothing of the run.
    const followsOn = playing.peek()
      ? state.iteration > last.current.iteration
      : state.iteration === last.current.iteration + 1;
    const trend = followsOn ? Math.sign(length - last.current.length) : 0;
    last.current = { iteration: state.iteration, length, trend };
  }
  const trend = state.stop || state.iteration === 0 ? 0 : last.current.trend;
  // While the tour is changing, the arrow has this room.
  const distances = trend === 0 && !playing.value && distanceWords(citiesView, language.value);
  return (
    <p class={css.current}>
      <b data-testid="current-length" data-value={length}>
        {formatLength(length, citiesView)}
      </b>{" "}
      {distances && (
        <small data-testid="distances" title={distances.sentence}>
          {distances.brief}
        </small>
      )}
      {trend !== 0 && (
        <small data-trend={trend > 0 ? "up" : "down"}>
          {trend > 0 ? "▲" : "▼"} {t(trend > 0 ? SCORE_TEXT.longer : SCORE_TEXT.shorter)}
        </small>
      )}
    </p>
  );
}

/**
 * The tour's present length in large type, and under it the run's best so far.
 * @param {{ compact?: boolean }} props `compact` puts them on one line.
 */
export function Score({ compact = false }) {
  const now = moment.value;
  const state = now?.sides[0].state;
  return (
    <div class={compact ? `${css.score} ${css.compact}` : css.score}>
      <h2>{t(state?.stop ? SCORE_TEXT.result : SCORE_TEXT.current)}</h2>
      {now && state ? <CurrentLength state={state} citiesView={now.citiesView} /> : <p class={css.current} />}
      <BestLength side={0} isNamed />
      {!compact && state && (
        <div class={css.inCharge}>
          {!shows("step") && <p>{methodTitle(state.method, settings.value)}</p>}
          {state.method !== "chained" && <PresetSwitch />}
        </div>
      )}
      {now && state && <OwnTour citiesView={now.citiesView} best={trueLength(state.bestLength, now.sides[0])} />}
    </div>
  );
}
