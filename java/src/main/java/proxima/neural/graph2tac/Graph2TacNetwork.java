package proxima.neural.graph2tac;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.bytedeco.pytorch.Tensor;
import proxima.coq.step.BaseTactic;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.TorchModule;

/** The Graph2Tac network without its table of definitions. Several threads may run it at once. */
public record Graph2TacNetwork(
    Graph2TacShape shape, List<BaseTactic> tactics, TorchModule script, ComputeDevice device)
    implements AutoCloseable {

  /** Two embeddings for each goal or definition, and one for each hypothesis or root. */
  public record Encoding(Tensor pooled, Tensor symbols, Tensor marked) {}

  public static Graph2TacNetwork random(
      Graph2TacShape shape, List<BaseTactic> tactics, ComputeDevice device, long seed) {
    TorchModule script = Graph2TacInitialiser.build(shape, tactics, device, seed);
    return new Graph2TacNetwork(shape, tactics, script, device);
  }

  /** Returns the place of each base tactic in the vocabulary, and -1 for any other. */
  public ToIntFunction<BaseTactic> tacticNumbers() {
    Object2IntOpenHashMap<BaseTactic> numbers = new Object2IntOpenHashMap<>(tactics.size());
    numbers.defaultReturnValue(-1);
    for (int number = 0; number < tactics.size(); number++) {
      numbers.putIfAbsent(tactics.get(number), number);
    }
    return numbers;
  }

  /**
   * The other network has this shape, perhaps without habits, and its tactics are the first of this
   * one's.
   */
  public void copyWeights(Graph2TacNetwork other) {
    script.copyWeights(other.script);
  }

  /** Returns a network with these weights, and with the code of this release for that device. */
  Graph2TacNetwork copyOn(ComputeDevice other) {
    Graph2TacNetwork copy = random(shape, tactics, other, 0);
    copy.copyWeights(this);
    return copy;
  }

  /** Runs the backbone on a batch, without dropout. */
  public Encoding read(GraphBatch batch, Tensor definitions) {
    List<Object> arguments = new ArrayList<>(List.of(definitions));
    arguments.addAll(batch.on(device).values());
    arguments.add(device.zeros(0));
    Tensor[] read = script.call("read", arguments.toArray());
    return new Encoding(read[0], read[1], read[2]);
  }

  /** Runs the definition task, which gives an embedding for each member of each cluster. */
  public Tensor define(GraphBatch clusters, Tensor definitions) {
    Encoding encoding = read(clusters, definitions);
    return script
        .call(
            "define",
            encoding.pooled(),
            encoding.symbols(),
            encoding.marked(),
            clusters.namesOn(device))[0];
  }

  @Override
  public void close() {
    script.close();
  }
}
