package proxima.engine.solver;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import proxima.coq.graph.Sequent;
import proxima.engine.connection.CoqEnvironment;
import proxima.engine.network.LazyNetwork;
import proxima.knowledge.index.Knowledge;
import proxima.predict.EarlyGenerator;
import proxima.predict.Generator;
import proxima.predict.GeneratorUnion;
import proxima.predict.LazyGenerator;
import proxima.predict.knn.KnnGenerator;
import proxima.predict.knn.NeighbourIndex;
import proxima.predict.knn.SimilarProofs;
import proxima.predict.normalise.LogicalSteps;
import proxima.predict.rules.DecisionProcedures;
import proxima.predict.rules.StructuralRules;

/** Puts the generators of {@code combined} into stages, for one round of a search. */
final class CombinedStages {
  // A goal needs these budgets before the slower stages are asked. They are set by judgement.
  private static final double KNN_THRESHOLD = 0.9;
  private static final double PREMISES_THRESHOLD = 1.8;

  /**
   * Without the cache the first call indexes all statements, and the easiest goals should not wait
   * for that.
   */
  private static final double UNINDEXED_PREMISES_THRESHOLD = 3;

  private static final double FORWARD_THRESHOLD = 3.2;

  // The closer makes a short attempt at many goals, and a long one at few.
  private static final double CLOSER_THRESHOLD = 2.4;
  private static final int CLOSER_MILLIS = 3;
  private static final double LONG_CLOSER_THRESHOLD = 5.5;
  private static final int LONG_CLOSER_MILLIS = 40;

  /** One prediction of the network takes as long as some twenty tactics. */
  private static final double NETWORK_THRESHOLD = 4;

  /**
   * A search gets this far only when it has little else to try, and then it waits for the model.
   */
  private static final double UNLOADED_NETWORK_THRESHOLD = 16;

  // Only the stages whose tactics share out a probability have a weight.
  private static final double KNN_WEIGHT = 0.8;
  private static final double PREMISES_WEIGHT = 0.2;

  private final SolverRequest request;
  private final CoqEnvironment coq;
  private final Set<SolverPart> parts;
  private final SessionIndexes indexes;
  private final Knowledge knowledge;
  private final Solver solver;
  private final EarlyGenerator fast =
      new EarlyGenerator(new LazyGenerator(() -> statements().fast()));
  private @Nullable StatementGenerators statements;

  CombinedStages(
      SolverRequest request,
      Set<SolverPart> parts,
      SessionIndexes indexes,
      Knowledge knowledge,
      Solver solver) {
    this.request = request;
    this.coq = request.coq();
    this.parts = parts;
    this.indexes = indexes;
    this.knowledge = knowledge;
    this.solver = solver;
  }

  void add(SessionNetworks networks, NeighbourIndex neighbours) throws IOException {
    List<Generator> rules =
        new ArrayList<>(List.of(new StructuralRules(coq.graph()), fast.early()));
    if (parts.contains(SolverPart.DECISION_PROCEDURES)) {
      rules.add(new DecisionProcedures(coq.graph(), coq::readable));
    }
    if (parts.contains(SolverPart.NORMALISING)) {
      rules.add(new LogicalSteps(coq.graph()));
    }
    List<Generator> learnt = new ArrayList<>();
    if (parts.contains(SolverPart.KNN)) {
      learnt.add(new KnnGenerator(neighbours, coq.graph(), coq));
    }
    if (parts.contains(SolverPart.SIMILAR_PROOFS)) {
      SimilarProofs similar = new SimilarProofs(neighbours, knowledge.above(), indexes::proof, coq);
      Sequent root = new Sequent(coq.graph(), request.start().goal().node());
      solver.borrowFrom(() -> similar.scripts(request.start().theorem(), root));
      solver.promptFrom(
          new PromptSources(
              () -> statements().background(indexes.theoremsAbove()),
              most -> similar.likest(request.start().theorem(), root, most)));
    }
    solver.add("rules", new GeneratorUnion(rules), () -> 0, 0);
    solver.add("knn", new GeneratorUnion(learnt), () -> KNN_THRESHOLD, KNN_WEIGHT);
    solver.judgeSplitsBy((goal, tactic, cases) -> statements().splits().helps(goal, tactic, cases));
    addLaterStages(networks);
  }

  private void addLaterStages(SessionNetworks networks) throws IOException {
    LazyGenerator usual = new LazyGenerator(() -> statements().usual());
    boolean isAtHand = indexes.hasStatementsAtHand(request);

    solver.add(
        "premises",
        new GeneratorUnion(List.of(fast.late(), usual)),
        () -> isAtHand || usual.isMade() ? PREMISES_THRESHOLD : UNINDEXED_PREMISES_THRESHOLD,
        PREMISES_WEIGHT);
    addCloser(CLOSER_THRESHOLD, CLOSER_MILLIS);
    solver.add("forward", new LazyGenerator(() -> statements().slow()), () -> FORWARD_THRESHOLD, 0);

    if (parts.contains(SolverPart.NETWORK) && networks.isWanted(request)) {
      LazyNetwork network = networks.lazy(request, () -> indexes.position(request));
      solver.own(network);
      solver.add(
          "network",
          network,
          () -> network.pollDue() ? NETWORK_THRESHOLD : UNLOADED_NETWORK_THRESHOLD,
          0);
    }
    addCloser(LONG_CLOSER_THRESHOLD, LONG_CLOSER_MILLIS);
  }

  private void addCloser(double threshold, int millis) {
    if (parts.contains(SolverPart.SATURATION)) {
      solver.add(
          "closer", new LazyGenerator(() -> statements().closer(millis)), () -> threshold, 0);
    }
  }

  private StatementGenerators statements() {
    if (statements == null) {
      statements = indexes.statements(request, parts, knowledge);
    }
    return statements;
  }
}
