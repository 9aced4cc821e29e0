import { ANNEALED, GREEDY } from "../../../../model/path/heat.js";
import { HEAT_LABELS } from "../../../../text/path-heat.js";
import { t } from "../../../state/language.js";
import { Duel } from "../Duel.jsx";
import { useSeeds } from "../engine.js";
import { isAsking } from "../state.js";

const SEEDS = 30;

/** Greedy against annealing on one seed, and then on many. */
export function Race() {
  const [greedy, annealed] = useSeeds([GREEDY, ANNEALED], isAsking.value ? 0 : SEEDS);
  const sides = [
    { label: t(HEAT_LABELS.greedy), results: greedy },
    { label: t(HEAT_LABELS.annealing), results: annealed },
  ];
  return <Duel sides={sides} count={SEEDS} />;
}
