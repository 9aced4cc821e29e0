/** @import { SeedResult } from "../../../../model/solve/seeds.js" */
import { BLIND, EQUAL_EFFORT, PLAIN, PRINTED, RACES, REFINED, winsOf } from "../../../../model/path/paper.js";
import { TRIAL_TEXT } from "../../../../text/path-paper.js";
import { t } from "../../../state/language.js";
import { Duel } from "../Duel.jsx";
import { useSeeds } from "../engine.js";
import { Scene } from "../Scene.jsx";
import { SeedStrips } from "../SeedStrips.jsx";
import { isAsking } from "../state.js";

/** Three tests of the paper's method. Their seeds run while the reader reads, and are shown once asked for. */

const areIn = (/** @type {SeedResult[][]} */ ...all) => all.every((results) => results.length === RACES);

/** The paper's method as printed against plain annealing, on one seed and then on many. */
export function Evidence() {
  const [plain, printed] = useSeeds([PLAIN, PRINTED], RACES);
  // The next scene opens on these, so they are run ahead of it.
  useSeeds([REFINED], areIn(plain, printed) ? RACES : 0);
  const sides = [
    { label: t(TRIAL_TEXT.plain), results: plain },
    { label: t(TRIAL_TEXT.printed), results: printed },
  ];
  return <Duel sides={sides} count={RACES} values={{ wins: winsOf(printed, plain), count: RACES }} />;
}

/** The refined method against plain annealing, before and after their iterations are made equal. */
export function Effort() {
  const [plain, refined] = useSeeds([PLAIN, REFINED], RACES);
  const [equal] = useSeeds([EQUAL_EFFORT], refined.length);
  const shown = isAsking.value ? [] : equal;
  const rows = [
    { label: t(TRIAL_TEXT.annealing), colour: "reversal", results: plain },
    { label: t(TRIAL_TEXT.refined), colour: "merit", results: refined },
    { label: t(TRIAL_TEXT.patient), colour: "reversal", results: shown },
  ];
  return (
    <Scene
      picture={<SeedStrips rows={rows} count={RACES} most={20} isTall />}
      isTold={areIn(refined, equal)}
      values={{ wins: winsOf(equal, refined), count: RACES }}
      onAnswer={() => {}}
    />
  );
}

/** The refined method against itself with a uniform roulette. */
export function Blind() {
  const [guided, blind] = useSeeds([REFINED, BLIND], RACES);
  const rows = [
    { label: t(TRIAL_TEXT.guided), colour: "merit", results: guided },
    { label: t(TRIAL_TEXT.blind), colour: "merit", results: isAsking.value ? [] : blind },
  ];
  return (
    <Scene
      picture={<SeedStrips rows={rows} count={RACES} most={20} isTall />}
      isTold={areIn(guided, blind)}
      values={{ wins: winsOf(guided, blind), count: RACES }}
      onAnswer={() => {}}
    />
  );
}
