package proxima.engine.network;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import proxima.engine.connection.CoqEnvironment;
import proxima.engine.connection.GoalPosition;
import proxima.neural.graph2tac.EmbeddingSource;
import proxima.neural.graph2tac.Graph2TacNetwork;
import proxima.predict.graph2tac.DefinitionEmbeddings;
import proxima.predict.graph2tac.EmbeddingCache;
import proxima.predict.graph2tac.Graph2TacGenerator;
import proxima.predict.graph2tac.HabitCounter;
import proxima.predict.graph2tac.LoadedDefinitions;

/** Makes generators of a loaded model, and keeps the embeddings of one Coq's definitions. */
public final class NetworkFactory {
  private final ModelLoader<Models.LoadedGraph2Tac> loader;
  private final boolean isShared;
  private final Map<EmbeddingSource, LoadedDefinitions> bySource =
      new EnumMap<>(EmbeddingSource.class);
  private Models.@Nullable LoadedGraph2Tac embeddedWith;

  /** An engine that {@code isShared} between users writes no embeddings to the cache. */
  public NetworkFactory(ModelLoader<Models.LoadedGraph2Tac> loader, boolean isShared) {
    this.loader = loader;
    this.isShared = isShared;
  }

  /**
   * Returns the network for one search. The model must have loaded.
   *
   * @param hasTime says whether more libraries may be embedded
   */
  public GuardedNetwork create(
      ModelChoice choice,
      EmbeddingSource source,
      GoalPosition position,
      CoqEnvironment coq,
      BooleanSupplier hasTime) {
    return new GuardedNetwork(
        () -> {
          Models.LoadedGraph2Tac loaded = loader.start(choice).join();
          LoadedDefinitions definitions = definitions(loaded, source);
          definitions.update(position.libraries(), position.library(), coq::describe, hasTime);
          Graph2TacNetwork network = loaded.model().network();
          return new Graph2TacGenerator(
              loaded.predictor(),
              definitions.embeddingTable(),
              definitions.proximity(position.library(), position.theoremsAbove()),
              HabitCounter.count(position.examples(), network, definitions.embeddingTable()::rowOf),
              coq.placesOfReadable(Graph2TacGenerator.samples(network)),
              coq.graph(),
              coq);
        });
  }

  private LoadedDefinitions definitions(Models.LoadedGraph2Tac loaded, EmbeddingSource source) {
    if (!loaded.equals(embeddedWith)) {
      embeddedWith = loaded;
      bySource.clear();
    }
    return bySource.computeIfAbsent(
        source,
        unused ->
            new LoadedDefinitions(
                new DefinitionEmbeddings(loaded.model(), source),
                isShared
                    ? EmbeddingCache.readOnly(loaded.file(), source)
                    : EmbeddingCache.standard(loaded.file(), source)));
  }
}
