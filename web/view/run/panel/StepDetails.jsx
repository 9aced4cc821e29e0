/** @import { Method, Step } from "../../../../wasm/types.js" */
import { FORMULA_TEXT } from "../../../text/formulas.js";
import { BLOCK_SIZE_TEXT } from "../../../text/inspect.js";
import { STEP_TEXT } from "../../../text/panel.js";
import { cityName, formatCount, formatMeasure, formatNumber } from "../../state/format.js";
import { t } from "../../state/language.js";
import { formulas, moment, settings } from "../../state/store.js";
import css from "./explanation.module.css";

/** A step that needs more decimals than this has its lengths written to four significant digits instead. */
const MOST_DECIMALS = 8;

/**
 * The number of decimals for all of a step's lengths: enough to show its Δ, so that the sum can be checked.
 * @param {Step} step
 */
function decimalsOf({ delta, move }) {
  const smallest = Math.max(Math.abs(delta) || move.addedLength, 1e-6 * move.addedLength) || 1;
  return Math.max(0, 2 - Math.floor(Math.log10(smallest)));
}

/**
 * What a step pays, on one-way costs, for the edges that it keeps but travels backwards.
 * @param {Step} step
 */
const turningOf = ({ kind, move }) => (kind === "kick" ? 0 : move.turning);

/**
 * Whether the terms of Δ, rounded as they are shown, add up to Δ as it is shown.
 * @param {Step} step
 */
function addsUp(step) {
  const { kind, move, repair, delta } = step;
  const decimals = decimalsOf(step);
  const round = (/** @type {number} */ length) => Math.sign(length) * Math.round(Math.abs(length) * 10 ** decimals);
  const [a, b] = kind === "kick" ? [move.delta, repair.delta] : [move.addedLength, -move.removedLength];
  return decimals <= MOST_DECIMALS && round(a) + round(b) + round(turningOf(step)) === round(delta);
}

/** @param {Step} step */
function lengthFormat(step) {
  const decimals = decimalsOf(step);
  const options = { maximumFractionDigits: Math.min(20, decimals) };
  return (/** @type {number} */ length, signed = false) =>
    (signed && length > 0 ? "+" : "") +
    (decimals > MOST_DECIMALS ? formatMeasure(length, 4) : formatNumber(length, options));
}

/**
 * @param {Step} step
 * @param {Method} method
 */
function describe({ kind, block, move, repair }, method) {
  if (kind === "kick")
    return t(STEP_TEXT.kick, { kicked: move.removed.length / 2, repaired: repair.removed.length / 2 });
  const [first, last] = [block[0], block[block.length - 1]].map(cityName);
  const values = { count: formatCount(block.length), first, last, focus: settings.value.focus };
  if (kind === "swap") return t(STEP_TEXT.swap, values);
  if (kind === "compound") return t(FORMULA_TEXT.compound, { count: move.removed.length / 2 });
  if (kind === "insertion" && method !== "neighbour")
    return t(block.length > 1 ? FORMULA_TEXT.stretch : STEP_TEXT.insertion, values);
  if (method === "local-merit") return t(STEP_TEXT.aimed, values);
  if (method !== "neighbour") return t(STEP_TEXT.block, values);
  return t(
    kind === "block" ? STEP_TEXT.nearBlock : block.length > 1 ? STEP_TEXT.nearStretch : STEP_TEXT.nearCity,
    values,
  );
}

/**
 * Why a merit-guided block is not of the L cities that the schedule names.
 * @param {Step} step
 */
function explainSize(step) {
  const choice = moment.value?.sides.find((side) => side.step === step)?.choice;
  if (!choice) return "";
  const { size, before, after } = choice;
  const values = { size: formatCount(size), window: formatCount(before.window), next: formatCount(after.window) };
  const reasons = [
    size < before.window && BLOCK_SIZE_TEXT.drawn,
    step.block.length !== size && BLOCK_SIZE_TEXT.rest,
    after.window !== before.window && BLOCK_SIZE_TEXT.changed,
  ];
  return reasons.map((reason) => (reason ? ` ${t(reason, values)}` : "")).join("");
}

