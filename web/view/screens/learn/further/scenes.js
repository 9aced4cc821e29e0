import { Boltzmann } from "./Boltzmann.jsx";
import { Chained } from "./Chained.jsx";
import { Formula } from "./Formula.jsx";
import { Move } from "./Move.jsx";
import { Proof } from "./Proof.jsx";
import { Summary } from "./Summary.jsx";

export const FURTHER_VIEWS = {
  move: Move,
  boltzmann: Boltzmann,
  chained: Chained,
  proof: Proof,
  formula: Formula,
  summary: Summary,
};
