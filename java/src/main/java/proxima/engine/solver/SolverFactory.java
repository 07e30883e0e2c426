package proxima.engine.solver;

import proxima.predict.CachedGenerator;
import proxima.knowledge.index.Citations;
import proxima.engine.connection.CoqEnvironment;
import proxima.predict.rules.DecisionProcedures;
import proxima.predict.EarlyGenerator;
import proxima.neural.graph2tac.EmbeddingSource;
import proxima.predict.Generator;
import proxima.predict.GeneratorUnion;
import proxima.predict.rules.GoalOrder;
import proxima.engine.connection.GoalPosition;
import proxima.predict.terms.GoalSizes;
import proxima.engine.network.GuardedNetwork;
import proxima.predict.knn.KnnGenerator;
import proxima.predict.knn.KnnVariant;
import proxima.knowledge.index.Knowledge;
import proxima.predict.LazyGenerator;
import proxima.engine.network.LazyNetwork;
import proxima.predict.premise.LemmaIndex;
import proxima.predict.premise.LemmaPrior;
import proxima.predict.graph2tac.LemmaReranker;
import proxima.predict.knn.LemmaSubstitution;
import proxima.knowledge.index.LoadedIndexes;
import proxima.predict.normalise.LogicalSteps;
import proxima.engine.network.ModelChoice;
import proxima.neural.model.ModelKind;
import proxima.engine.network.ModelLoader;
import proxima.predict.knn.NeighbourIndex;
import proxima.predict.knn.NeighbourIndexBuilder;
import proxima.engine.network.NetworkFactory;
import proxima.predict.knn.ProofSkeleton;
import proxima.knowledge.index.ProofsAbove;
import proxima.coq.graph.Sequent;
import proxima.predict.knn.SimilarProofs;
import proxima.search.SolvedGoals;
import proxima.knowledge.index.StepIndex;
import proxima.predict.rules.StructuralRules;
import proxima.engine.connection.TimeBudget;
import proxima.predict.transformer.TransformerGenerator;
import proxima.neural.transformer.TransformerModel;
import proxima.predict.rules.UserHints;
import proxima.coq.wire.Wire;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Assembles the solver for each search of one session. This is the only place where generators are
 * put into stages. It also keeps the indexes that one search leaves for the next.
 */
public final class SolverFactory {
  // A goal needs these budgets before combined asks its slower stages. They are set by judgement.
  private static final double KNN_THRESHOLD = 0.9;
  private static final double PREMISES_THRESHOLD = 1.8;

  /** The first call indexes all statements, and the easiest goals should not wait for that. */
  private static final double UNINDEXED_PREMISES_THRESHOLD = 3;

  private static final double FORWARD_THRESHOLD = 3.2;

  /** One prediction of the network takes as long as some twenty tactics. */
  private static final double NETWORK_THRESHOLD = 4;

  /**
   * A search gets this far only when it has little else to try, and then it waits for the model.
   */
  private static final double UNLOADED_NETWORK_THRESHOLD = 16;

  // Only the stages whose tactics share out a probability have a weight.
  private static final double KNN_WEIGHT = 0.8;
  private static final double PREMISES_WEIGHT = 0.2;

  /** A shorter search is over before the network could load and help. */
  private static final int FEWEST_MILLIS_FOR_NETWORK = 5000;

  /** An older plugin cannot print terms for these. */
  private static final Set<SolverPart> NEEDING_TERMS =
      EnumSet.of(
          SolverPart.TERMS,
          SolverPart.CASES,
          SolverPart.INDUCTION,
          SolverPart.FORWARD_REASONING,
          SolverPart.REPLAY);

  private final SharedResources shared;
  private final LoadedIndexes libraries;
  private final Consumer<String> warnings;
  private final NetworkFactory networks; private final GuideFactory guides;
  private final ProofsAbove proofsAbove = new ProofsAbove();
  private final NeighbourIndexBuilder neighbourIndexes = new NeighbourIndexBuilder();
  private final LemmaIndex lemmas = new LemmaIndex();
  private final Citations citations = new Citations();
  private SolvedGoals solvedGoals = new SolvedGoals();

  /** These choices of model and device have failed, so {@code combined} leaves them out. */
  private final Set<String> failedModels = new HashSet<>();

  public SolverFactory(SharedResources shared, LoadedIndexes libraries, Consumer<String> warnings) {
    this.shared = shared;
    this.libraries = libraries;
    this.warnings = warnings; guides = new GuideFactory(shared.isShared(), warnings);
    networks = new NetworkFactory(shared.models().graph2Tac(), shared.isShared());
  }

