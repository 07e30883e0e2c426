package proxima.coq.graph;

/** Hashes that are the same in every run and release, as stored features rest on them. */
public final class Hashing {
  private Hashing() {}

  /** Combines two hashes, in a way that depends on their order. The constants are SplitMix64's. */
  public static long mix(long first, long second) {
    long hash = (first ^ 0x9E3779B97F4A7C15L) * 0xBF58476D1CE4E5B9L;
    hash = (hash ^ (hash >>> 29) ^ second) * 0x94D049BB133111EBL;
    return hash ^ (hash >>> 31);
  }

  public static long mix(long first, long second, long third) {
    return mix(mix(first, second), third);
  }

  public static long of(String text) {
    long hash = text.length();
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x100000001B3L;
    }
    return mix(hash, 0);
  }
}
