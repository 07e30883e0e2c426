package proxima.neural.graph2tac;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.bytedeco.pytorch.Tensor;
import org.bytedeco.pytorch.TensorVector;
import org.bytedeco.pytorch.global.torch;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.TensorScopes;
import proxima.support.Batcher;

/**
 * Gives the beam of a goal, from its likeliest tactic, to any number of threads. On the CPU each
 * thread runs the network itself. A GPU takes the goals of all the threads that wait as one batch.
 */
public final class BeamPredictor {
  /** Each goal of a batch has a copy of its definitions, and logits for all of them. */
  private static final int MOST_GOALS = 32;

  /** A score below this marks a tactic that cannot be. */
  private static final float IMPOSSIBLE = -1e3f;

  private final Graph2TacNetwork network;
  private final ComputeDevice device;
  private final BeamLimits limits;
  private final int positions;
  private final Batcher<BeamQuery, List<BeamEntry>> batcher =
      new Batcher<>(MOST_GOALS, this::together);

  /** The arguments of one goal's tactics are a matrix, and count hypotheses before definitions. */
  private record Found(float[] scores, long[] tactics, long[] arguments, int hypotheses) {
    static Found of(Tensor[] tensors, int hypotheses) {
      return new Found(
          ComputeDevice.toFloats(tensors[0]),
          ComputeDevice.toLongs(tensors[1]),
          ComputeDevice.toLongs(tensors[2]),
          hypotheses);
    }
  }

  public BeamPredictor(Graph2TacNetwork network, BeamLimits limits) {
    this.network = network;
    this.limits = limits;
    device = network.device();
    positions = Math.max(1, network.tactics().stream().mapToInt(it -> it.arity()).max().orElse(0));
  }

  public Graph2TacNetwork network() {
    return network;
  }

  public List<BeamEntry> beam(BeamQuery query) {
    return beams(List.of(query)).get(0);
  }

  public List<List<BeamEntry>> beams(List<BeamQuery> queries) {
    if (device.wantsLargeBatches()) {
      return batcher.answer(queries);
    }
    List<List<BeamEntry>> beams = new ArrayList<>();
    while (beams.size() < queries.size()) {
      Tensor definitions = queries.get(beams.size()).definitions();
      List<BeamQuery> sharing =
          queries.stream()
              .skip(beams.size())
              .takeWhile(it -> it.definitions().equals(definitions))
              .toList();
      beams.addAll(TensorScopes.get(() -> inTurn(sharing, definitions)));
    }
    return beams;
  }

  /** Goals that have the same definitions are read together, and each then gets its own beam. */
  private List<List<BeamEntry>> inTurn(List<BeamQuery> queries, Tensor definitions) {
    GraphBatch goals = new GraphBatch();
    queries.forEach(query -> goals.addAll(query.goal(), 0));
    Graph2TacNetwork.Encoding all = network.read(goals, definitions);
    List<List<BeamEntry>> beams = new ArrayList<>();
    int firstHypothesis = 0;
    for (BeamQuery query : queries) {
      beams.add(
          alone(
              query,
              new Graph2TacNetwork.Encoding(
                  all.pooled().narrow(0, beams.size(), 1),
                  all.symbols().narrow(0, beams.size(), 1),
                  all.marked().narrow(0, firstHypothesis, query.hypotheses()))));
      firstHypothesis += query.hypotheses();
    }
    return beams;
  }

  private List<BeamEntry> alone(BeamQuery query, Graph2TacNetwork.Encoding encoding) {
    Tensor pooled = encoding.pooled();
    Tensor tacticBias = device.floats(query.tacticMask(), query.usable().length);
    if (network.shape().knowsHabits()) {
      float[] features = query.habits().tacticFeatures();
      Tensor[] adapted =
          network.script().call("adapt", pooled, device.floats(features, features.length));
      pooled = adapted[0];
      tacticBias = adapted[1].squeeze(0).add(tacticBias);
    }
    Tensor[] beam =
        network
            .script()
            .call(
                "beam",
                pooled.squeeze(0),
                encoding.symbols().squeeze(0),
                encoding.marked(),
                query.definitions(),
                device.indices(proximity(query)),
                tacticBias,
                limits.width(),
                limits.slots(),
                limits.choices());
    Found found = Found.of(beam, query.hypotheses());
    return entries(found, 0, found.scores.length);
  }

  private int[] proximity(BeamQuery query) {
    return network.shape().knowsHabits()
        ? query.habits().withCitations(query.proximity())
        : query.proximity();
  }

  private List<List<BeamEntry>> together(List<BeamQuery> queries) {
    // With one column at least, a goal that has nothing in scope still has a best argument.
    int hypotheses = Math.max(1, queries.stream().mapToInt(BeamQuery::hypotheses).max().orElse(0));
    Found found =
        TensorScopes.get(
            () ->
                Found.of(
                    TensorScopes.withoutGradients(() -> run(queries, hypotheses)), hypotheses));
    int width = found.scores.length / queries.size();
    List<List<BeamEntry>> beams = new ArrayList<>();
    for (int goal = 0; goal < queries.size(); goal++) {
      beams.add(entries(found, goal * width, (goal + 1) * width));
    }
    return beams;
  }

  private Tensor[] run(List<BeamQuery> queries, int mostHypotheses) {
    TensorVector tables = new TensorVector();
    queries.forEach(query -> tables.push_back(query.definitions()));
    Tensor definitions = torch.pad_sequence(tables, true, 0, "right");
    int rows = (int) definitions.size(1);
    GraphBatch goals = new GraphBatch();
    IntArrayList hypotheses = new IntArrayList();
    IntArrayList proximity = new IntArrayList();
    FloatArrayList habits = new FloatArrayList();
    FloatArrayList masks = new FloatArrayList();
    for (BeamQuery query : queries) {
      for (int i = 0; i < mostHypotheses; i++) {
        hypotheses.add(i < query.hypotheses() ? goals.marked.size() + i : -1);
      }
      int firstRow = proximity.size();
      goals.addAll(query.goal(), firstRow);
      proximity.addElements(firstRow, proximity(query));
      // The padding is zero, which means out of scope.
      proximity.size(firstRow + rows);
      if (network.shape().knowsHabits()) {
        habits.addElements(habits.size(), query.habits().tacticFeatures());
      }
      masks.addElements(masks.size(), query.tacticMask());
    }
    Graph2TacNetwork.Encoding encoding = network.read(goals, definitions.flatten(0, 1));
    return network
        .script()
        .call(
            "beams",
            encoding.pooled(),
            encoding.symbols(),
            encoding.marked(),
            device.indices(hypotheses.elements(), queries.size(), mostHypotheses),
            definitions,
            device.indices(proximity.elements(), queries.size(), rows),
            device.floats(habits.elements(), habits.size()),
            device.floats(masks.elements(), queries.size(), network.tactics().size()),
            limits.width(),
            limits.slots(),
            limits.choices(),
            positions);
  }

  private List<BeamEntry> entries(Found found, int first, int end) {
    List<BeamEntry> entries = new ArrayList<>(end - first);
    for (int i = first; i < end; i++) {
      if (found.scores[i] > IMPOSSIBLE) {
        int tactic = (int) found.tactics[i];
        int[] arguments = new int[network.tactics().get(tactic).arity()];
        for (int position = 0; position < arguments.length; position++) {
          int value =
              (int) found.arguments[i * (found.arguments.length / found.scores.length) + position];
          arguments[position] = value < found.hypotheses ? ~value : value - found.hypotheses;
        }
        entries.add(new BeamEntry(tactic, arguments, found.scores[i]));
      }
    }
    return entries;
  }
}
