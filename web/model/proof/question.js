/** @import { Question } from "../../../wasm/proof.js" */
/** @import { Cities, Route } from "../../../wasm/types.js" */
import { refusal } from "../../../wasm/input-error.js";
import { MAX_PROOF_CITIES } from "../cities/catalogue.js";
import { faresOf, NO_ROAD, withGapsBarred } from "../cities/roads.js";
import { isSymmetrized, roadsThatDiffer } from "../cities/true-cost.js";

/**
 * What a proof is about: the costs as given, the route's ends, and the roads that no tour may use. With the engine's
 * reduction and checker, this is all that a proof asks us to trust. A missing road's penalty only steers the first tour.
 * @param {Cities} cities
 * @param {Route} route
 * @returns {{ cities: Cities, question: Question }}
 */
export function questionOf(cities, { route, first, last }) {
  if (cities.count > MAX_PROOF_CITIES) {
    throw refusal(`a proof is offered for up to ${MAX_PROOF_CITIES} cities, and there are ${cities.count}`);
  }
  const roads = roadsThatDiffer(cities);
  if (!roads) return { cities, question: { route, first, last, missing: null } };
  const fares = faresOf(roads);
  const missing = new Uint8Array(fares.length).map((_, cell) => Number(fares[cell] === NO_ROAD));
  return {
    cities: isSymmetrized(cities) ? { ...cities, oneWay: true, weights: withGapsBarred(fares).weights } : cities,
    question: { route, first, last, missing },
  };
}
