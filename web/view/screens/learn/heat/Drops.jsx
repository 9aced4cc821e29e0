import { HEAT_LABELS } from "../../../../text/path-heat.js";
import { changePresentation } from "../../../state/actions.js";
import { t } from "../../../state/language.js";
import { settings } from "../../../state/store.js";
import { Scene } from "../Scene.jsx";
import { reachedLowest, ValleysPicture, valleysReading } from "../ValleysPicture.jsx";

/** A hundred greedy runs fall into the valleys, and then a hundred annealed ones. */
export function Drops() {
  const greedy = reachedLowest("greedy");
  const isAnnealed = settings.value.drop.includes("annealed");
  const toggle = () => changePresentation({ drop: isAnnealed ? ["greedy"] : ["greedy", "annealed"] });
  return (
    <Scene
      picture={<ValleysPicture />}
      controls={
        <button type="button" aria-pressed={isAnnealed} onClick={toggle}>
          {t(HEAT_LABELS.dropAnnealed)}
        </button>
      }
      isTold={greedy !== undefined}
      values={{ greedy: greedy ?? "" }}
      reading={valleysReading()}
      onAnswer={() => changePresentation({ drop: ["greedy"] })}
    />
  );
}
