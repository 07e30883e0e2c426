package proxima.predict.knn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;
import proxima.coq.step.RecordedArgument;
import proxima.coq.step.Step.Extent;
import proxima.knowledge.features.GoalFeatures;
import proxima.knowledge.index.LearntStep;
import proxima.predict.Generator;
import proxima.predict.Scope;
import proxima.predict.knn.NeighbourIndex.Neighbour;
import proxima.predict.rank.Candidate;
import proxima.search.prover.Goal;

/**
 * Predicts the steps that were taken on the most similar goals (paper: "Online k-Nearest
 * Neighbor"). Each neighbour's step is fitted to the goal, and votes for the tactics that result.
 */
public final class KnnGenerator implements Generator {
  private static final List<ArgumentChoice> NAMED_LATER = List.of(new ArgumentChoice("", 0));

  private final NeighbourIndex index;
  private final Graph graph;
  private final Scope scope;
  private final boolean adapts;
  private final GlobalChoices globals;
  private final GoalFeatures.Cache cache = new GoalFeatures.Cache();

  public KnnGenerator(NeighbourIndex index, Graph graph, Scope scope) {
    this.index = index;
    this.graph = graph;
    this.scope = scope;
    adapts = index.variant().adapts();
    globals = new GlobalChoices(graph, scope);
  }

  @Override
  public List<Candidate> propose(Goal node) {
    Sequent goal = new Sequent(graph, node.node());
    GoalFeatures features = new GoalFeatures(goal, cache);
    List<Neighbour> neighbours = index.nearest(features);
    scope.prepare(labels(neighbours));
    globals.turnTo(goal);
    HypothesisChoices hypotheses = new HypothesisChoices(goal, features, index.idf());
    VoteCounter votes = new VoteCounter(goal);
    for (Neighbour neighbour : neighbours) {
      LearntStep example = neighbour.example();
      if (isOnlyNames(example)) {
        continue;
      }
      if (adapts || example.extent() == Extent.TACTIC || example.extent() == Extent.CLOSER) {
        List<List<ArgumentChoice>> holes = new ArrayList<>(example.uses().size());
        for (LearntStep.Slot use : example.uses()) {
          holes.add(adapts ? fitted(use, hypotheses) : asWritten(use.argument(), goal));
        }
        double score =
            neighbour.score()
                + KnnWeights.of(example.extent())
                + KnnWeights.EACH_ARGUMENT * holes.size();
        vote(example, holes, score, votes);
      }
    }
    return votes.count(KnnWeights.PREDICTIONS);
  }

  /** SSReflect's {@code t => x} can be recorded as {@code x}, which is no tactic. */
  private static boolean isOnlyNames(LearntStep example) {
    return example.template().startsWithHole()
        && example.uses().get(0).argument().kind() != RecordedArgument.Kind.LTAC;
  }

  private static List<String> labels(List<Neighbour> neighbours) {
    List<String> labels = new ArrayList<>();
    for (Neighbour neighbour : neighbours) {
      for (LearntStep.Slot use : neighbour.example().uses()) {
        RecordedArgument.Kind kind = use.argument().kind();
        if (kind == RecordedArgument.Kind.GLOBAL || kind == RecordedArgument.Kind.LTAC) {
          labels.add(GlobalName.label(use.argument().name()));
        }
      }
    }
    return labels;
  }

  private List<ArgumentChoice> fitted(LearntStep.Slot use, HypothesisChoices hypotheses) {
    return switch (use.argument().kind()) {
      case HYPOTHESIS -> hypotheses.of(use);
      case FRESH -> NAMED_LATER;
      case GLOBAL, LTAC -> globals.of(use.argument());
    };
  }

  /** The paper's k-NN copies a step as it stands, wherever its names mean something. */
  private List<ArgumentChoice> asWritten(RecordedArgument argument, Sequent goal) {
    return switch (argument.kind()) {
      case HYPOTHESIS, FRESH ->
          (goal.find(argument.name()) < 0) == (argument.kind() == RecordedArgument.Kind.FRESH)
              ? List.of(new ArgumentChoice(argument.name(), 0))
              : List.of();
      case GLOBAL, LTAC -> {
        List<ArgumentChoice> choices = globals.of(argument);
        yield choices.isEmpty() ? choices : List.of(new ArgumentChoice(choices.get(0).text(), 0));
      }
    };
  }

  /** Votes for the best way to fill the holes, and for each that differs from it in one hole. */
  private static void vote(
      LearntStep example, List<List<ArgumentChoice>> holes, double base, VoteCounter votes) {
    String[] arguments = new String[holes.size()];
    double[] scores = new double[holes.size()];
    double score = base;
    for (int hole = 0; hole < arguments.length; hole++) {
      ArgumentChoice best = firstUnused(holes.get(hole), arguments);
      if (best == null) {
        return;
      }
      arguments[hole] = best.text();
      scores[hole] = best.score();
      score += best.score();
    }
    votes.vote(example, arguments, score);
    for (int hole = 0; hole < arguments.length; hole++) {
      String best = arguments[hole];
      for (ArgumentChoice other : holes.get(hole)) {
        if (!Arrays.asList(arguments).contains(other.text())) {
          arguments[hole] = other.text();
          votes.vote(example, arguments, score - scores[hole] + other.score());
          arguments[hole] = best;
        }
      }
    }
  }

  /**
   * Skips choices that are taken, so that two arguments that differed for the author still differ.
   */
  private static @Nullable ArgumentChoice firstUnused(List<ArgumentChoice> choices, String[] used) {
    for (ArgumentChoice choice : choices) {
      if (choice.text().isEmpty() || !Arrays.asList(used).contains(choice.text())) {
        return choice;
      }
    }
    return null;
  }
}
