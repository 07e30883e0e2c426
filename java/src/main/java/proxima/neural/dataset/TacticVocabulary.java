package proxima.neural.dataset;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import proxima.coq.step.BaseTactic;
import proxima.coq.step.Step;

/** Counts base tactics, and numbers those that are seen often enough. */
final class TacticVocabulary {
  static final int FEWEST_USES = 6;

  private static final class Tally {
    final BaseTactic tactic;
    int uses;

    Tally(BaseTactic tactic) {
      this.tactic = tactic;
    }
  }

  private final Map<Long, Tally> tallies = new LinkedHashMap<>();
  private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();

  void count(Step step) {
    tallies.computeIfAbsent(BaseTactic.key(step), key -> new Tally(BaseTactic.of(step))).uses++;
  }

  /**
   * Numbers and writes the tactics that were seen often enough. Nothing may be counted afterwards.
   */
  void write(Columns columns) {
    List<Map.Entry<Long, Tally>> kept =
        tallies.entrySet().stream()
            .filter(it -> it.getValue().uses >= FEWEST_USES && it.getValue().tactic.isWellFormed())
            .sorted(Comparator.comparingInt(it -> -it.getValue().uses))
            .toList();
    for (Map.Entry<Long, Tally> entry : kept) {
      numbers.put(entry.getKey().longValue(), numbers.size());
      BaseTactic tactic = entry.getValue().tactic;
      int pattern = columns.text(tactic.pattern());
      columns.add(
          Column.TACTICS, pattern, tactic.arity(), tactic.introduces(), entry.getValue().uses);
    }
  }

  int numberOf(Step step) {
    return numbers.getOrDefault(BaseTactic.key(step), Dataset.NONE);
  }
}
