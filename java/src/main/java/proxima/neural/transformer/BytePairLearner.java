package proxima.neural.transformer;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Learns a {@link Tokenizer} by merging the commonest pair of neighbouring tokens again and again
 * (Sennrich, Haddow and Birch, 2016).
 */
public final class BytePairLearner {
  private record Word(IntArrayList tokens, int uses) {}

  private record Count(long pair, long uses) {}

  private final List<Word> words = new ArrayList<>();
  private final Long2LongOpenHashMap counts = new Long2LongOpenHashMap();
  private final Long2ObjectOpenHashMap<IntOpenHashSet> wordsWith = new Long2ObjectOpenHashMap<>();
  private final LongOpenHashSet changed = new LongOpenHashSet();

  /** This also holds counts that are out of date. They are skipped when they come up. */
  private final PriorityQueue<Count> commonest =
      new PriorityQueue<>(
          Comparator.comparingLong(Count::uses).reversed().thenComparingLong(Count::pair));

  private BytePairLearner() {}

  /** Returns a vocabulary of at most this size. A pair that occurs only once gets no token. */
  public static Tokenizer learn(Stream<String> texts, int size) {
    Map<String, Integer> uses = new TreeMap<>();
    texts.forEach(text -> Tokenizer.words(text).forEach(word -> uses.merge(word, 1, Integer::sum)));
    BytePairLearner learner = new BytePairLearner();
    uses.forEach(
        (word, count) -> {
          learner.words.add(new Word(Tokenizer.bytesOf(word), count));
          learner.count(learner.words.size() - 1, 1);
        });
    return new Tokenizer(learner.merges(size));
  }

  private int[] merges(int size) {
    IntArrayList merges = new IntArrayList();
    for (int token = Tokenizer.FIRST_MERGED; token < size; token++) {
      Count best = takeCommonest();
      if (best == null || best.uses < 2) {
        break;
      }
      merges.add((int) (best.pair >>> Integer.SIZE));
      merges.add((int) best.pair);
      for (int word : wordsWith.get(best.pair).toIntArray()) {
        count(word, -1);
        Tokenizer.merge(words.get(word).tokens, best.pair, token);
        count(word, 1);
      }
    }
    return merges.toIntArray();
  }

  private @Nullable Count takeCommonest() {
    changed.forEach(pair -> commonest.add(new Count(pair, counts.get(pair))));
    changed.clear();
    Count best = commonest.poll();
    while (best != null && best.uses != counts.get(best.pair)) {
      best = commonest.poll();
    }
    return best;
  }

  /** Adds a word's pairs to the counts, or with a sign of -1 takes them off. */
  private void count(int number, int sign) {
    Word word = words.get(number);
    for (int i = 0; i + 1 < word.tokens.size(); i++) {
      long pair = Tokenizer.pair(word.tokens.getInt(i), word.tokens.getInt(i + 1));
      counts.addTo(pair, (long) sign * word.uses);
      changed.add(pair);
      wordsWith.computeIfAbsent(pair, unused -> new IntOpenHashSet()).add(number);
    }
  }
}
