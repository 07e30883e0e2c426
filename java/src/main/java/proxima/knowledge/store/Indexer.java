package proxima.knowledge.store;

import proxima.coq.wire.Wire;

/** Turns a recording into the bytes that predictors read. Several threads may call it at once. */
public interface Indexer {
  /** Returns a number that changes whenever the same recording would give other bytes. */
  int version();

  byte[] index(Wire.Recording recording);
}
