/** @import { Method } from "../../../../../wasm/types.js" */
import { LANDSCAPE_METHODS } from "../../../../model/spec/landscape-scope.js";
import { METHOD_TABLE } from "../../../../model/spec/methods.js";
import { FURTHER_LABELS } from "../../../../text/path-further.js";
import { latestAnswer } from "../../../state/landscape.js";
import { t } from "../../../state/language.js";
import { settings } from "../../../state/store.js";
import { Choice } from "../parts.jsx";
import { Scene } from "../Scene.jsx";
import { adjust } from "../state.js";
import { ValleysPicture, valleysReading } from "../ValleysPicture.jsx";

/** The same ten cities under three moves, each with its own valleys and its own hundred greedy runs. */
export function Move() {
  const choose = (/** @type {Method} */ method) => adjust({ method, drop: ["greedy"] });
  const options = LANDSCAPE_METHODS.map((value) => ({
    value,
    label: t(value === "reversal" ? FURTHER_LABELS.reversal : METHOD_TABLE[value].name),
  }));
  return (
    <Scene
      picture={<ValleysPicture zoom={1.12} />}
      controls={
        <Choice label={t(FURTHER_LABELS.move)} options={options} value={settings.value.method} onChange={choose} />
      }
      isTold={latestAnswer.value?.method === "swap"}
      reading={valleysReading()}
      onAnswer={() => choose("swap")}
    />
  );
}
