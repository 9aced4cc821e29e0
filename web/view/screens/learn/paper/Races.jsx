/** @import { SeedResult } from "../../../../model/solve/seeds.js" */
/** @import { Phrase } from "../../../../text/phrase.js" */
import { mean } from "d3-array";
import { useState } from "preact/hooks";
import { BLIND, EQUAL_EFFORT, PLAIN, PRINTED, RACES, REFINED, winsOf } from "../../../../model/path/paper.js";
import { TRIAL_TEXT } from "../../../../text/path-paper.js";
import { formatNumber } from "../../../state/format.js";
import { t } from "../../../state/language.js";
import { useSeeds } from "../engine.js";
import { Row, RunMap } from "../parts.jsx";
import { Scene } from "../Scene.jsx";
import { SeedStrips } from "../SeedStrips.jsx";
import { isAsking } from "../state.js";

/** Three tests of the paper's method. Their seeds run while the reader reads, and are shown once asked for. */

const areIn = (/** @type {SeedResult[][]} */ ...all) => all.every((results) => results.length === RACES);

/** The paper's method as printed against plain annealing, on one seed and then on many. */
export function Evidence() {
  const [hasSeeds, setHasSeeds] = useState(false);
  const [plain, printed] = useSeeds([PLAIN, PRINTED], RACES);
  // The next scene opens on these, so they are run ahead of it.
  useSeeds([REFINED], areIn(plain, printed) ? RACES : 0);
  const rows = [
    { label: t(TRIAL_TEXT.plain), colour: "reversal", results: plain },
    { label: t(TRIAL_TEXT.printed), colour: "merit", results: printed },
  ];
  return (
    <Scene
      picture={
        <>
          <Row>
            {rows.map(({ label }, side) => (
              <RunMap key={side} side={side} label={label} />
            ))}
          </Row>
          {hasSeeds && <SeedStrips rows={rows} count={RACES} most={20} />}
        </>
      }
      controls={
        <button type="button" aria-pressed={hasSeeds} onClick={() => setHasSeeds(!hasSeeds)}>
          {t(TRIAL_TEXT.addSeeds, { count: RACES })}
        </button>
      }
      isTold={hasSeeds && areIn(plain, printed)}
      values={{ wins: winsOf(printed, plain), count: RACES }}
    />
  );
}

/**
 * A contender's name, and once its seeds are in, the tries that it takes on average.
 * @param {Phrase} name
 * @param {SeedResult[]} results
 */
function withTries(name, results) {
  const count = formatNumber(mean(results, ({ iterations }) => iterations) ?? 0, { maximumSignificantDigits: 2 });
  return areIn(results) ? t(TRIAL_TEXT.spent, { name: t(name), count }) : t(name);
}

/** The refined method against plain annealing, before and after their iterations are made equal. */
export function Effort() {
  const [plain, refined] = useSeeds([PLAIN, REFINED], RACES);
  const [equal] = useSeeds([EQUAL_EFFORT], refined.length);
  const shown = isAsking.value ? [] : equal;
  const rows = [
    { label: withTries(TRIAL_TEXT.annealing, plain), colour: "reversal", results: plain },
    { label: withTries(TRIAL_TEXT.refined, refined), colour: "merit", results: refined },
    { label: withTries(TRIAL_TEXT.patient, shown), colour: "reversal", results: shown },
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
    { label: t(TRIAL_TEXT.blind), colour: "muted", results: isAsking.value ? [] : blind },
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
