package proxima.neural.train.graph2tac;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.bytedeco.pytorch.Tensor;
import proxima.neural.graph2tac.EdgePatterns;
import proxima.neural.graph2tac.GraphBatch;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.train.MicroBatch;
import proxima.neural.train.graph2tac.Graph2TacBatch.DefinitionPass;

/**
 * Lays groups side by side as the input of {@code losses.torchscript}. Their graphs and their rows
 * of the table follow each other. Each has softmaxes of its own, so what competes in those is a row
 * of a padded matrix. The loss is then the sum of the losses that the groups would have alone.
 */
final class BatchTensors {
  static final String ROWS = "rows";

  private static final int PADDING = -1;
  private static final float NO_WEIGHT = -1e4f;

  private final List<Graph2TacBatch> groups;
  private final ComputeDevice device;
  private final Map<String, Tensor> tensors = new LinkedHashMap<>();

  /** This holds the place of each group's first row. */
  private final int[] firstRows;

  private BatchTensors(List<Graph2TacBatch> groups, ComputeDevice device) {
    this.groups = groups;
    this.device = device;
    firstRows = starts(group -> group.used.rows().size());
  }

  static MicroBatch of(List<Graph2TacBatch> groups, ComputeDevice device) {
    return MicroBatch.of(
        new BatchTensors(groups, device)::make,
        groups.stream().mapToInt(group -> group.tactics.size()).sum(),
        groups.stream()
            .mapToInt(group -> group.symbols.members.size() + group.rest.members.size())
            .sum(),
        groups.stream().mapToInt(Graph2TacBatch::vertices).sum());
  }

  private Map<String, Tensor> make() {
    join(ROWS, group -> group.used.rows(), noShifts());
    pad("rivals", group -> range(group.used.rows().size()), firstRows, PADDING);
    addDefinitions("symbols.", group -> group.symbols);
    addDefinitions("rest.", group -> group.rest);
    addGraphs("goals.", group -> group.goals);
    addTactics();
    addArguments();
    return tensors;
  }

  private GraphBatch addGraphs(String name, Function<Graph2TacBatch, GraphBatch> graphs) {
    GraphBatch all = new GraphBatch();
    IntArrayList dropout = new IntArrayList();
    for (int i = 0; i < groups.size(); i++) {
      GraphBatch own = graphs.apply(groups.get(i));
      all.addAll(own, firstRows[i]);
      for (int vertex = 0; vertex < own.vertices(); vertex++) {
        dropout.add((groups.get(i).dropoutOffset + vertex) % LossFunction.DROPOUT_ROWS);
      }
    }
    all.on(device).forEach((part, tensor) -> tensors.put(name + part, tensor));
    EdgePatterns.of(all, device).forEach((part, tensor) -> tensors.put(name + part, tensor));
    tensors.put(name + "dropout", device.indices(dropout.elements(), dropout.size()));
    return all;
  }

  private void addDefinitions(String name, Function<Graph2TacBatch, DefinitionPass> pass) {
    GraphBatch clusters = addGraphs(name, pass.andThen(it -> it.clusters));
    tensors.put(name + "names", clusters.namesOn(device));
    int[] firstMembers = starts(group -> pass.apply(group).members.size());
    join(name + "members", pass.andThen(it -> it.members), firstRows);
    join(name + "new", pass.andThen(it -> range(it.simulatedNew)), firstMembers);
    pad(name + "by_group", pass.andThen(it -> range(it.members.size())), firstMembers, PADDING);
    pad(name + "own_rival", pass.andThen(it -> it.members), noShifts(), LossFunction.UNREACHABLE);
  }

  private void addTactics() {
    join("tactics", group -> group.tactics, noShifts());
    join(
        "habit_places",
        group -> group.habitPlaces,
        starts(group -> group.tactics.size() * group.habitFeatures));
    FloatArrayList values = new FloatArrayList();
    groups.forEach(group -> values.addAll(group.habitValues));
    tensors.put("habit_values", device.floats(values.elements(), values.size()));
  }