  public Solver create(Wire.Start request, CoqEnvironment coq, TimeBudget time)
      throws SolverException {
    proofsAbove.update(request.keptProofs(), request.newProofs());
    if (request.round() <= 1) {
      solvedGoals = new SolvedGoals();
    }
    try {
      return new Assembly(request, coq, time).solver();
    } catch (IOException e) {
      throw SolverException.ofNetwork(SolverNames.modelOf(request.solver()), e.getMessage());
    }
  }

  /** The making of one solver. */
  private final class Assembly {
    private final Wire.Start request;
    private final CoqEnvironment coq;
    private final TimeBudget time;
    private final ModelChoice model;
    private final Solver solver;
    private @Nullable StatementGenerators statementGenerators;

    Assembly(Wire.Start request, CoqEnvironment coq, TimeBudget time) {
      this.request = request;
      this.coq = coq;
      this.time = time;
      model = new ModelChoice(request.model(), request.device());
      solver = new Solver(request.round());
    }

    Solver solver() throws SolverException, IOException {
      checkRequest();
      if (!request.lemmas().isEmpty() || !request.cachedSteps().isEmpty()) {
        solver.add("hints", new UserHints(coq.graph(), request.lemmas(), request.cachedSteps()), () -> 0, 0);
      }
      Optional<Set<SolverPart>> parts = SolverNames.parts(request.solver());
      Optional<EmbeddingSource> source = EmbeddingSource.ofSolver(request.solver());
      if (parts.isPresent()) {
        addCombined(parts.get());
      } else if (source.isPresent()) {
        awaitModel(shared.models().graph2Tac());
        addAlone(networks.create(model, source.get(), position(), coq, time::mayPrepare));
      } else if (SolverNames.modelOf(request.solver()) == ModelKind.TRANSFORMER) {
        TransformerModel transformer = awaitModel(shared.models().transformer());
        addAlone(new GuardedNetwork(() -> new TransformerGenerator(transformer, coq::print)));
      } else {
        KnnVariant variant = requireNonNull(KnnVariant.all().get(request.solver()));
        solver.add("knn", new KnnGenerator(neighbourIndexes.of(knowledge(), variant), coq.graph(), coq),
            () -> 0,
            1);
      }
      return solver;
    }

    private void checkRequest() throws SolverException {
      if (!SolverNames.names().contains(request.solver())) {
        throw new SolverException(
            "Proxima has no solver \"%s\". Set Proxima Solver to one of: %s."
                .formatted(request.solver(), String.join(", ", SolverNames.names())));
      }
      // A server opens no file that a client names, because a model is code.
      if (shared.isShared()
          && (model.isExplicit()
              || request.libraries().stream().anyMatch(it -> !it.path().isEmpty()))) {
        throw new SolverException(
            "A server has its own model and device, which `proxima serve` chooses."
                + " Unset Proxima Model and Proxima Device.");
      }
    }

    private <M> M awaitModel(ModelLoader<M> loader) throws SolverException, IOException {
      Optional<M> loaded = loader.await(model, time.millisLeft() - time.millis() / 4);
      if (loaded.isEmpty()) {
        throw new SolverException(
            "The model is still loading. Try again, or give it a longer limit.");
      }
      return loaded.get();
    }

    private void addAlone(GuardedNetwork network) {
      solver.own(network, SolverNames.modelOf(request.solver()));
      solver.add("network", network, () -> 0, 1);
    }

    private void addCombined(Set<SolverPart> wanted) throws SolverException, IOException {
      Set<SolverPart> parts = EnumSet.copyOf(wanted);
      if (!request.printsTerms()) {
        parts.removeAll(NEEDING_TERMS);
      }
      // The first plugins could not describe definitions or test tactics, and sent no device.
      boolean canDescribe = !request.device().isEmpty();
      Knowledge knowledge = knowledge();
      NeighbourIndex neighbours = neighbourIndexes.of(knowledge, KnnVariant.BEST);
      EarlyGenerator fast =
          new EarlyGenerator(new LazyGenerator(() -> fromStatements(parts, knowledge).fast()));
      List<Generator> rules =
          new ArrayList<>(List.of(new StructuralRules(coq.graph()), fast.early()));
      if (canDescribe && parts.contains(SolverPart.DECISION_PROCEDURES)) {
        rules.add(new DecisionProcedures(coq.graph(), coq::readable));
      }
      if (parts.contains(SolverPart.NORMALISING)) {
        rules.add(new LogicalSteps(coq.graph()));
      }
      LemmaSubstitution knn = new LemmaSubstitution(new KnnGenerator(neighbours, coq.graph(), coq));
      List<Generator> learnt = new ArrayList<>();
      if (parts.contains(SolverPart.KNN)) {
        learnt.add(knn);
      }
      if (parts.contains(SolverPart.SIMILAR_PROOFS)) {
        Sequent root = new Sequent(coq.graph(), request.goal().node());
        SimilarProofs similar =
            new SimilarProofs(neighbours, knowledge.above(), request.theorem(), root, coq);
        learnt.add(similar);
        for (ProofSkeleton skeleton :
            parts.contains(SolverPart.REPLAY)
                ? similar.skeletons(request.goal().node())
                : List.<ProofSkeleton>of()) {
          rules.add(skeleton);
          solver.observe(skeleton);
        }
      }
      solver.add("rules", new GeneratorUnion(rules), () -> 0, 0);
      solver.add("knn", new GeneratorUnion(learnt), () -> KNN_THRESHOLD, KNN_WEIGHT);
      refineSearch(parts); solver.guideBy(guides.create(request, parts, coq.graph(), knowledge));
      if (canDescribe) {
        addLaterStages(
            parts,
            knowledge,
            fast.late(),
            parts.contains(SolverPart.LEMMA_SUBSTITUTION) ? knn::from : it -> it);
      }
    }

