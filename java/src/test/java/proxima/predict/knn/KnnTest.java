package proxima.predict.knn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import proxima.coq.graph.Sequent;
import proxima.coq.graph.TermBuilder;
import proxima.coq.step.ProofBuilder;
import proxima.knowledge.features.Channel;
import proxima.knowledge.features.GoalFeatures;
import proxima.knowledge.index.Corpus;
import proxima.knowledge.index.Knowledge;
import proxima.knowledge.index.StepIndex;
import proxima.knowledge.index.StepIndexer;
import proxima.predict.ListedScope;
import proxima.predict.Proposals;

class KnnTest {
  private final ProofBuilder proofs = new ProofBuilder();
  private final TermBuilder terms = proofs.terms;
  private final ListedScope scope = new ListedScope();

  private List<String> predict(String solver, Knowledge knowledge, int goal) {
    NeighbourIndex known = new NeighbourIndexBuilder().of(knowledge, KnnVariant.all().get(solver));
    return Proposals.tactics(new KnnGenerator(known, terms.graph(), scope), goal);
  }

  private List<String> predict(int goal) {
    return predict("knn", above(proofs), goal);
  }

  private static Knowledge above(ProofBuilder proofs) {
    return new Knowledge("Mine.Here", List.of(), List.of(StepIndexer.ofProof(proofs.proof("p"))));
  }

  @Example
  void repointsAHypothesisToTheOneThatSaysTheSame() {
    int both = terms.apply("and", terms.constant("a"), terms.constant("b"));
    int claim = terms.constant("claim");
    proofs.step(terms.goal(claim, terms.hypothesis("H", both)), "destruct H");
    int goal =
        terms.goal(
            claim, terms.hypothesis("pair", both), terms.hypothesis("H", terms.constant("z")));
    assertEquals("destruct pair", predict(goal).get(0));
    assertEquals(List.of("destruct H"), predict("knn-recent-online", above(proofs), goal));
  }

  @Example
  void mergesStepsThatDifferInBoundNamesAndAvoidsNamesInUse() {
    int claim = terms.constant("claim");
    proofs.step(terms.goal(claim), "intros +a +b").step(terms.goal(claim), "intros +x +y");
    assertEquals(List.of("intros x0 y"), predict(terms.goal(claim, terms.hypothesis("x", claim))));
  }

  @Example
  void renamesAnInductionHypothesisWithItsVariable() {
    int nat = terms.constant("nat");
    proofs.step(terms.goal(nat, terms.hypothesis("n", nat)), "induction n; apply +IHn");
    assertEquals(
        List.of("induction k; apply IHk"), predict(terms.goal(nat, terms.hypothesis("k", nat))));
  }

  @Example
  void takesTheNamesakeThatSpeaksOfTheGoalAndNothingOutOfScope() {
    int sum = terms.apply("plus", terms.constant("a"));
    int product = terms.apply("times", terms.constant("b"));
    proofs.step(terms.goal(sum), "rewrite @comm").step(terms.goal(sum), "apply @gone");
    scope.add("Lib:Product.comm", "Product.comm", product);
    scope.add("Lib:Sum.comm", "Sum.comm", sum);
    assertEquals(List.of("rewrite Sum.comm", "rewrite Product.comm"), predict(terms.goal(sum)));
  }

  @Example
  void eachVariantSeesWhatThePaperSays() {
    int goal = terms.goal(terms.constant("claim"));
    Knowledge knowledge =
        new Knowledge(
            "Mine.Here",
            List.of(library("Theirs.A", "theirs"), library("Mine.B", "ours")),
            List.of(library("lemma", "above")));
    for (String index : List.of("recent", "lshf")) {
      String solver = "knn-" + index;
      assertEquals(
          Set.of("theirs", "ours", "above"),
          new HashSet<>(predict(solver + "-online", knowledge, goal)));
      assertEquals(
          Set.of("theirs", "ours"),
          new HashSet<>(predict(solver + "-allbutfile", knowledge, goal)));
      assertEquals(List.of("theirs"), predict(solver + "-offline", knowledge, goal));
    }
  }

