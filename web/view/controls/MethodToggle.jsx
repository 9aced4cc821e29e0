/** @import { Method } from "../../../wasm/types.js" */
import { useId } from "preact/hooks";
import { METHOD_TABLE, METHODS } from "../../model/methods.js";
import { t } from "../state/language.js";
import css from "./MethodToggle.module.css";

/** @param {{ label: string, value: Method, onChoose: (method: Method) => void }} props */
export function MethodToggle({ label, value, onChoose }) {
  const group = useId();
  return (
    <div class={`segmented ${css.methods}`} role="radiogroup" aria-label={label}>
      {METHODS.map((method) => (
        <label key={method} style={{ "--accent": `var(--${method})` }}>
          <input type="radio" name={group} checked={method === value} onChange={() => onChoose(method)} />
          <span>{t(METHOD_TABLE[method].name)}</span>
        </label>
      ))}
    </div>
  );
}
