package proxima.knowledge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import proxima.wire.Wire;

/** The finished proofs of the file that Coq is in. */
public final class ProofsAbove {
  private static final class Proof {
    final byte[] encoded;
    @Nullable StepIndex index;
    @Nullable String name;

    Proof(byte[] encoded) {
      this.encoded = encoded;
    }
  }

  private final List<Proof> proofs = new ArrayList<>();

  /** Forgets all but the {@code kept} oldest proofs, as an undo does, and adds encoded new ones. */
  public void update(int kept, List<byte[]> added) {
    proofs.subList(kept, proofs.size()).clear();
    for (byte[] proof : added) {
      proofs.add(new Proof(proof));
    }
  }

  /** From the oldest. */
  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (Proof proof : proofs) {
      if (proof.name == null) {
        proof.name = Wire.decodeProof(proof.encoded).name();
      }
      names.add(proof.name);
    }
    return names;
  }

  /** From the oldest. If the time runs out, the oldest are left for a later search to index. */
  public List<StepIndex> indexes(BooleanSupplier hasTime) {
    List<StepIndex> indexes = new ArrayList<>();
    for (int i = proofs.size() - 1; i >= 0; i--) {
      Proof proof = proofs.get(i);
      if (proof.index == null && hasTime.getAsBoolean()) {
        proof.index = StepIndexer.ofProof(Wire.decodeProof(proof.encoded));
      }
      if (proof.index != null) {
        indexes.add(proof.index);
      }
    }
    Collections.reverse(indexes);
    return indexes;
  }
}
