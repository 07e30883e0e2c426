package proxima.neural.transformer;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.bytedeco.pytorch.JitModule;
import org.bytedeco.pytorch.QualifiedName;
import org.bytedeco.pytorch.Tensor;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.ParameterMaker;
import proxima.neural.torch.TensorScopes;
import proxima.neural.torch.TorchModule;

/**
 * The transformer's weights, and the calls into {@code transformer.torchscript}. Tensors belong to
 * the caller's scope. Several threads may run it at once.
 *
 * <p>Positions are counted so that a tactic always starts at the same one. The conclusion and the
 * newest hypotheses then stand where a small model can find them, however long the goal is.
 */
public record TransformerNetwork(TransformerShape shape, TorchModule module, ComputeDevice device)
    implements AutoCloseable {
  private static final double TABLE_DEVIATION = 0.05;

  /** A prompt and the tokens that should follow it. */
  public record Sequence(int[] prompt, int[] tactic) {
    /** The last token is only predicted, so it is not read. */
    public int inputLength() {
      return prompt.length + tactic.length - 1;
    }
  }

  /** Sequences as {@code read} takes them. {@code wanted} has the places that predict a token. */
  public record Inputs(Tensor tokens, Tensor positions, Tensor wanted) {}

  /**
   * Tactics that are being written for one prompt, with their key-value cache.
   *
   * @param next for each tactic, the log probability of every token to come next
   * @param length how many tokens each has so far
   */
  public record Decoding(Tensor next, Tensor promptCache, Tensor tacticCache, int length) {}

  public static TransformerNetwork random(
      TransformerShape shape, int vocabulary, ComputeDevice device, long seed) {
    return new TransformerNetwork(
        shape,
        new TorchModule(
            TensorScopes.keep(() -> build(shape, vocabulary, new ParameterMaker(device, seed)))),
        device);
  }

  private static JitModule build(
      TransformerShape shape, int vocabulary, ParameterMaker parameters) {
    JitModule module = new JitModule(new QualifiedName("Transformer"));
    long layers = shape.layers();
    long width = shape.width();
    double deviation = 0.7 / Math.sqrt(shape.width());
    // As in GPT-2, what is added to the residual stream starts smaller in a deeper model.
    double residual = deviation / Math.sqrt(2 * shape.layers());
    parameters.normal(module, "token_table", TABLE_DEVIATION, vocabulary, width);
    parameters.normal(
        module,
        "position_table",
        TABLE_DEVIATION / 2,
        shape.goalTokens() + shape.tacticTokens(),
        width);
    parameters.normal(module, "attention_weight", deviation, layers, 3 * width, width);
    parameters.fill(module, "attention_bias", 0, layers, 3 * width);
    parameters.normal(module, "merge_weight", residual, layers, width, width);
    parameters.fill(module, "merge_bias", 0, layers, width);
    parameters.normal(module, "inner_weight", deviation, layers, 4 * width, width);
    parameters.fill(module, "inner_bias", 0, layers, 4 * width);
    parameters.normal(module, "outer_weight", residual / 2, layers, width, 4 * width);
    parameters.fill(module, "outer_bias", 0, layers, width);
    parameters.fill(module, "norm_gain", 1, 2 * layers + 1, width);
    parameters.fill(module, "norm_bias", 0, 2 * layers + 1, width);
    new TorchModule(module).define(TransformerNetwork.class, "transformer.torchscript");
    return module;
  }

  /** Returns a row of log probabilities for each token of each tactic, given what precedes it. */
  public Tensor predict(List<Sequence> sequences) {
    return read("predict", sequences)[0];
  }

  /** Starts one empty tactic after the prompt. */
  public Decoding start(int[] prompt) {
    Tensor[] read = read("start", List.of(new Sequence(prompt, new int[] {Tokenizer.END})));
    return new Decoding(read[0], read[1], read[2], 0);
  }

  /** Makes new tactics, each of one that is being written and one more token. */
  public Decoding extend(Decoding before, int[] parents, int[] tokens) {
    Tensor[] read =
        module.call(
            "extend",
            before.promptCache,
            before.tacticCache,
            device.indices(parents),
            device.indices(tokens),
            shape.goalTokens() + before.length);
    return new Decoding(read[0], before.promptCache, read[1], before.length + 1);
  }

  private Tensor[] read(String method, List<Sequence> sequences) {
    Inputs inputs = inputs(sequences);
    return module.call(method, inputs.tokens, inputs.positions, inputs.wanted, shape.heads());
  }

  /** Shorter sequences are padded at their ends, which no earlier token can see. */
  public Inputs inputs(List<Sequence> sequences) {
    int length = sequences.stream().mapToInt(Sequence::inputLength).max().orElseThrow();
    int[] tokens = new int[sequences.size() * length];
    int[] positions = new int[tokens.length];
    IntArrayList wanted = new IntArrayList();
    for (int row = 0; row < sequences.size(); row++) {
      Sequence sequence = sequences.get(row);
      int promptLength = sequence.prompt.length;
      for (int i = 0; i < sequence.inputLength(); i++) {
        tokens[row * length + i] =
            i < promptLength ? sequence.prompt[i] : sequence.tactic[i - promptLength];
        positions[row * length + i] = shape.goalTokens() - promptLength + i;
        if (i >= promptLength - 1) {
          wanted.add(row * length + i);
        }
      }
    }
    return new Inputs(
        device.indices(tokens, sequences.size(), length),
        device.indices(positions, sequences.size(), length),
        device.indices(wanted.toIntArray()));
  }

  @Override
  public void close() {
    module.close();
  }
}
