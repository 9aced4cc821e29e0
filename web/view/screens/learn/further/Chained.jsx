import { ON_THOUSANDS } from "../../../../model/path/further.js";
import { METHOD_TABLE } from "../../../../model/spec/methods.js";
import { PATH_TEXT } from "../../../../text/path.js";
import { FURTHER_LABELS } from "../../../../text/path-further.js";
import { formatCount } from "../../../state/format.js";
import { t } from "../../../state/language.js";
import { done, moment, settings } from "../../../state/store.js";
import { useAnswer } from "../engine.js";
import { Choice, RunMap } from "../parts.jsx";
import { Scene } from "../Scene.jsx";
import { adjust, play, useAutoplay } from "../state.js";
import css from "./further.module.css";

/** The result of block reversal, which stays over the chained method's map to be compared with. */
function ReversalResult() {
  const reversal = { settings: { ...settings.value, ...ON_THOUSANDS.reversal } };
  const result = useAnswer((api) => api.runSeed(reversal, reversal.settings.seed), "");
  return (
    <p class={css.earlier} data-testid="earlier">
      <span>
        <i class="key" /> {t(METHOD_TABLE.reversal.name)},{" "}
        {t(PATH_TEXT.tries, { count: formatCount(ON_THOUSANDS.reversal.budget) })}
      </span>
      <b>{result && formatCount(result.length)}</b>
    </p>
  );
}

/** Block reversal and the chained method, in turn, on the same thousands of cities. */
export function Chained() {
  useAutoplay();
  const state = moment.value?.sides[0].state;
  const options = /** @type {const} */ (["reversal", "chained"]).map((value) => ({
    value,
    label: t(METHOD_TABLE[value].name),
  }));
  const choose = (/** @type {keyof typeof ON_THOUSANDS} */ method) => {
    adjust(ON_THOUSANDS[method]);
    play();
  };
  const chosen = settings.value.method === "chained" ? "chained" : "reversal";
  return (
    <Scene
      picture={
        <>
          {chosen === "chained" && <ReversalResult />}
          <RunMap
            label={`${t(METHOD_TABLE[chosen].name)},`}
            note={t(PATH_TEXT.tries, { count: formatCount(state?.iteration ?? 0) })}
          />
        </>
      }
      controls={<Choice label={t(FURTHER_LABELS.move)} options={options} value={chosen} onChange={choose} />}
      isTold={state?.method === "chained" && state.iteration >= 100}
      reading={state && done.value ? t(PATH_TEXT.map, { length: formatCount(state.bestLength) }) : ""}
    />
  );
}
