/** @import { Message } from "../../../../../wasm/input-error.js" */
/** @import { Theme } from "../../../../model/landscape/figure-parts.js" */
import { range, ticks } from "d3-array";
import { useEffect, useId, useState } from "preact/hooks";

import { RULES, withRule } from "../../../../model/path/further.js";
import { FURTHER_LABELS } from "../../../../text/path-further.js";
import { RULE_TEXT } from "../../../../text/path-heat.js";
import { FigureFrame } from "../../../run/FigureFrame.jsx";
import { formatCount, formatShare } from "../../../state/format.js";
import { sentence, t } from "../../../state/language.js";
import { settings } from "../../../state/store.js";
import drawing from "../drawing.module.css";
import { checkRule, useAnswer, useSeeds } from "../engine.js";
import { Scene } from "../Scene.jsx";
import { SeedStrips, scoreOf } from "../SeedStrips.jsx";
import { adjust } from "../state.js";
import css from "./further.module.css";

const SEEDS = 20;
const TYPING_MILLISECONDS = 500;

/** The curves are drawn for the moment of a run on Europe at which T has fallen to 50. */
const MOMENT = { T: 50, T0: 1280, n: 100, step: 61_000, steps: 100_000 };
const LARGEST_DELTA = 250;
const DELTAS = range(0.5, LARGEST_DELTA, 0.5);

/** @param {{ usual: Float64Array, yours: Float64Array, theme: Theme }} props */
function Curves({ usual, yours, theme: { width, height } }) {
  const box = { left: 46, right: width - 18, top: 34, bottom: height - 40 };
  const x = (/** @type {number} */ delta) => box.left + ((box.right - box.left) * delta) / LARGEST_DELTA;
  const y = (/** @type {number} */ chance) => box.bottom - (box.bottom - box.top) * (chance || 0);
  const curve = (/** @type {Float64Array} */ chances) =>
    `M${DELTAS.map((delta, i) => [x(delta), y(chances[i])]).join(" ")}`;
  return (
    <svg class={drawing.plot} viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
      <path class={drawing.under} d={`${curve(yours)}V${box.bottom}H${box.left}z`} />
      <path class={drawing.axis} d={`M${box.left} ${box.top}V${box.bottom}H${box.right}`} />
      <text x="8" y="18">
        {t(FURTHER_LABELS.chanceAt, { temperature: MOMENT.T })}
      </text>
      <text x={box.right} y={height - 7} text-anchor="end">
        {t(RULE_TEXT.delta)}
      </text>
      {[0, 0.5, 1].map((chance) => (
        <text key={chance} x={box.left - 5} y={y(chance) + 4} text-anchor="end">
          {formatShare(chance)}
        </text>
      ))}
      {ticks(0, LARGEST_DELTA, 5).map((delta) => (
        <text key={delta} x={x(delta)} y={box.bottom + 16} text-anchor="middle">
          {formatCount(delta)}
        </text>
      ))}
      <path class={drawing.curve} d={curve(yours)} />
      <path class={drawing.guide} d={curve(usual)} />
    </svg>
  );
}

/** A field for the formula, and a list of some to try. Text that the engine cannot read stays in the field, and is not run. */
function Editor() {
  const [text, setText] = useState(settings.value.accept);
  const [fault, setFault] = useState(/** @type {Message | null} */ (null));
  const faultId = useId();
  const idea = Object.values(RULES).includes(text) ? text : "";
  useEffect(() => {
    let isLatest = true;
    const apply = async () => {
      const refusal = await checkRule(text);
      if (!isLatest) return;
      setFault(refusal);
      if (!refusal && text !== settings.value.accept) adjust({ accept: text });
    };
    const timer = setTimeout(apply, idea ? 0 : TYPING_MILLISECONDS);
    return () => {
      isLatest = false;
      clearTimeout(timer);
    };
  }, [text]);
  return (
    <div class={css.editor}>
      <select
        aria-label={t(FURTHER_LABELS.ideas)}
        value={idea}
        onChange={({ currentTarget }) => setText(currentTarget.value)}
      >
        {Object.entries(RULES).map(([name, rule]) => (
          <option key={name} value={rule}>
            {t(FURTHER_LABELS[/** @type {keyof typeof RULES} */ (name)])}
          </option>
        ))}
        {!idea && <option value="">{t(FURTHER_LABELS.yours)}</option>}
      </select>
      <input
        type="text"
        value={text}
        aria-label={t(FURTHER_LABELS.formula)}
        aria-invalid={Boolean(fault)}
        aria-describedby={faultId}
        autocapitalize="off"
        autocomplete="off"
        spellcheck={false}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      <p id={faultId} class="fault" role="alert">
        {fault && sentence(fault)}
      </p>
    </div>
  );
}

/** The reader replaces the rule of acceptance, and gets many seeds of it beside the usual rule's. */
export function Formula() {
  const { accept } = settings.value;
  const curves = useAnswer(async (api) => {
    const [usual, yours] = await Promise.all([RULES.usual, accept].map((rule) => api.chances(rule, MOMENT, DELTAS)));
    return { usual, yours };
  }, accept);
  const [usual, yours] = useSeeds([RULES.usual, accept].map(withRule), SEEDS);
  const rows = [
    { label: t(FURTHER_LABELS.usual), colour: "reversal", results: usual },
    { label: t(FURTHER_LABELS.yours), colour: "reversal", results: yours },
  ];
  return (
    <Scene
      picture={
        <>
          <FigureFrame zoom={1.35} leastHeight={150}>
            {(theme) => curves && <Curves {...curves} theme={theme} />}
          </FigureFrame>
          <SeedStrips rows={rows} count={SEEDS} most={15} />
        </>
      }
      controls={<Editor />}
      isTold={accept !== RULES.usual && yours.length === SEEDS}
      values={{ yours: scoreOf(yours, SEEDS) ?? "…", usual: scoreOf(usual, SEEDS) ?? "…" }}
    />
  );
}
