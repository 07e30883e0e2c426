package proxima.neural.graph2tac;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.bytedeco.pytorch.Tensor;
import proxima.coq.step.BaseTactic;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.TensorScopes;
import proxima.neural.torch.TorchModule;

/** The Graph2Tac network without its table of definitions. Several threads may run it at once. */
public record Graph2TacNetwork(
    Graph2TacShape shape, List<BaseTactic> tactics, TorchModule script, ComputeDevice device)
    implements AutoCloseable {

  /** Two embeddings for each goal or definition, and one for each hypothesis or root. */
  public record Encoding(Tensor pooled, Tensor symbols, Tensor marked) {}

  /** One goal of a batch, the {@link Proximity} of each definition to it, and its file's habits. */
  public record GoalInput(int hypotheses, int[] proximity, FileHabits habits) {}

  /** What the habits of a file change: a goal's embedding, and a number for each choice. */
  private record BeamInput(Tensor pooled, Tensor tacticBias, int[] proximity) {}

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

  /**
   * Runs the backbone on a batch. {@code dropout} is a long run of random factors, or empty for no
   * dropout.
   */
  public Encoding read(GraphBatch batch, Tensor definitions, Tensor dropout) {
    Tensor[] read =
        script.call(
            "read",
            definitions,
            indices(batch.labels),
            indices(batch.regions),
            indices(batch.graphs),
            indices(batch.referrers),
            indices(batch.referents),
            indices(batch.sources),
            indices(batch.targets),
            indices(batch.edgeLabels),
            indices(batch.subjects),
            indices(batch.conclusions),
            indices(batch.marked),
            dropout);
    return new Encoding(read[0], read[1], read[2]);
  }

  /** Runs the definition task, which gives an embedding for each member of each cluster. */
  public Tensor define(GraphBatch clusters, Tensor definitions, Tensor dropout) {
    Encoding encoding = read(clusters, definitions, dropout);
    Tensor names =
        device.indices(clusters.names.elements(), clusters.subjects.size(), GraphBatch.NAME_BYTES);
    return script
        .call("define", encoding.pooled(), encoding.symbols(), encoding.marked(), names)[0];
  }

  public Tensor noDropout() {
    return device.floats(new float[0], 0);
  }

  /** Returns the beam of each goal, from its likeliest tactic. */
  public List<List<BeamEntry>> predict(
      GraphBatch goals,
      List<GoalInput> inputs,
      Tensor definitions,
      boolean[] usable,
      BeamLimits beam) {
    float[] mask = new float[usable.length];
    for (int i = 0; i < mask.length; i++) {
      mask[i] = usable[i] ? 0 : Float.NEGATIVE_INFINITY;
    }
    return TensorScopes.get(
        () -> {
          Encoding encoding = read(goals, definitions, noDropout());
          Tensor tacticMask = device.floats(mask, mask.length);
          List<List<BeamEntry>> beams = new ArrayList<>();
          int firstHypothesis = 0;
          for (GoalInput input : inputs) {
            BeamInput plain =
                new BeamInput(
                    encoding.pooled().select(0, beams.size()), tacticMask, input.proximity());
            BeamInput goal = shape.knowsHabits() ? adapt(plain, input.habits()) : plain;
            Tensor[] found =
                script.call(
                    "beam",
                    goal.pooled(),
                    encoding.symbols().select(0, beams.size()),
                    encoding.marked().narrow(0, firstHypothesis, input.hypotheses()),
                    definitions,
                    device.indices(goal.proximity()),
                    goal.tacticBias(),
                    beam.width(),
                    beam.slots(),
                    beam.choices());
            beams.add(beamEntries(found, input.hypotheses()));
            firstHypothesis += input.hypotheses();
          }
          return beams;
        });
  }

  private BeamInput adapt(BeamInput goal, FileHabits habits) {
    float[] features = habits.tacticFeatures();
    Tensor[] adapted =
        script.call("adapt", goal.pooled().unsqueeze(0), device.floats(features, features.length));
    return new BeamInput(
        adapted[0].squeeze(0),
        adapted[1].squeeze(0).add(goal.tacticBias()),
        habits.withCitations(goal.proximity()));
  }

  private List<BeamEntry> beamEntries(Tensor[] found, int hypotheses) {
    float[] scores = ComputeDevice.toFloats(found[0]);
    long[] bases = ComputeDevice.toLongs(found[1]);
    long[] values = ComputeDevice.toLongs(found[2]);
    List<BeamEntry> beamEntries = new ArrayList<>(scores.length);
    for (int i = 0; i < scores.length; i++) {
      int[] arguments = new int[tactics.get((int) bases[i]).arity()];
      for (int position = 0; position < arguments.length; position++) {
        int value = (int) values[i * (values.length / scores.length) + position];
        arguments[position] = value < hypotheses ? ~value : value - hypotheses;
      }
      beamEntries.add(new BeamEntry((int) bases[i], arguments, scores[i]));
    }
    return beamEntries;
  }

  private Tensor indices(IntArrayList values) {
    return device.indices(values.elements(), values.size());
  }

  @Override
  public void close() {
    script.close();
  }
}
