package proxima.knowledge.index;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import proxima.coq.wire.Wire;

/** The finished proofs of the file that Coq is in. */
public final class ProofsAbove {
  private static final class EncodedProof {
    final byte[] encoded;
    @Nullable StepIndex index;
    @Nullable String name;

    EncodedProof(byte[] encoded) {
      this.encoded = encoded;
    }
  }

  private final List<EncodedProof> proofs = new ArrayList<>();

  /** Forgets all but the {@code kept} oldest proofs, as an undo does, and adds encoded new ones. */
  public void update(int kept, List<byte[]> added) {
    proofs.subList(kept, proofs.size()).clear();
    for (byte[] proof : added) {
      proofs.add(new EncodedProof(proof));
    }
  }

  public List<byte[]> encoded() {
    return proofs.stream().map(it -> it.encoded).toList();
  }

  /** Returns the proof that one of the {@link #indexes} was made of. */
  public Wire.Proof proof(StepIndex index) {
    return Wire.decodeProof(
        proofs.stream().filter(it -> it.index == index).findFirst().orElseThrow().encoded);
  }

  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (EncodedProof proof : proofs) {
      if (proof.name == null) {
        proof.name = Wire.decodeProof(proof.encoded).name();
      }
      names.add(proof.name);
    }
    return names;
  }

  /**
   * Returns an index for each proof, from the oldest. If the time runs out, the oldest are left for
   * a later search to index.
   */
  public List<StepIndex> indexes(BooleanSupplier hasTime) {
    List<StepIndex> indexes = new ArrayList<>();
    for (int i = proofs.size() - 1; i >= 0; i--) {
      EncodedProof proof = proofs.get(i);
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
