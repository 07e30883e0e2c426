package proxima.predict.knn;

import static proxima.knowledge.features.LshSignature.LEVELS;
import static proxima.knowledge.features.LshSignature.LEVEL_BITS;
import static proxima.knowledge.features.LshSignature.TREES;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import proxima.knowledge.index.Corpus;

/**
 * An LSH forest over all steps of a corpus. A tree is the steps sorted by the top of their paths,
 * which one counting sort builds, so that it need not be stored.
 */
final class LshForest {
  private static final int SORTED_LEVELS = 4;
  private static final int LOW_BITS = (LEVELS - SORTED_LEVELS) * LEVEL_BITS;
  private static final int LOW_MASK = (1 << LOW_BITS) - 1;
  private static final int BUCKETS = 1 << (SORTED_LEVELS * LEVEL_BITS);

  /** An entry holds a step above the low levels of its path. Only this many steps fit. */
  static final int CAPACITY = 1 << (Integer.SIZE - LOW_BITS);

  private final int[][] starts = new int[TREES][BUCKETS + 1];
  private final int[][] entries = new int[TREES][];

  LshForest(Corpus corpus) {
    int[] paths = new int[corpus.size()];
    for (int tree = 0; tree < TREES; tree++) {
      for (int part = 0; part < corpus.indexes().size(); part++) {
        corpus.indexes().get(part).copySignatures(tree, paths, corpus.start(part));
      }
      entries[tree] = sort(paths, Math.min(paths.length, CAPACITY), starts[tree]);
    }
  }

  private static int[] sort(int[] paths, int count, int[] starts) {
    for (int step = 0; step < count; step++) {
      starts[(paths[step] >>> LOW_BITS) + 1]++;
    }
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      starts[bucket + 1] += starts[bucket];
    }
    int[] next = starts.clone();
    int[] sorted = new int[count];
    for (int step = 0; step < count; step++) {
      sorted[next[paths[step] >>> LOW_BITS]++] = (step << LOW_BITS) | (paths[step] & LOW_MASK);
    }
    return sorted;
  }

  /**
   * Returns up to {@code wanted} steps before {@code end} that share the most levels with these
   * paths. All trees climb together, and in a crowded leaf the most recent steps come first.
   */
  int[] candidates(int[] paths, int end, int wanted) {
    IntLinkedOpenHashSet found = new IntLinkedOpenHashSet(wanted);
    int share = Math.max(1, wanted / TREES);
    for (int depth = LEVELS; depth > 0; depth--) {
      int ignored = (1 << ((LEVELS - depth) * LEVEL_BITS)) - 1;
      for (int tree = 0; tree < TREES && found.size() < wanted; tree++) {
        collect(tree, paths[tree], ignored, end, Math.min(wanted, found.size() + share), found);
      }
    }
    return found.toIntArray();
  }

  private void collect(
      int tree, int path, int ignored, int end, int wanted, IntLinkedOpenHashSet found) {
    int[] sorted = entries[tree];
    int first = starts[tree][(path & ~ignored) >>> LOW_BITS];
    int compared = LOW_MASK & ~ignored;
    int at = starts[tree][((path | ignored) >>> LOW_BITS) + 1];
    while (--at >= first && found.size() < wanted) {
      int entry = sorted[at];
      if (((entry ^ path) & compared) == 0 && (entry >>> LOW_BITS) < end) {
        found.add(entry >>> LOW_BITS);
      }
    }
  }
}