  private void addArguments() {
    int[] firstGoals = starts(group -> group.tactics.size());
    int positions = Math.max(1, most(group -> group.arities.intStream().max().orElse(0)));
    tensors.put("positions", device.indices(range(positions).toIntArray()));
    int[] firstSlots = Arrays.stream(firstGoals).map(goal -> goal * positions).toArray();
    pad("slots", group -> slots(group, positions), firstSlots, PADDING);
    int[] firstHypotheses = starts(group -> group.hypothesisOwners.size());
    pad("hypotheses", group -> range(group.hypothesisOwners.size()), firstHypotheses, PADDING);
    pad("owners", group -> group.hypothesisOwners, firstGoals, PADDING);
    pad("candidates", group -> group.candidates, firstRows, PADDING);
    int hypotheses = most(group -> group.hypothesisOwners.size());
    pad("arguments", group -> answers(group, hypotheses), noShifts(), LossFunction.UNREACHABLE);

    int columns = most(group -> group.candidates.size());
    float[] logWeights = new float[groups.size() * columns];
    Arrays.fill(logWeights, NO_WEIGHT);
    int[] proximity = new int[firstGoals[groups.size()] * columns];
    for (int i = 0; i < groups.size(); i++) {
      Graph2TacBatch group = groups.get(i);
      int own = group.candidates.size();
      group.logWeights.getElements(0, logWeights, i * columns, own);
      for (int goal = 0; goal < group.tactics.size(); goal++) {
        group.proximity.getElements(goal * own, proximity, (firstGoals[i] + goal) * columns, own);
      }
    }
    tensors.put("log_weights", device.floats(logWeights, groups.size(), columns));
    tensors.put("proximity", device.indices(proximity, firstGoals[groups.size()], columns));
  }

  /** Returns the place of each argument, in a matrix with so many positions for each goal. */
  private static IntArrayList slots(Graph2TacBatch group, int positions) {
    IntArrayList slots = new IntArrayList();
    for (int goal = 0; goal < group.arities.size(); goal++) {
      for (int position = 0; position < group.arities.getInt(goal); position++) {
        slots.add(goal * positions + position);
      }
    }
    return slots;
  }

  /** Returns the right arguments, where the candidates come after so many hypotheses. */
  private static IntArrayList answers(Graph2TacBatch group, int hypotheses) {
    int own = group.hypothesisOwners.size();
    return IntArrayList.toList(
        group.arguments.intStream().map(it -> it < own ? it : it - own + hypotheses));
  }

  /** Adds a vector with the values of all the groups, each raised by its group's shift. */
  private void join(String name, Function<Graph2TacBatch, IntArrayList> values, int[] shifts) {
    IntArrayList all = new IntArrayList();
    for (int i = 0; i < groups.size(); i++) {
      int shift = shifts[i];
      values.apply(groups.get(i)).forEach((int value) -> all.add(value + shift));
    }
    tensors.put(name, device.indices(all.elements(), all.size()));
  }

  /** Does the same with a row for each group. */
  private void pad(
      String name, Function<Graph2TacBatch, IntArrayList> values, int[] shifts, int padding) {
    List<IntArrayList> rows = groups.stream().map(values).toList();
    int columns = rows.stream().mapToInt(IntArrayList::size).max().orElse(0);
    int[] all = new int[rows.size() * columns];
    Arrays.fill(all, padding);
    for (int i = 0; i < rows.size(); i++) {
      for (int column = 0; column < rows.get(i).size(); column++) {
        all[i * columns + column] = rows.get(i).getInt(column) + shifts[i];
      }
    }
    tensors.put(name, device.indices(all, rows.size(), columns));
  }

  /** Returns where each group starts if they follow each other, and last where they all end. */
  private int[] starts(ToIntFunction<Graph2TacBatch> size) {
    int[] starts = new int[groups.size() + 1];
    for (int i = 0; i < groups.size(); i++) {
      starts[i + 1] = starts[i] + size.applyAsInt(groups.get(i));
    }
    return starts;
  }

  private int[] noShifts() {
    return new int[groups.size()];
  }

  private int most(ToIntFunction<Graph2TacBatch> size) {
    return groups.stream().mapToInt(size).max().orElse(0);
  }

  private static IntArrayList range(int size) {
    int[] values = new int[size];
    Arrays.setAll(values, i -> i);
    return IntArrayList.wrap(values);
  }
}
