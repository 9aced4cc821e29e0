import { HEAT_LABELS } from "../../../text/path-heat.js";
import { formatMeasure } from "../../state/format.js";
import { t } from "../../state/language.js";
import { spec } from "../../state/store.js";
import { Slider } from "./parts.jsx";
import { adjust } from "./state.js";

/** The slider is logarithmic, with this many steps to each factor of ten. */
const STEPS_PER_DECADE = 20;

/** The temperature at which the scene's run is held. */
export function heldTemperature() {
  return spec.value.events.find((event) => event.kind === "hold")?.temperature ?? 0;
}

/**
 * Starts the scene's run again, held at another temperature.
 * @param {{ min: number, max: number, onChange?: () => void }} props
 */
export function TemperatureSlider({ min, max, onChange }) {
  const stepOf = (/** @type {number} */ temperature) =>
    Math.round(STEPS_PER_DECADE * Math.log10(Math.max(min, temperature)));
  const hold = (/** @type {number} */ step) => {
    const temperature = Number((10 ** (step / STEPS_PER_DECADE)).toPrecision(2));
    adjust({}, { events: [{ at: 0, kind: "hold", temperature }] });
    onChange?.();
  };
  return (
    <Slider
      label={t(HEAT_LABELS.temperature)}
      min={stepOf(min)}
      max={stepOf(max)}
      value={stepOf(heldTemperature())}
      text={formatMeasure(heldTemperature())}
      onInput={hold}
    />
  );
}
