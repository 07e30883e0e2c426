package proxima.engine;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import proxima.graph2tac.Graph2Tac;
import proxima.knowledge.Knowledge;
import proxima.knowledge.ProofsAbove;
import proxima.knowledge.Shelf;
import proxima.knowledge.StepIndex;
import proxima.network.Refresh;
import proxima.predict.Blend;
import proxima.search.Predictor;
import proxima.search.Result;
import proxima.wire.Wire;
import proxima.wire.Wire.Ending;

/** Decides which predictors an attempt gets, and when. */
final class Strategy {
  /** Most proofs come this soon, and should not pay for libtorch. */
  private static final int ALONE_MILLIS = 1000;

  /** The k-NN goes on this long while libtorch loads. */
  private static final int LOADING_MILLIS = 1000;

  /** A shorter search is over before the network could help. */
  private static final int FEWEST_MILLIS = 5000;

  private final Connection coq;
  private final Shelf shelf;
  private final ProofsAbove above = new ProofsAbove();
  private final Solvers solvers = new Solvers();
  private final Networks networks;
  private boolean hasLostNetwork;

  Strategy(Connection coq, Shelf shelf) {
    this.coq = coq;
    this.shelf = shelf;
    networks = new Networks(coq);
  }

  Wire.Finish answer(Wire.Start start) {
    Attempt attempt = new Attempt(coq, start);
    above.update(start.keptProofs(), start.newProofs());
    if (!solvers.names().contains(start.solver())) {
      return error(Reports.unknownSolver(start.solver(), solvers.names()));
    }
    try {
      Optional<Refresh> refresh = Refresh.ofSolver(start.solver());
      return refresh.isPresent() ? withNetwork(attempt, refresh.get()) : withKnowledge(attempt);
    } catch (IOException e) {
      return error("Proxima cannot use Graph2Tac: " + e.getMessage() + ".");
    }
  }

  private static Wire.Finish error(String text) {
    return new Wire.Finish(Ending.ERROR, text, "");
  }

  private Wire.Finish withNetwork(Attempt attempt, Refresh refresh) throws IOException {
    if (!networks.await(attempt.start, attempt.millisLeft() - attempt.start.millis() / 4)) {
      return error("Graph2Tac is still loading. Try again, or give it a longer limit.");
    }
    try (Graph2Tac network = network(attempt, refresh)) {
      return attempt.answer(network, List.of());
    }
  }

  private Graph2Tac network(Attempt attempt, Refresh refresh) {
    return networks.predictor(
        attempt.start, refresh, above.names(), attempt.graph, attempt.scope, attempt::mayPrepare);
  }

  private Wire.Finish withKnowledge(Attempt attempt) throws IOException {
    Wire.Start start = attempt.start;
    List<StepIndex> proofs = above.indexes(attempt::mayPrepare);
    Shelf.Loaded loaded = shelf.load(start.libraries(), attempt::mayPrepare);
    Knowledge knowledge = new Knowledge(start.library(), loaded.learnt(), proofs);
    Predictor knn = solvers.predictor(start.solver(), knowledge, attempt.graph, attempt.scope);
    return start.solver().equals(Solvers.COMBINED) && Networks.isPossible(start)
        ? combine(attempt, knn, loaded.unlearnt())
        : attempt.answer(knn, loaded.unlearnt());
  }

  /** A short search without the network, and then one with it. */
  private Wire.Finish combine(Attempt attempt, Predictor knn, List<String> unlearnt)
      throws IOException {
    Wire.Start start = attempt.start;
    boolean isLoaded = Networks.isChosen(start) ? awaitNetwork(attempt) : networks.isLoaded(start);
    if (!isLoaded && (hasLostNetwork || start.suggest() || start.millis() < FEWEST_MILLIS)) {
      return attempt.answer(knn, unlearnt);
    }
    if (!start.suggest()) {
      Result alone =
          isLoaded
              ? attempt.search(knn, Math.min(ALONE_MILLIS, start.millis() / 5))
              : attempt.search(preloading(start, knn), ALONE_MILLIS + LOADING_MILLIS);
      if (alone instanceof Result.Proved) {
        return attempt.report(alone, unlearnt);
      }
    }
    if (!awaitNetwork(attempt)) {
      return attempt.answer(knn, unlearnt);
    }
    try (Graph2Tac network = network(attempt, Refresh.UPDATE)) {
      return attempt.answer(new Blend(knn, network), unlearnt);
    }
  }

  /** Only what the user chose is worth an error. */
  private boolean awaitNetwork(Attempt attempt) throws IOException {
    try {
      return networks.await(attempt.start, attempt.millisToPrepare());
    } catch (IOException e) {
      if (Networks.isChosen(attempt.start)) {
        throw e;
      }
      hasLostNetwork = true;
      coq.send(new Wire.Say(true, "Proxima goes on without Graph2Tac: " + e.getMessage() + "."));
      return false;
    }
  }

  private Predictor preloading(Wire.Start start, Predictor knn) {
    long from = System.nanoTime() + ALONE_MILLIS * 1_000_000L;
    return goal -> {
      if (System.nanoTime() > from) {
        networks.preload(start);
      }
      return knn.predict(goal);
    };
  }
}
