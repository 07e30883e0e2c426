package proxima.knowledge.index;

import java.nio.ByteBuffer;
import proxima.coq.wire.MalformedMessageException;
import proxima.coq.wire.Wire;
import proxima.knowledge.store.Indexer;

/** Makes a {@link StepIndex} of recorded proofs. */
public final class StepIndexer implements Indexer {
  /**
   * Raise this when features, templates or the layout change. Stored indexes are then made anew.
   */
  private static final int VERSION = 2;

  @Override
  public int version() {
    return VERSION;
  }

  @Override
  public byte[] index(Wire.Recording recording) {
    if (recording.version() > Wire.RECORDING_VERSION) {
      throw new MalformedMessageException(
          "a newer Proxima recorded it, in version " + recording.version() + " of the format");
    }
    IndexWriter writer = new IndexWriter();
    for (byte[] proof : recording.proofs()) {
      writer.add(Wire.decodeProof(proof));
    }
    return writer.finish();
  }

  public static StepIndex ofProof(Wire.Proof proof) {
    IndexWriter writer = new IndexWriter();
    writer.add(proof);
    return new StepIndex(proof.name(), ByteBuffer.wrap(writer.finish()));
  }
}
