package proxima.app.prove;

import java.util.List;
import java.util.Optional;
import proxima.coq.wire.Wire;

/**
 * What Coq says of one edited proof. A part that it gave no answer for is empty.
 *
 * @param assumptions the axioms and admitted lemmas under a whole proof
 */
record Inspection(
    ProofEdit proofEdit, Optional<List<String>> assumptions, Optional<Wire.Effects> effects) {
  /** Returns the edit, with its plain steps if the theorem keeps its type with those. */
  ProofEdit shortest() {
    boolean keepsType =
        effects
            .filter(it -> !it.hasDefaultUsing())
            .map(Wire.Effects::variables)
            .equals(proofEdit.taskResult().sectionVariables());
    return keepsType ? proofEdit.withPlainSteps() : proofEdit;
  }

  /**
   * Returns whether another file could tell the new proof from the admitted one. Data now computes,
   * an obligation loses the arguments that it does not use, and a {@code Let} stops being an axiom.
   */
  boolean isVisible() {
    return proofEdit.isWhole()
        && (proofEdit.taskResult().isData()
            || proofEdit.proof().isObligation()
            || proofEdit.proof().keyword().equals("Let")
            || effects
                .map(it -> it.constrainsUniverses() || !it.keepsAdmittedVariables())
                .orElse(true));
  }
}
