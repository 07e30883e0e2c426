package proxima.predict.knn;

import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import proxima.coq.graph.Hashing;
import proxima.coq.graph.Sequent;
import proxima.coq.step.RecordedArgument;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.knowledge.index.LearntStep;
import proxima.neural.ranker.Features;
import proxima.predict.rank.Candidate;

/** Adds up the votes for tactics. Those that differ only in the names that they bind are one. */
final class VoteCounter {
  private static final class Tally {
    final LearntStep example;
    final String[] arguments;
    double votes;
    int voters;
    double bestScore = Double.NEGATIVE_INFINITY;

    Tally(LearntStep example, String[] arguments) {
      this.example = example;
      this.arguments = arguments;
    }

    /**
     * A share says nothing of how near the neighbours are, so the learnt ranker is told that too.
     */
    Features details() {
      Features.Builder details = new Features.Builder();
      details.add("nearest voter", bestScore / KnnWeights.FULL_SIMILARITY);
      details.count("voters", voters);
      details.choice("extent", example.extent().name());
      return details.build();
    }

    Tactic tactic() {
      List<Argument> filled = new ArrayList<>(arguments.length);
      for (int i = 0; i < arguments.length; i++) {
        filled.add(
            switch (example.uses().get(i).argument().kind()) {
              case HYPOTHESIS -> new Argument.Hypothesis(arguments[i]);
              case FRESH -> new Argument.NewName(arguments[i]);
              case GLOBAL, LTAC -> new Argument.Global(arguments[i]);
            });
      }
      return new Tactic(example.template(), filled);
    }
  }

  private final Sequent goal;
  private final Long2ObjectLinkedOpenHashMap<Tally> tallies =
      new Long2ObjectLinkedOpenHashMap<>(256);

  VoteCounter(Sequent goal) {
    this.goal = goal;
  }

  /** Adds a vote. An argument that the step introduces must be empty, and is named later. */
  void vote(LearntStep example, String[] arguments, double score) {
    long key = example.template().key();
    for (String argument : arguments) {
      key = Hashing.mix(key, argument.hashCode());
    }
    Tally tally = tallies.get(key);
    if (tally == null) {
      tally = new Tally(example, arguments.clone());
      tallies.put(key, tally);
    }
    tally.votes += Math.exp(score);
    tally.voters++;
    tally.bestScore = Math.max(tally.bestScore, score);
  }

  List<Candidate> count(int most) {
    List<Tally> ranked = new ArrayList<>(tallies.values());
    ranked.sort((a, b) -> Double.compare(b.votes, a.votes));
    double total = 0;
    for (Tally tally : ranked) {
      tally.votes = Math.pow(tally.votes, KnnWeights.SHARPNESS);
      total += tally.votes;
    }
    List<Candidate> candidates = new ArrayList<>();
    for (Tally tally : ranked.subList(0, Math.min(most, ranked.size()))) {
      LearntStep example = tally.example;
      nameFresh(example.uses(), tally.arguments);
      candidates.add(
          Candidate.byProbability(tally.tactic(), example.source(), tally.votes / total)
              .withDetails(tally.details()));
    }
    return candidates;
  }

  /** Keeps the author's name where it is free, and else numbers it as Coq would. */
  private void nameFresh(List<LearntStep.Slot> uses, String[] arguments) {
    for (int i = 0; i < arguments.length; i++) {
      if (uses.get(i).argument().kind() == RecordedArgument.Kind.FRESH) {
        String wanted = followInduction(uses.get(i).argument().name(), uses, arguments);
        String name = wanted;
        for (int n = 0; goal.find(name) >= 0 || Arrays.asList(arguments).contains(name); n++) {
          name = withoutNumber(wanted) + n;
        }
        arguments[i] = name;
      }
    }
  }

  /**
   * Coq names an induction hypothesis after its variable, which may be another one at this goal.
   */
  private static String followInduction(
      String name, List<LearntStep.Slot> uses, String[] arguments) {
    for (int i = 0; i < arguments.length && name.startsWith("IH"); i++) {
      RecordedArgument argument = uses.get(i).argument();
      if (argument.kind() == RecordedArgument.Kind.HYPOTHESIS
          && name.startsWith(argument.name(), 2)) {
        return "IH" + arguments[i] + name.substring(2 + argument.name().length());
      }
    }
    return name;
  }

  private static String withoutNumber(String name) {
    int end = name.length();
    while (end > 1 && Character.isDigit(name.charAt(end - 1))) {
      end--;
    }
    return name.substring(0, end);
  }
}
