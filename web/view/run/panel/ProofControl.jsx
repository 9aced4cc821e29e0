/** @import { CitiesView } from "../../../model/cities/cities-view.js" */
/** @import { ProofState } from "../../../model/proof/proof.js" */
import { PROOF_TEXT } from "../../../text/proof.js";
import { bound as heldKarpBound } from "../../state/baselines.js";
import { formatCount, formatLength } from "../../state/format.js";
import { t } from "../../state/language.js";
import { canProve, isAsked, isProving, proof, startProof, stopProof } from "../../state/proof.js";
import { showsList } from "../../state/route.js";
import { citiesView, shows } from "../../state/store.js";
import { showsTools } from "../../state/tools.js";
import css from "./ProofControl.module.css";

/**
 * @param {ProofState} state
 * @param {CitiesView} cities
 */
function describeBounds({ bound, length }, cities) {
  if (!bound) return "";
  const highest = Math.max(bound, heldKarpBound.value ?? 0);
  if (highest === length) return "";
  const values = { bound: formatLength(highest, cities), length: formatLength(length ?? 0, cities) };
  return t(length === null ? PROOF_TEXT.atLeast : PROOF_TEXT.between, values);
}

/** @param {ProofState | null} state */
function describeStatus(state) {
  const { status = "starting", nodes = 0, cuts = 0 } = state ?? {};
  if (status === "proved") return "";
  const isUnderWay = status === "starting" || status === "searching" || status === "checking";
  if (isUnderWay && !isProving.value) return t(state ? PROOF_TEXT.stopped : PROOF_TEXT.offer);
  return t(PROOF_TEXT[status], { nodes: formatCount(nodes), cuts: formatCount(cuts) });
}

/** Starts or stops a proof, and tells how far it has got. An unasked proof goes on unseen. */
export function ProofControl() {
  const cities = citiesView.value;
  const isOffered = shows("tools") && (showsTools.value || showsList.value) && !isProving.value;
  if (!cities || !canProve.value || !(isOffered || isAsked.value)) return null;
  return (
    <p class={css.proof} data-testid="proof" data-bound={proof.value?.bound}>
      <span>
        {proof.value && describeBounds(proof.value, cities)} {describeStatus(proof.value)}
      </span>
      <button type="button" class="outlined" onClick={isProving.value ? stopProof : startProof}>
        {t(isProving.value ? PROOF_TEXT.stop : PROOF_TEXT.prove)}
      </button>
    </p>
  );
}
