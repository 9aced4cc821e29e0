import { useEffect } from "preact/hooks";
import { changePresentation } from "../../../state/actions.js";
import { reducedMotion } from "../../../state/appearance.js";
import { Scene } from "../Scene.jsx";
import { isReady } from "../state.js";
import { reachedLowest, ValleysPicture, valleysReading } from "../ValleysPicture.jsx";

/** The greedy runs have this long to fall and be seen, before the annealed ones follow. */
const PAUSE_MILLISECONDS = 2200;

/** A hundred greedy runs fall into the valleys, and then a hundred annealed ones. */
export function Drops() {
  const [greedy, annealed] = [reachedLowest("greedy"), reachedLowest("annealed")];
  const isHalfway = isReady.value && greedy !== undefined && annealed === undefined;
  useEffect(() => {
    if (!isHalfway) return;
    const dropAnnealed = () => changePresentation({ drop: ["greedy", "annealed"] });
    const timer = setTimeout(dropAnnealed, reducedMotion.value ? 0 : PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [isHalfway]);
  return (
    <Scene
      picture={<ValleysPicture />}
      isTold={greedy !== undefined && annealed !== undefined}
      values={{ greedy: greedy ?? "…", annealed: annealed ?? "…" }}
      reading={valleysReading()}
      onAnswer={() => changePresentation({ drop: ["greedy"] })}
    />
  );
}
