import { Blocks } from "./Blocks.jsx";
import { Focus } from "./Focus.jsx";
import { Hot } from "./Hot.jsx";
import { Merit } from "./Merit.jsx";
import { Blind, Effort, Evidence } from "./Races.jsx";
import { Roulette } from "./Roulette.jsx";

export const PAPER_VIEWS = {
  hot: Hot,
  merit: Merit,
  roulette: Roulette,
  blocks: Blocks,
  evidence: Evidence,
  effort: Effort,
  blind: Blind,
  focus: Focus,
};
