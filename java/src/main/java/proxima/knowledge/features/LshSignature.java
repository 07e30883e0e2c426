package proxima.knowledge.features;

/**
 * A goal's path in each tree of the LSH forest (Bawa, Condie and Ganesan, 2005). Each level is a
 * few bits of a min-hash, so two goals share a level about as often as they share a feature.
 */
public final class LshSignature {
  public static final int TREES = 8;
  public static final int LEVELS = 6;
  public static final int LEVEL_BITS = 4;

  private LshSignature() {}

  public static int[] of(GoalFeatures goal) {
    int[] paths = new int[TREES];
    for (int tree = 0; tree < TREES; tree++) {
      paths[tree] = path(goal, tree);
    }
    return paths;
  }

  private static int path(GoalFeatures goal, int tree) {
    int path = 0;
    for (int level = 0; level < LEVELS; level++) {
      int seed = (tree * LEVELS + level + 1) * 0x9E3779B9;
      int least = minHash(goal.channel(channel(tree, level).ordinal()), seed);
      path = (path << LEVEL_BITS) | ((least * 0x2C1B3C6D) >>> (32 - LEVEL_BITS));
    }
    return path;
  }

  /** The conclusion says most about the next step, so few levels look at the hypotheses. */
  private static Channel channel(int tree, int level) {
    if (level == 0 && tree % 2 == 0) {
      return Channel.FORM;
    }
    return level == LEVELS - 1 && tree % 2 == 0 ? Channel.CONTEXT : Channel.CONCLUSION;
  }

  private static int minHash(int[] features, int seed) {
    int least = Integer.MAX_VALUE;
    for (int feature : features) {
      int hash = (feature ^ seed) * 0x85EBCA6B;
      least = Math.min(least, (hash ^ (hash >>> 15)) * 0xC2B2AE35);
    }
    return least;
  }
}
