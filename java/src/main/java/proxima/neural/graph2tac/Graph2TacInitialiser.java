package proxima.neural.graph2tac;

import java.util.List;
import org.bytedeco.pytorch.JitModule;
import org.bytedeco.pytorch.QualifiedName;
import proxima.coq.step.BaseTactic;
import proxima.neural.graph2tac.Graph2TacShape.Variant;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.ParameterMaker;
import proxima.neural.torch.TensorScopes;
import proxima.neural.torch.TorchModule;

/** Makes the parameters that {@code graph2tac.torchscript} uses, at seeded random values. */
final class Graph2TacInitialiser {
  private static final float FIRST_TEMPERATURE = 12;
  private static final float IMPOSSIBLE = -1e4f;

  private final ComputeDevice device;

  private final ParameterMaker parameters;
  private final int width;

  private Graph2TacInitialiser(ComputeDevice device, long seed, int width) {
    this.device = device;
    this.parameters = new ParameterMaker(device, seed);
    this.width = width;
  }

  static TorchModule build(
      Graph2TacShape shape, List<BaseTactic> tactics, ComputeDevice device, long seed) {
    Graph2TacInitialiser initialiser = new Graph2TacInitialiser(device, seed, shape.width());
    return new TorchModule(TensorScopes.keep(() -> initialiser.network(shape, tactics)));
  }

  private JitModule network(Graph2TacShape shape, List<BaseTactic> tactics) {
    JitModule network = module("Graph2Tac");
    // The fourth table, of definitions, grows with each user's files, and so is an argument.
    parameters.normal(network, "node_table", 1, EdgeLabels.NODE_LABELS, width);
    parameters.normal(network, "edge_table", 1, 2 * EdgeLabels.COUNT + 1, width);
    parameters.normal(network, "tactic_table", 1 / Math.sqrt(width), tactics.size(), width);
    addBackbone(network, shape.hops());
    boolean isNamed = shape.variant() == Variant.NAMED;
    int features = (isNamed ? 3 : 2) * width;
    network.register_module("definition_head", mlp(features));
    network.register_module("tactic_head", mlp(width));
    network.register_module("lower_rnn", dense(2 * width, 2 * width));
    network.register_module("upper_rnn", dense(2 * width, 2 * width));
    network.register_module("local_head", mlp(width));
    network.register_module("global_head", mlp(width));
    parameters.fill(network, "log_temperature", (float) Math.log(FIRST_TEMPERATURE), 1);
    if (isNamed) {
      network.register_module("name_lstm", nameLstm());
    }
    if (shape.isFocused()) {
      parameters.normal(network, "region_table", 0.5, GraphBatch.REGIONS, width);
      network.register_module("focus", dense(2 * width, width));
      network.register_module("salience", gate(width));
      network.register_module("definition_gate", gate(features));
      network.register_module("query_gate", gate(width));
    }
    if (shape.knowsProximity()) {
      network.register_module("nearness_head", dense(width, Proximity.VALUES));
    }
    if (shape.knowsHabits()) {
      addHabits(network);
    }
    float[] mask = new float[Proximity.VALUES];
    mask[Proximity.OUT_OF_SCOPE] = IMPOSSIBLE;
    network.register_buffer("scope_mask", device.floats(mask, mask.length));
    network.register_buffer(
        "arities", device.indices(tactics.stream().mapToInt(BaseTactic::arity).toArray()));
    define(network, "graph2tac");
    return device.wantsLargeBatches() ? define(network, "beams") : network;
  }

  /** TorchScript has no list of modules outside Python, so the hops' weights are stacked. */
  private void addBackbone(JitModule network, int hops) {
    double deviation = 1 / Math.sqrt(width);
    parameters.normal(network, "edge_weight", 1.5 * deviation, hops, width, width);
    parameters.normal(network, "node_weight", 1.5 * deviation, hops, width, width);
    parameters.fill(network, "message_bias", 0, hops, width);
    parameters.normal(network, "inner_weight", deviation, hops, width, 2L * width);
    parameters.fill(network, "inner_bias", 0, hops, 2L * width);
    parameters.normal(network, "outer_weight", 0.7 * deviation, hops, 2L * width, width);
    parameters.fill(network, "outer_bias", 0, hops, width);
    parameters.fill(network, "norm_gain", 1, hops, width);
    parameters.fill(network, "norm_bias", 0, hops, width);
  }

  /** These start at zero, so a trained network that gains them predicts as it did. */
  private void addHabits(JitModule network) {
    int channels = FileHabits.CHANNELS;
    parameters.fill(network, "style_weight", 0, width, (long) channels * width);
    network.register_module("habit_head", zeros(width + channels, channels));
    network.register_module("citation_head", zeros(width, FileHabits.CITATION_LEVELS));
  }

  private JitModule dense(int inputs, int outputs) {
    JitModule dense = module("Dense");
    parameters.normal(dense, "weight", 1 / Math.sqrt(inputs), outputs, inputs);
    parameters.fill(dense, "bias", 0, outputs);
    return define(dense, "dense");
  }

  /** Makes a gate that is half open at first, whatever it reads. */
  private JitModule gate(int inputs) {
    return zeros(inputs, 1);
  }

  private JitModule zeros(int inputs, int outputs) {
    JitModule dense = module("Dense");
    parameters.fill(dense, "weight", 0, outputs, inputs);
    parameters.fill(dense, "bias", 0, outputs);
    return define(dense, "dense");
  }

  private JitModule mlp(int inputs) {
    JitModule mlp = module("Mlp");
    mlp.register_module("first", dense(inputs, 2 * width));
    mlp.register_module("second", dense(2 * width, width));
    return define(mlp, "mlp");
  }

  private JitModule nameLstm() {
    JitModule lstm = module("NameLstm");
    int state = width / 2;
    parameters.normal(lstm, "letters", 1, 1 << Byte.SIZE, state);
    for (String name :
        List.of("forward_input", "forward_state", "backward_input", "backward_state")) {
      parameters.normal(lstm, name, 1 / Math.sqrt(state), 4L * state, state);
    }
    new TorchModule(define(lstm, "names")).call("pack_for_cudnn");
    return lstm;
  }

  private static JitModule module(String name) {
    return new JitModule(new QualifiedName(name));
  }

  private static JitModule define(JitModule module, String source) {
    new TorchModule(module).define(Graph2TacInitialiser.class, source + ".torchscript");
    return module;
  }
}