    private void refineSearch(Set<SolverPart> parts) {
      GoalSizes sizes = new GoalSizes(coq.graph());
      if (parts.contains(SolverPart.PROGRESS)) {
        solver.judgeBy(sizes::of);
      }
      if (parts.contains(SolverPart.REPLAY)) {
        solver.reuse(solvedGoals);
      }
      if (parts.contains(SolverPart.PATIENCE)) {
        solver.bePatient();
        solver.observe(new GoalOrder(sizes));
      }
    }

    private void addLaterStages(
        Set<SolverPart> parts,
        Knowledge knowledge,
        Generator fast,
        UnaryOperator<Generator> substituting)
        throws IOException {
      LazyGenerator statements = new LazyGenerator(() -> fromStatements(parts, knowledge).usual());
      boolean hasNetwork = parts.contains(SolverPart.NETWORK) && wantsNetwork();
      boolean reranks = hasNetwork && parts.contains(SolverPart.LEMMA_RERANKER);
      Generator premises = reranks ? new CachedGenerator(statements) : statements;
      solver.add("premises", new GeneratorUnion(List.of(fast, substituting.apply(premises))),
          () -> statements.isMade() ? PREMISES_THRESHOLD : UNINDEXED_PREMISES_THRESHOLD,
          PREMISES_WEIGHT);
      solver.add("forward", new LazyGenerator(() -> fromStatements(parts, knowledge).slow()),
          () -> FORWARD_THRESHOLD,
          0);
      if (hasNetwork) {
        LazyNetwork network = lazyNetwork();
        Generator beam = substituting.apply(network);
        solver.own(network);
        solver.add("network", reranks ? new LemmaReranker(beam, premises) : beam,
            () -> network.pollReady() ? NETWORK_THRESHOLD : UNLOADED_NETWORK_THRESHOLD,
            0);
      }
    }

    /** The first call has Coq describe all that is loaded. */
    private StatementGenerators fromStatements(Set<SolverPart> parts, Knowledge knowledge) {
      if (statementGenerators == null) {
        lemmas.update(request.libraries(), request.library(), coq::describe, time::mayPrepare);
        citations.update(knowledge);
        LemmaPrior prior =
            new LemmaPrior(request.library(), request.theorem(), proofsAbove.names(), citations);
        statementGenerators = new StatementGenerators(parts, lemmas, prior, coq, request.library());
      }
      return statementGenerators;
    }

    /** A model that the user chose is awaited here, so that an error in it comes at once. */
    private boolean wantsNetwork() throws IOException {
      ModelLoader<?> loader = shared.models().graph2Tac();
      if (!loader.hasModelFor(model) || failedModels.contains(model.key())) {
        return false;
      }
      if (model.isExplicit() && loader.await(model, time.millisToPrepare()).isEmpty()) {
        warnings.accept(
            "Proxima starts this search without Graph2Tac, whose model is still loading.");
        return true;
      }
      return loader.isLoaded(model)
          || !(request.suggest() || time.millis() < FEWEST_MILLIS_FOR_NETWORK);
    }

    private LazyNetwork lazyNetwork() {
      return new LazyNetwork(
          shared.models().graph2Tac(),
          model,
          time,
          hasTime -> networks.create(model, EmbeddingSource.UPDATE, position(), coq, hasTime),
          cause -> {
            if (failedModels.add(model.key())) {
              warnings.accept("Proxima goes on without Graph2Tac: " + cause + ".");
            }
          });
    }

    private Knowledge knowledge() {
      List<StepIndex> above = proofsAbove.indexes(time::mayPrepare);
      LoadedIndexes.Loaded loaded = libraries.load(request.libraries(), time::mayPrepare);
      solver.setUnlearnt(loaded.unlearnt());
      return new Knowledge(request.library(), loaded.learnt(), above);
    }

    private GoalPosition position() {
      return new GoalPosition(request.library(), request.libraries(), proofsAbove.names());
    }
  }
}
