/** @import { Theme } from "../../../../model/landscape/figure-parts.js" */
import { range, ticks } from "d3-array";
import { useState } from "preact/hooks";
import { wrapText } from "../../../../model/drawing/svg.js";
import { RULE_ITERATIONS } from "../../../../model/path/heat.js";
import { RULE_TEXT } from "../../../../text/path-heat.js";
import { FigureFrame } from "../../../run/FigureFrame.jsx";
import { formatCount, formatMeasure, formatShare } from "../../../state/format.js";
import { t } from "../../../state/language.js";
import { spec } from "../../../state/store.js";
import css from "../drawing.module.css";
import { useAnswer } from "../engine.js";
import { Scene } from "../Scene.jsx";
import { heldTemperature, TemperatureSlider } from "../TemperatureSlider.jsx";

/** The axis of Δ reaches beyond the largest that a reversal of these cities can make. */
const DELTAS = { least: -300, most: 1600 };

/** @typedef {{ delta: number, draw: number, accepted: boolean }} Proposal */

/** @param {{ temperature: number, proposals: Proposal[], theme: Theme }} props */
function RuleFigure({ temperature, proposals, theme: { width, height } }) {
  const box = { left: 44, right: width - 14, top: 52, bottom: height - 42 };
  const x = (/** @type {number} */ delta) =>
    box.left + ((box.right - box.left) * (delta - DELTAS.least)) / (DELTAS.most - DELTAS.least);
  const y = (/** @type {number} */ chance) => box.bottom - (box.bottom - box.top) * chance;
  // The points crowd towards Δ = 0, where a cold curve is steep.
  const points = range(81).map((i) => DELTAS.most * (i / 80) ** 3);
  const curve = `M${box.left} ${box.top}L${points.map((delta) => [x(delta), y(delta > 0 ? Math.exp(-delta / temperature) : 1)]).join(" ")}`;
  const accepted = proposals.filter((proposal) => proposal.accepted).length;
  const mark = { x: x(temperature), y: y(1 / Math.E) };
  const isMarkLate = mark.x > 0.7 * width;
  return (
    <svg class={css.plot} viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
      <path class={css.under} d={`${curve}V${box.bottom}H${box.left}z`} />
      <path class={css.axis} d={`M${box.left} ${box.bottom}H${box.right}M${x(0)} ${box.top}V${box.bottom}`} />
      <text x="8" y="18">
        {t(RULE_TEXT.chance)}
      </text>
      <text x={box.right} y={height - 7} text-anchor="end">
        {t(RULE_TEXT.delta)}
      </text>
      {[0, 0.5, 1].map((chance) => (
        <text key={chance} x={box.left - 5} y={y(chance) + 4} text-anchor="end">
          {formatShare(chance)}
        </text>
      ))}
      {ticks(0, DELTAS.most, 4).map((delta) => (
        <text key={delta} x={x(delta)} y={box.bottom + 16} text-anchor="middle">
          {formatCount(delta)}
        </text>
      ))}
      {wrapText(t(RULE_TEXT.shorter), 60).map((line, i) => (
        <text
          key={line}
          x={(box.left + x(0)) / 2}
          y={y(0.8) + 14 * i}
          text-anchor="middle"
          font-size={width < 500 ? 10 : 12}
        >
          {line}
        </text>
      ))}
      <g key={temperature} class={css.tries}>
        {proposals.map(({ delta, draw, accepted }, turn) => (
          <circle
            key={turn}
            class={accepted ? css.accepted : css.rejected}
            cx={x(delta)}
            cy={y(draw)}
            r="3.2"
            style={{ "--turn": turn }}
          />
        ))}
      </g>
      <path class={css.curve} d={curve} />
      <path class={css.guide} d={`M${mark.x} ${box.bottom}V${mark.y}`} />
      <circle class={css.mark} cx={mark.x} cy={mark.y} r="5" />
      <text
        class={css.note}
        x={mark.x + (isMarkLate ? -9 : 9)}
        y={mark.y + (isMarkLate ? 18 : -8)}
        text-anchor={isMarkLate ? "end" : "start"}
      >
        {t(RULE_TEXT.atT, { chance: formatShare(1 / Math.E) })}
      </text>
      {[accepted, proposals.length - accepted].map((count, i) => (
        <g key={i} transform={`translate(${box.right - 262 + 135 * i} 38)`}>
          <circle class={i ? css.rejected : css.accepted} cy="-4" r="4" />
          <text class={css.note} x="9">
            {t(i ? RULE_TEXT.rejected : RULE_TEXT.accepted, { count })}
          </text>
        </g>
      ))}
    </svg>
  );
}

/** The Metropolis rule as a curve, with the proposals of a run that is held at the slider's temperature. */
export function Rule() {
  const [hasMoved, setMoved] = useState(false);
  const temperature = heldTemperature();
  const { settings, events } = spec.value;
  const answer = useAnswer(
    async (api) => ({ temperature, proposals: await api.uphillProposals({ settings, events }, RULE_ITERATIONS) }),
    String(temperature),
  );
  const counts = answer && {
    temperature: formatMeasure(answer.temperature),
    count: answer.proposals.length,
    accepted: answer.proposals.filter(({ accepted }) => accepted).length,
  };
  return (
    <Scene
      picture={<FigureFrame zoom={1.35}>{(theme) => answer && <RuleFigure {...answer} theme={theme} />}</FigureFrame>}
      controls={<TemperatureSlider min={10} max={1600} onChange={() => setMoved(true)} />}
      isTold={hasMoved}
      reading={counts ? t(RULE_TEXT.reading, counts) : ""}
    />
  );
}
