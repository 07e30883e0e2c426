package proxima.engine.solver;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import proxima.engine.connection.GoalPosition;
import proxima.engine.network.GuardedNetwork;
import proxima.engine.network.LazyNetwork;
import proxima.engine.network.ModelChoice;
import proxima.engine.network.ModelLoader;
import proxima.engine.network.Models;
import proxima.engine.network.NetworkFactory;
import proxima.neural.graph2tac.EmbeddingSource;
import proxima.neural.transformer.TransformerModel;
import proxima.predict.transformer.TransformerGenerator;

/** Gives the solvers of one session their networks, and remembers which models have failed. */
final class SessionNetworks {
  /** A shorter search is over before the network could load and help. */
  private static final int FEWEST_MILLIS_FOR_NETWORK = 5000;

  /** Most proofs come this soon, and on one core they should not pay for loading libtorch. */
  private static final int MILLIS_BEFORE_JOINING = 1000;

  private final Models models;
  private final NetworkFactory networks;
  private final Consumer<String> warnings;

  /** These choices of model and device have failed, so {@code combined} leaves them out. */
  private final Set<String> failedModels = new HashSet<>();

  SessionNetworks(SharedResources shared, Consumer<String> warnings) {
    this.warnings = warnings;
    models = shared.models();
    networks = new NetworkFactory(models.graph2Tac(), shared.isShared());
  }

  GuardedNetwork graph2Tac(SolverRequest request, EmbeddingSource source, GoalPosition position)
      throws SolverException, IOException {
    await(models.graph2Tac(), request);
    return networks.create(
        request.model(), source, position, request.coq(), request.time()::mayPrepare);
  }

  GuardedNetwork transformer(SolverRequest request) throws SolverException, IOException {
    TransformerModel transformer = await(models.transformer(), request);
    return new GuardedNetwork(() -> new TransformerGenerator(transformer, request.coq()::print));
  }

  private static <M> M await(ModelLoader<M> loader, SolverRequest request)
      throws SolverException, IOException {
    return loader
        .await(request.model(), request.time().clockMillisLeft() * 3 / 4)
        .orElseThrow(
            () ->
                new SolverException(
                    "The model is still loading. Try again, or give it a longer limit."));
  }

  /**
   * Returns whether {@code combined} should use Graph2Tac. A model that the user chose is awaited
   * here, so that an error in it comes at once.
   */
  boolean isWanted(SolverRequest request) throws IOException {
    ModelLoader<?> loader = models.graph2Tac();
    ModelChoice model = request.model();
    if (!loader.hasModelFor(model) || failedModels.contains(model.key())) {
      return false;
    }
    if (model.isExplicit() && loader.await(model, request.time().millisToPrepare()).isEmpty()) {
      warnings.accept(
          "Proxima starts this search without Graph2Tac, whose model is still loading.");
      return false;
    }
    return model.isExplicit()
        || !(request.start().suggest()
            || request.time().plannedMillis() < FEWEST_MILLIS_FOR_NETWORK);
  }

  /** Returns a Graph2Tac that loads during the search, and that the search can do without. */
  LazyNetwork lazy(SolverRequest request, Supplier<GoalPosition> position) {
    ModelChoice model = request.model();
    return new LazyNetwork(
        models.graph2Tac(),
        model,
        request.time(),
        model.isExplicit() ? 0 : MILLIS_BEFORE_JOINING,
        hasTime ->
            networks.create(model, EmbeddingSource.UPDATE, position.get(), request.coq(), hasTime),
        cause -> {
          if (failedModels.add(model.key())) {
            warnings.accept("Proxima goes on without Graph2Tac: " + cause + ".");
          }
        });
  }
}