/** @param {{ step: Step, method: Method }} props */
function Proposal({ step, method }) {
  const { kind, move, repair, delta } = step;
  const format = lengthFormat(step);
  if (kind === "build") {
    return (
      <>
        <p>{t(STEP_TEXT.build)}</p>
        <p class={css.formula} data-testid="formula">
          Δ = <b>{format(delta, true)}</b>
        </p>
      </>
    );
  }
  const turning = turningOf(step);
  const isKick = kind === "kick";
  const terms = isKick
    ? [
        format(move.delta, true),
        t(STEP_TEXT.kickDelta),
        repair.delta > 0 ? "+" : "−",
        format(Math.abs(repair.delta)),
        t(STEP_TEXT.repairDelta),
      ]
    : [format(move.addedLength), t(STEP_TEXT.added), "−", format(move.removedLength), t(STEP_TEXT.cut)];
  return (
    <>
      <p>
        {describe(step, method)}
        {turning !== 0 && kind === "block" && ` ${t(turning > 0 ? STEP_TEXT.turningCosts : STEP_TEXT.turningSaves)}`}
        <small class="quiet">{explainSize(step)}</small>
      </p>
      <p class={css.formula} data-testid="formula">
        Δ = {terms[0]} <small>{terms[1]}</small> {terms[2]} {terms[3]} <small>{terms[4]}</small>{" "}
        {turning !== 0 && (
          <span data-testid="turning" data-value={turning}>
            {turning > 0 ? "+" : "−"} {format(Math.abs(turning))} <small>{t(STEP_TEXT.turning)}</small>{" "}
          </span>
        )}
        {addsUp(step) ? "=" : "≈"}
        {turning === 0 ? " " : "\u00a0"}
        <b>{format(delta, true)}</b>
      </p>
    </>
  );
}

/** @param {{ step: Step, draw: number }} props */
function AcceptanceTest({ step, draw }) {
  const { delta, temperature, probability } = step;
  // Enough digits to show which of the two is larger.
  const digits = [2, 3, 4, 6].find((count) => draw.toPrecision(count) !== probability.toPrecision(count)) ?? 12;
  const chance = formatMeasure(probability, Math.max(2, digits));
  const values = { delta: lengthFormat(step)(delta), temperature: formatMeasure(temperature), ...formulas.value };
  const rule = values.accept
    ? t(FORMULA_TEXT.chance, values)
    : `exp(−Δ/T) = exp(−${values.delta}/${values.temperature}) =`;
  return (
    <>
      <p class={css.formula} data-testid="formula">
        {rule} <b>{chance}</b>
      </p>
      <div class={css.draw}>
        <div class={css.odds} aria-hidden="true">
          <i style={{ width: `${100 * probability}%` }} />
          <u style={{ left: `${100 * draw}%` }} />
        </div>
        <span>{t(STEP_TEXT.chance, { probability: chance })}</span>
        <span>▲ {t(STEP_TEXT.draw, { draw: formatMeasure(draw, digits) })}</span>
      </div>
    </>
  );
}

/**
 * One iteration, from proposal to verdict.
 * @param {{ step: Step, method: Method }} props
 */
export function StepDetails({ step, method }) {
  const { delta, draw, accepted, probability, temperature } = step;
  if (step.kind === "idle") return <p data-testid="step">{t(STEP_TEXT.nothing)}</p>;
  const reason = delta > 0 ? STEP_TEXT[accepted ? "uphill" : "refused"] : STEP_TEXT[delta < 0 ? "shorter" : "tie"];
  return (
    <div
      class={css.details}
      data-testid="step"
      data-delta={delta}
      data-temperature={temperature}
      data-probability={probability}
      data-draw={draw}
      data-accepted={accepted ? "yes" : "no"}
    >
      <Proposal step={step} method={method} />
      {draw !== null && <AcceptanceTest step={step} draw={draw} />}
      <p>
        <b>
          {accepted ? "✓" : "✕"} {t(accepted ? STEP_TEXT.accepted : STEP_TEXT.rejected)}.
        </b>{" "}
        {t(reason)}
      </p>
    </div>
  );
}
