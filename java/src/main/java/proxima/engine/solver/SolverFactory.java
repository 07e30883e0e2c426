package proxima.engine.solver;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;
import proxima.coq.wire.Wire;
import proxima.engine.connection.Budget;
import proxima.engine.connection.CoqEnvironment;
import proxima.knowledge.index.Knowledge;
import proxima.knowledge.index.LoadedIndexes;
import proxima.neural.graph2tac.EmbeddingSource;
import proxima.neural.model.ModelKind;
import proxima.predict.knn.KnnGenerator;
import proxima.predict.knn.KnnVariant;
import proxima.predict.knn.NeighbourIndex;
import proxima.predict.rules.UserHints;
import proxima.search.prediction.SearchNoise;
import proxima.search.tidy.naming.NamingConventions;

/**
 * Assembles the solver for each search of one session. {@link CombinedStages} does most of that for
 * the default.
 */
public final class SolverFactory {
  private final boolean isShared;
  private final SessionIndexes indexes;
  private final SessionNetworks networks;
  private final GuideFactory guides;

  public SolverFactory(SharedResources shared, LoadedIndexes libraries, Consumer<String> warnings) {
    isShared = shared.isShared();
    indexes = new SessionIndexes(libraries, isShared);
    networks = new SessionNetworks(shared, warnings);
    guides = new GuideFactory(isShared, warnings);
  }

  public Solver create(Wire.Start start, CoqEnvironment coq, Budget time) throws SolverException {
    indexes.moveTo(start);
    SolverRequest request = new SolverRequest(start, coq, time);
    check(request);
    try {
      return assemble(request);
    } catch (IOException e) {
      throw SolverException.ofNetwork(SolverNames.modelOf(start.solver()), e.getMessage());
    }
  }

  public boolean isShared() {
    return isShared;
  }

  /** Returns the habits of the proofs above the last request. */
  public NamingConventions namingConventions() {
    return indexes.namingConventions();
  }

  private void check(SolverRequest request) throws SolverException {
    Wire.Start start = request.start();
    if (!SolverNames.names().contains(start.solver())) {
      throw new SolverException(
          "Proxima has no solver \"%s\". Set Proxima Solver to one of: %s."
              .formatted(start.solver(), String.join(", ", SolverNames.names())));
    }
    // A server opens no file that a client names, because a model is code.
    if (isShared
        && (request.model().isExplicit()
            || start.libraries().stream().anyMatch(it -> !it.path().isEmpty()))) {
      throw new SolverException(
          "A server has its own model and device, which `proxima serve` chooses."
              + " Unset Proxima Model and Proxima Device.");
    }
  }

  private Solver assemble(SolverRequest request) throws SolverException, IOException {
    Wire.Start start = request.start();
    Graph graph = request.coq().graph();
    SearchNoise noise = new SearchNoise(start.round());
    Solver solver = new Solver(noise, request.time());
    if (!start.lemmas().isEmpty() || !start.cache().isEmpty()) {
      List<String> steps =
          start.cache().isEmpty() ? List.of() : UserHints.steps(request.coq().parse(start.cache()));
      solver.add("hints", new UserHints(graph, start.lemmas(), steps), () -> 0, 0);
    }
    Optional<Set<SolverPart>> wanted = SolverNames.parts(start.solver());
    Optional<EmbeddingSource> source = EmbeddingSource.ofSolver(start.solver());
    if (wanted.isPresent()) {
      Set<SolverPart> parts = wanted.get();
      Knowledge knowledge = indexes.knowledge(request, solver);
      NeighbourIndex neighbours = indexes.neighbours(knowledge, KnnVariant.BEST);
      Sequent root = new Sequent(graph, start.goal().node());
      solver.guideBy(guides.create(start, parts, root, noise));
      new CombinedStages(request, parts, indexes, knowledge, solver).add(networks, neighbours);
    } else if (source.isPresent()) {
      solver.addAlone(
          networks.graph2Tac(request, source.get(), indexes.position(request)),
          ModelKind.GRAPH2TAC);
    } else if (SolverNames.modelOf(start.solver()) == ModelKind.TRANSFORMER) {
      solver.addAlone(networks.transformer(request), ModelKind.TRANSFORMER);
    } else {
      KnnVariant variant = requireNonNull(KnnVariant.all().get(start.solver()));
      NeighbourIndex neighbours = indexes.neighbours(indexes.knowledge(request, solver), variant);
      solver.add("knn", new KnnGenerator(neighbours, graph, request.coq()), () -> 0, 1);
    }
    return solver;
  }
}
