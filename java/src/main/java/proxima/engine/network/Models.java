package proxima.engine.network;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import proxima.neural.graph2tac.BeamLimits;
import proxima.neural.graph2tac.BeamPredictor;
import proxima.neural.graph2tac.Graph2TacFile;
import proxima.neural.graph2tac.Graph2TacModel;
import proxima.neural.model.ModelFile;
import proxima.neural.model.ModelKind;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.transformer.TransformerModel;

/** The models of one engine process, each loaded when it is first needed. */
public record Models(
    ModelLoader<LoadedGraph2Tac> graph2Tac, ModelLoader<TransformerModel> transformer) {
  /** Its file names the model's cache of embeddings. All sessions share the predictor. */
  public record LoadedGraph2Tac(
      Graph2TacFile file, Graph2TacModel model, BeamPredictor predictor) {}

  /** Returns models that follow what one Coq chooses. */
  public static Models onDemand() {
    return of(null, null);
  }

  /** Returns a server's models. An empty path means the shipped one. */
  public static Models fixed(String graph2Tac, String transformer, String device) {
    return of(new ModelChoice(graph2Tac, device), new ModelChoice(transformer, device));
  }

  private static Models of(@Nullable ModelChoice graph2Tac, @Nullable ModelChoice transformer) {
    return new Models(
        new ModelLoader<>(
            ModelKind.GRAPH2TAC, Models::readGraph2Tac, it -> it.model.close(), graph2Tac),
        new ModelLoader<>(
            ModelKind.TRANSFORMER, Models::readTransformer, it -> it.close(), transformer));
  }

  private static LoadedGraph2Tac readGraph2Tac(Path path, ComputeDevice device) throws IOException {
    Graph2TacFile file = Graph2TacFile.open(path);
    Graph2TacModel model = Graph2TacModel.load(file, device);
    return new LoadedGraph2Tac(file, model, new BeamPredictor(model.network(), BeamLimits.DEFAULT));
  }

  private static TransformerModel readTransformer(Path path, ComputeDevice device)
      throws IOException {
    return TransformerModel.load(ModelFile.open(path, ModelKind.TRANSFORMER), device);
  }

  /** Waits for a server's model of this kind, and returns the device that it runs on. */
  public ComputeDevice awaitDevice(ModelKind kind) throws IOException {
    ModelChoice any = new ModelChoice("", "");
    return kind == ModelKind.GRAPH2TAC
        ? graph2Tac.await(any, Long.MAX_VALUE).orElseThrow().model.network().device()
        : transformer.await(any, Long.MAX_VALUE).orElseThrow().network().device();
  }
}