  private static StepIndex library(String name, String tactic) {
    ProofBuilder one = new ProofBuilder();
    return StepIndexer.ofProof(
        one.step(one.terms.goal(one.terms.constant("claim")), tactic).proof(name));
  }

  private List<Integer> learnRandomSteps(long seed, int count) {
    Random random = new Random(seed);
    List<Integer> goals = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int hypothesis = terms.hypothesis("H", terms.random(random, 2, 0, List.of()));
      goals.add(terms.goal(terms.random(random, 3, 0, List.of("H")), hypothesis));
      proofs.step(goals.get(i), "tactic" + i);
    }
    return goals;
  }

  @Example
  void theForestReachesStepsThatAreNoLongerRecent() {
    List<Integer> goals = learnRandomSteps(1, 3000);
    Knowledge knowledge = above(proofs);
    for (int step = 0; step < 2000; step += 200) {
      int goal = goals.get(step);
      assertEquals("tactic" + step, predict("knn-lshf-online", knowledge, goal).get(0));
      assertTrue(!predict("knn-recent-online", knowledge, goal).contains("tactic" + step));
    }
  }

  @Property(seed = "5", tries = 10)
  void theInvertedIndexAgreesWithComparingOneByOne(@ForAll long seed) {
    KnnTest test = new KnnTest();
    int goal = test.learnRandomSteps(seed, 60).get(7);
    StepIndex index = StepIndexer.ofProof(test.proofs.proof("p"));
    Corpus corpus = new Corpus(List.of(index, index));
    InverseDocumentFrequency idf =
        new InverseDocumentFrequency(
            new InverseDocumentFrequency.Counts(corpus), new Corpus(List.of()));
    GoalFeatures features =
        new GoalFeatures(new Sequent(test.terms.graph(), goal), new GoalFeatures.Cache());
    float[] weights = {1, 2, 3, 4};
    float[] found = new RecentSteps(corpus, 100, idf).similarities(features, weights);
    assertEquals(100, found.length);
    for (int i = 0; i < found.length; i++) {
      float expected = 0;
      for (int channel = 0; channel < Channel.COUNT; channel++) {
        int[] theirs = index.features(index.sets((20 + i) % 60)[channel]);
        float similarity = jaccard(idf, features.channel(channel), theirs);
        JaccardIndex jaccard = new JaccardIndex(idf, theirs, features.channel(channel));
        jaccard.measure(theirs);
        assertEquals(1, jaccard.similarity(0));
        assertEquals(similarity, jaccard.similarity(1), 1e-6);
        expected += weights[channel] * similarity;
      }
      assertEquals(expected, found[i], 1e-4);
    }
    assertEquals(10, found[47], 1e-4);
  }

  private static float jaccard(InverseDocumentFrequency idf, int[] first, int[] second) {
    IntStream both = Arrays.stream(first).filter(it -> Arrays.binarySearch(second, it) >= 0);
    IntStream either = IntStream.concat(Arrays.stream(first), Arrays.stream(second)).distinct();
    return (float) both.map(idf::of).sum() / either.map(idf::of).sum();
  }

  @Example
  void aRareFeatureWeighsMore() {
    int common = terms.goal(terms.constant("common"));
    int rare = terms.goal(terms.constant("rare"));
    for (int i = 0; i < 99; i++) {
      proofs.step(common, "auto");
    }
    StepIndex index = StepIndexer.ofProof(proofs.step(rare, "auto").proof("p"));
    Corpus corpus = new Corpus(List.of(index));
    InverseDocumentFrequency idf =
        new InverseDocumentFrequency(new InverseDocumentFrequency.Counts(corpus), corpus);
    int channel = Channel.CONCLUSION.ordinal();
    // In eighths of a nat: ln(201 / 199) and ln(201 / 3), each with the floor of 2.
    assertEquals(2, idf.of(index.features(index.sets(0)[channel])[0]));
    assertEquals(35, idf.of(index.features(index.sets(99)[channel])[0]));
  }
}
