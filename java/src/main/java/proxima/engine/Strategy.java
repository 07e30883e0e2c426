package proxima.engine;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import proxima.knn.Knn;
import proxima.knn.Neighbourhood;
import proxima.knowledge.Knowledge;
import proxima.knowledge.ProofsAbove;
import proxima.knowledge.Shelf;
import proxima.knowledge.StepIndex;
import proxima.network.Refresh;
import proxima.search.Adviser;
import proxima.search.Statistics;
import proxima.wire.Wire;
import proxima.wire.Wire.Ending;

/** Decides which predictors an attempt gets, and when. */
final class Strategy {
  /** A shorter search is over before the network could help. */
  private static final int FEWEST_MILLIS = 5000;

  /** Setting it up for a search cannot be cut short, and must not pass the limit. */
  private static final int ARRIVAL_MILLIS = 700;

  private final Connection coq;
  private final Shelf shelf;
  private final Host host;
  private final Models models;
  private final ProofsAbove above = new ProofsAbove();
  private final Solvers solvers = new Solvers();
  private final Ensemble ensemble = new Ensemble();
  private final Networks networks;
  private Statistics earlier = Statistics.NONE;

  /** The choices of model and device that have failed, and that {@code combined} now leaves out. */
  private final Set<String> lostNetworks = new HashSet<>();

  Strategy(Connection coq, Shelf shelf, Host host) {
    this.coq = coq;
    this.shelf = shelf;
    this.host = host;
    models = host.models();
    networks = new Networks(host);
  }

  Wire.Finish answer(Wire.Start start) {
    Attempt attempt = new Attempt(coq, start, start.round() > 1 ? earlier : Statistics.NONE);
    Wire.Finish finish = answer(attempt);
    earlier = attempt.total();
    return finish;
  }

  private Wire.Finish answer(Attempt attempt) {
    Wire.Start start = attempt.start;
    above.update(start.keptProofs(), start.newProofs());
    if (!Solvers.names().contains(start.solver())) {
      return error(Reports.unknownSolver(start.solver(), Solvers.names()));
    }
    if (!host.obeys(start)) {
      return error(
          "A server has its own model and device, which `proxima serve` chooses."
              + " Unset Proxima Model and Proxima Device.");
    }
    try {
      Optional<Refresh> refresh = Refresh.ofSolver(start.solver());
      return refresh.isPresent() ? withNetwork(attempt, refresh.get()) : withKnowledge(attempt);
    } catch (IOException e) {
      return error("Proxima cannot use Graph2Tac: " + e.getMessage() + ".");
    }
  }

  private static Wire.Finish error(String text) {
    return Reports.finish(Ending.ERROR, text);
  }

  private Wire.Finish withNetwork(Attempt attempt, Refresh refresh) throws IOException {
    if (!models.await(attempt.start, attempt.millisLeft() - attempt.start.millis() / 4)) {
      return error("Graph2Tac is still loading. Try again, or give it a longer limit.");
    }
    try (GuardedNetwork network = network(attempt, refresh, attempt::mayPrepare)) {
      Wire.Finish finish = attempt.answer(Adviser.alone(network), List.of());
      Optional<String> failure = network.failure();
      if (failure.isPresent() && finish.ending() != Ending.PROVED) {
        throw new IOException(failure.get());
      }
      return finish;
    }
  }

  private GuardedNetwork network(Attempt attempt, Refresh refresh, BooleanSupplier hasTime) {
    return new GuardedNetwork(() -> networks.predictor(attempt, refresh, above.names(), hasTime));
  }

  private Wire.Finish withKnowledge(Attempt attempt) throws IOException {
    Wire.Start start = attempt.start;
    List<StepIndex> proofs = above.indexes(attempt::mayPrepare);
    Shelf.Loaded loaded = shelf.load(start.libraries(), attempt::mayPrepare);
    Knowledge knowledge = new Knowledge(start.library(), loaded.learnt(), proofs);
    Neighbourhood neighbourhood = solvers.neighbourhood(start.solver(), knowledge);
    Set<Part> parts = Solvers.parts(start.solver());
    if (parts.isEmpty()) {
      Knn knn = new Knn(neighbourhood, attempt.graph, attempt.scope);
      return attempt.answer(Adviser.alone(knn), loaded.unlearnt());
    }
    try (Latecomer late = new Latecomer(attempt, models, () -> arrival(attempt))) {
      Adviser network =
          parts.contains(Part.NETWORK) && wantsNetwork(attempt) ? late.adviser() : null;
      List<Adviser> advisers =
          ensemble.advisers(parts, attempt, knowledge, neighbourhood, above.names(), network);
      Wire.Finish finish = attempt.answer(advisers, loaded.unlearnt());
      late.failure().ifPresent(failure -> loseNetwork(start, failure));
      return finish;
    }
  }

  /** Only what the user chose is worth an error, and that should come at once. */
  private boolean wantsNetwork(Attempt attempt) throws IOException {
    Wire.Start start = attempt.start;
    if (!models.isPossible(start) || lostNetworks.contains(Models.requestOf(start))) {
      return false;
    }
    if (Models.isChosen(start)) {
      return models.await(start, attempt.millisToPrepare());
    }
    return models.isLoaded(start) || !(start.suggest() || start.millis() < FEWEST_MILLIS);
  }

  private Optional<GuardedNetwork> arrival(Attempt attempt) {
    try {
      if (attempt.millisLeft() < ARRIVAL_MILLIS
          || !models.await(attempt.start, attempt.millisToPrepare())) {
        return Optional.empty();
      }
      // However late it comes, it may take a quarter of what is left to read new definitions.
      long reserved = attempt.millisLeft() * 3 / 4;
      BooleanSupplier hasTime = () -> attempt.mayPrepare() || attempt.millisLeft() > reserved;
      return Optional.of(network(attempt, Refresh.UPDATE, hasTime));
    } catch (IOException e) {
      loseNetwork(attempt.start, String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  private void loseNetwork(Wire.Start start, String cause) {
    lostNetworks.add(Models.requestOf(start));
    coq.send(new Wire.Say(true, "Proxima goes on without Graph2Tac: " + cause + "."));
  }
}
