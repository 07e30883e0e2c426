package proxima.knowledge.index;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import proxima.coq.step.ProofBuilder;
import proxima.coq.wire.Wire;

class ProofsAboveTest {
  private final ProofsAbove above = new ProofsAbove();

  private static List<byte[]> proofs(String... names) {
    ProofBuilder proofs = new ProofBuilder();
    proofs.step(proofs.terms.goal(proofs.terms.constant("claim")), "auto");
    return Stream.of(names).map(name -> Wire.encodeProof(proofs.proof(name))).toList();
  }

  private List<String> indexedWithTimeFor(int proofs) {
    AtomicInteger left = new AtomicInteger(proofs);
    return above.indexes(() -> left.getAndDecrement() > 0).stream().map(StepIndex::source).toList();
  }

  @Test
  void anUndoForgets() {
    above.update(0, proofs("a", "b", "c"));
    assertEquals(List.of("a", "b", "c"), indexedWithTimeFor(9));
    above.update(1, proofs("d"));
    assertEquals(List.of("a", "d"), indexedWithTimeFor(9));
  }

  @Test
  void aShortSearchIndexesTheNearestProofsAndTheNextGoesOn() {
    above.update(0, proofs("a", "b", "c"));
    assertEquals(List.of("b", "c"), indexedWithTimeFor(2));
    assertEquals(List.of("a", "b", "c"), indexedWithTimeFor(1));
  }
}
