package proxima.neural.transformer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bytedeco.pytorch.Tensor;
import proxima.neural.model.Manifest;
import proxima.neural.model.ModelFile;
import proxima.neural.model.ModelKind;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.TensorScopes;
import proxima.neural.torch.TorchModule;

/** A transformer with its vocabulary: all that one model file holds. */
public record TransformerModel(TransformerNetwork network, Tokenizer tokenizer)
    implements AutoCloseable {
  /** A tactic that the model has written. It need not parse. */
  public record Guess(String tactic, double logProbability) {}

  /** Loads a model, which runs the file's code. */
  public static TransformerModel load(ModelFile file, ComputeDevice device) throws IOException {
    TransformerShape shape = shapeOf(file);
    Tokenizer tokenizer = file.fromManifest(it -> Tokenizer.parse(it.text("merges")));
    return file.load(
        device,
        module -> {
          TensorScopes.run(() -> checkSizes(module, shape, tokenizer));
          return new TransformerModel(new TransformerNetwork(shape, module, device), tokenizer);
        });
  }

  public static TransformerShape shapeOf(ModelFile file) throws IOException {
    return file.fromManifest(
        it ->
            new TransformerShape(
                it.number("layers"),
                it.number("width"),
                it.number("goal-tokens"),
                it.number("tactic-tokens")));
  }

  private static void checkSizes(TorchModule module, TransformerShape shape, Tokenizer tokenizer) {
    Tensor tokens = module.tensor("token_table");
    if (tokens.size(0) != tokenizer.size()
        || tokens.size(1) != shape.width()
        || module.tensor("position_table").size(0) != shape.goalTokens() + shape.tacticTokens()) {
      throw new IllegalStateException("its weights and its manifest disagree");
    }
  }

  public void save(Path path, Map<String, String> provenance) throws IOException {
    TransformerShape shape = network.shape();
    Manifest manifest =
        Manifest.of(ModelKind.TRANSFORMER, provenance)
            .put("layers", shape.layers())
            .put("width", shape.width())
            .put("goal-tokens", shape.goalTokens())
            .put("tactic-tokens", shape.tacticTokens())
            .put("merges", tokenizer.write());
    try (TransformerNetwork onCpu =
        TransformerNetwork.random(shape, tokenizer.size(), ComputeDevice.cpu(), 0)) {
      onCpu.module().copyWeights(network.module());
      ModelFile.write(path, onCpu.module(), manifest);
    }
  }

  public int[] prompt(List<String> goal) {
    return Prompt.of(goal, tokenizer, network.shape().goalTokens());
  }

  /** Returns tactics for the lines of a printed goal, from the likeliest. */
  public List<Guess> write(List<String> goal, BeamSearch beam) {
    return beam.run(network, prompt(goal)).stream()
        .map(it -> new Guess(tokenizer.decode(it.tokens()), it.logProbability()))
        .toList();
  }

  @Override
  public void close() {
    network.close();
  }
}
