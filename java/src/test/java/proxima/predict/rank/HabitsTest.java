package proxima.predict.rank;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.neural.ranker.Features;

class HabitsTest {
  private static Tactic apply(String lemma) {
    return Tactic.of("apply $", new Argument.Global(lemma));
  }

  private static StepStatistics.Precedent proof(double likeness, String... lemmas) {
    int[] keys = Stream.of(lemmas).mapToInt(ProofOutline::key).toArray();
    int[] verbs = IntStream.of(keys).map(unused -> "apply".hashCode()).toArray();
    return new StepStatistics.Precedent(
        new ProofOutline(verbs, verbs, keys, new IntOpenHashSet(keys)), likeness);
  }

  private static double value(Features.Builder built, int feature) {
    Features features = built.build();
    return IntStream.range(0, features.size())
        .filter(i -> features.feature(i) == feature)
        .mapToDouble(features::value)
        .sum();
  }

  private static double of(StepStatistics habits, String lemma, String feature) {
    Features.Builder features = new Features.Builder();
    habits.describe(apply(lemma), features);
    return value(features, feature.hashCode());
  }

  private static double following(StepStatistics habits, String last, String next) {
    Features.Builder features = new Features.Builder();
    habits.describeSequence(apply(last), apply(next), features);
    return value(features, Features.of("has followed", 3));
  }

  @Test
  void aLikeTheoremVotesMoreThanANewerOne() {
    StepStatistics habits = new StepStatistics(List.of(proof(1.2, "a"), proof(0.3, "b")));
    assertTrue(
        of(habits, "a", "votes of like theorems") > 10 * of(habits, "b", "votes of like theorems"));
    assertTrue(of(habits, "b", "cited lately") > of(habits, "a", "cited lately"));
    assertEquals(0, of(habits, "c", "cited lately"));
  }

  @Test
  void aStepFollowsTheFewBeforeItInItsOwnProof() {
    StepStatistics habits =
        new StepStatistics(List.of(proof(1, "a", "b", "c", "d", "e"), proof(1, "f")));
    assertTrue(following(habits, "a", "d") > 0);
    assertEquals(0, following(habits, "a", "e"));
    assertEquals(0, following(habits, "b", "a"));
    assertEquals(0, following(habits, "e", "f"));
  }
}
