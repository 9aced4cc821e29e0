/** @import { Edge } from "../../model/proof/story.js" */
import { crosses, isPartial, JOINT } from "../../model/proof/story.js";
import { STORY_LABELS } from "../../text/proof-story.js";
import { STAGE_TEXT } from "../../text/stage.js";
import { t } from "../state/language.js";
import { proof, proved, story } from "../state/proof.js";
import { citiesView } from "../state/store.js";
import { FigureFrame } from "./FigureFrame.jsx";
import { BranchTree } from "./proof/BranchTree.jsx";
import { ProofMap } from "./proof/ProofMap.jsx";
import css from "./proof/proof.module.css";
import { step, words, writeLength } from "./proof/story-state.js";
import { placed } from "./stage/stage-state.js";

/**
 * The gauge shows only the last stretch up to the tour. It starts at a round length a little below the first bound.
 * @param {number} first
 * @param {number} length
 */
function originOf(first, length) {
  if (first >= length) return 0;
  const unit = 10 ** Math.floor(Math.log10(length - first));
  return Math.max(0, unit * (Math.round(first / unit) - 1));
}

/** With no tour to climb to, any bound fills this share of the gauge. */
const TOKEN_SHARE = 0.15;

const rounded = (/** @type {number} */ gap) => (gap < 100 ? Number(gap.toPrecision(3)) : Math.round(gap));

/** The bound as a bar that climbs to the shortest tour found. Each step so far has left a tick on it. */
function Gauge() {
  const length = proof.value?.length ?? null;
  // The story of a proof that was stopped is up to a second older than its state.
  const isLatest = !step.value || (step.value.kind === "end" && !proved.value);
  const bound = isLatest ? proof.value?.bound || null : (step.value?.bound ?? null);
  const bounds = story.value?.steps.flatMap((each) => (each.bound ? [each.bound] : [])) ?? [];
  const [first = 0] = bounds;
  const origin = length === null ? 0 : originOf(first, length);
  const shareOf = (/** @type {number} */ value) => {
    if (value >= (length ?? Number.POSITIVE_INFINITY)) return 1;
    return length === null ? TOKEN_SHARE : Math.max(0, value - origin) / (length - origin);
  };
  const share = bound === null ? 0 : shareOf(bound);
  const gap =
    bound !== null &&
    length !== null &&
    t(bound < length ? STORY_LABELS.gap : STORY_LABELS.noGap, {
      gap: writeLength(rounded(length - bound)),
    });
  return (
    <div class={css.gauge} data-testid="proof-gauge" data-value={bound}>
      <p>
        {t(bound === null ? STORY_LABELS.noBound : STORY_LABELS.bound)}{" "}
        <b>{bound === null ? t(STORY_LABELS.notYet) : writeLength(bound)}</b>
      </p>
      <p>{gap}</p>
      <p>
        {t(STORY_LABELS.found)} <b>{length === null ? t(STORY_LABELS.none) : writeLength(length)}</b>
      </p>
      <div>
        <span style={{ width: `${100 * share}%` }} />
        {bounds.map((value, i) => shareOf(value) < share && <i key={i} style={{ left: `${100 * shareOf(value)}%` }} />)}
      </div>
      <small>{t(STORY_LABELS.origin, { origin: writeLength(origin) })}</small>
    </div>
  );
}

/** @returns {Edge[]} */
function tourEdges() {
  const tour = [...(proof.value?.tour ?? [])];
  if (placed.value?.open && tour.length > 0) tour.push(JOINT);
  return tour.map((from, i) => ({ from, to: tour[(i + 1) % tour.length], value: 1 }));
}

/** The picture of the step on show, over the gauge. A step with no relaxed solution shows the shortest tour. */
export function ProofFigure() {
  const [cities, shown] = [placed.value, step.value];
  const edges = shown?.edges ?? tourEdges();
  const isDirected = Boolean(citiesView.value?.oneWay || story.value?.isDirected);
  const keys = /** @type {const} */ ([
    ["whole", shown?.edges],
    ["part", edges.some(isPartial)],
    ["crossing", shown?.sets?.some((set) => edges.some((edge) => crosses(edge, set)))],
    ["end", cities?.open && edges.length > 0],
  ]).filter(([, isShown]) => isShown && !shown?.tree);
  return (
    <figure
      class={css.figure}
      data-picture={words.value?.title}
      data-picture-note={t(STORY_LABELS.name)}
      data-step={shown?.kind}
    >
      <FigureFrame zoom={1.1} leastHeight={220}>
        {({ width, height }) =>
          shown?.tree ? (
            <BranchTree
              tree={shown.tree}
              length={proof.value?.length ?? Number.POSITIVE_INFINITY}
              {...{ width, height }}
            />
          ) : (
            cities && <ProofMap placed={cities} step={shown} {...{ edges, isDirected, width, height }} />
          )
        }
      </FigureFrame>
      <p class={css.legend}>
        {keys.map(([name]) => (
          <span key={name}>
            <i data-key={name} /> {t(STORY_LABELS[name])}
          </span>
        ))}
        {citiesView.value?.sketch && <span>{t(STAGE_TEXT.sketch)}</span>}
      </p>
      <Gauge />
    </figure>
  );
}

/** What the step on show says. */
export function StepWords() {
  return words.value?.parts.map((part, i) => (i % 2 ? <b key={i}>{part}</b> : part));
}
