package proxima.search.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;
import proxima.script.Script;
import proxima.script.Script.Admit;
import proxima.search.prover.Prover;
import proxima.search.tidy.run.ProofTree;

/**
 * Some steps from a node, which need not solve it. None of them leaves goals that share an
 * existential variable, so each node here is one goal.
 *
 * @param step null where the sketch ends: with the node's proof if it has one, or else open
 * @param cases one for each child of the step
 */
public record Sketch(OrNode node, @Nullable AndNode step, List<Sketch> cases) {
  static Sketch endingAt(OrNode node) {
    return new Sketch(node, null, List.of());
  }

  /** Returns the proof, with an {@code admit} for each open node. */
  public ProofTree proof(Prover prover) {
    if (step == null && node.isSolved()) {
      return ProofExtractor.proof(node, prover);
    }
    Script tactic = step == null ? new Admit() : prover.parse(step.tactic());
    return new ProofTree(
        tactic, node.first(), true, false, cases.stream().map(it -> it.proof(prover)).toList());
  }

  /** Returns the node at each {@code admit} of the script, in order. */
  public List<OrNode> open() {
    if (step == null) {
      return node.isSolved() ? List.of() : List.of(node);
    }
    return cases.stream().flatMap(it -> it.open().stream()).toList();
  }
}
