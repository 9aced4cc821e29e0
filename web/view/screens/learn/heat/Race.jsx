import { useRef } from "preact/hooks";
import { ANNEALED, GREEDY } from "../../../../model/path/heat.js";
import { HEAT_LABELS } from "../../../../text/path-heat.js";
import { t } from "../../../state/language.js";
import { done } from "../../../state/store.js";
import { useSeeds } from "../engine.js";
import { PlayButton, Row, RunMap } from "../parts.jsx";
import { Scene } from "../Scene.jsx";
import { SeedStrips } from "../SeedStrips.jsx";
import { isAsking } from "../state.js";

const SEEDS = 30;

/** Greedy against annealing on one seed, and then on many. */
export function Race() {
  const hasEnded = useRef(false);
  hasEnded.current ||= done.value && !isAsking.value;
  const [greedy, annealed] = useSeeds([GREEDY, ANNEALED], isAsking.value ? 0 : SEEDS);
  const rows = [
    { label: t(HEAT_LABELS.greedy), colour: "reversal", results: greedy },
    { label: t(HEAT_LABELS.annealing), colour: "rival", results: annealed },
  ];
  const picture = (
    <>
      <Row>
        {rows.map(({ label }, side) => (
          <RunMap key={side} side={side} label={label} />
        ))}
      </Row>
      {hasEnded.current && <SeedStrips rows={rows} count={SEEDS} most={20} />}
    </>
  );
  return <Scene picture={picture} controls={<PlayButton />} isTold={hasEnded.current} />;
}
