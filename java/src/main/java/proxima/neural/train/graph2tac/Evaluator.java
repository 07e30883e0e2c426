package proxima.neural.train.graph2tac;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import proxima.coq.graph.Nodes;
import proxima.neural.dataset.Dataset;
import proxima.neural.dataset.Dataset.Sample;
import proxima.neural.dataset.Dataset.Target;
import proxima.neural.graph2tac.BeamEntry;
import proxima.neural.graph2tac.BeamLimits;
import proxima.neural.graph2tac.Embeddings;
import proxima.neural.graph2tac.Graph2TacNetwork;
import proxima.neural.graph2tac.Graph2TacNetwork.GoalInput;
import proxima.neural.graph2tac.GraphBatch;
import proxima.neural.torch.TensorScopes;
import proxima.neural.train.Hits;
import proxima.neural.train.LibrarySample;

/**
 * Counts the steps for which the beam holds the author's tactic or its first piece, arguments
 * included. All the definitions in scope compete, and a tactic outside the vocabulary is a miss.
 */
public final class Evaluator {
  private static final int BATCH = 16;
  private static final BeamLimits TOP_TEN = new BeamLimits(10, BeamLimits.DEFAULT.slots(), 10);

  private final Dataset dataset;
  private final Graph2TacNetwork network;
  private final Embeddings table;
  private final NetworkTactics tactics;
  private final boolean[] usable;

  /** The table has a row for each definition that the examined libraries load. */
  public Evaluator(Dataset dataset, Graph2TacNetwork network, Embeddings table) {
    this.dataset = dataset;
    this.network = network;
    this.table = table;
    tactics = new NetworkTactics(network, dataset);
    usable = new boolean[network.tactics().size()];
    Arrays.fill(usable, true);
  }

  public Hits evaluate(LibrarySample group) {
    LibraryScope inScope = new LibraryScope(dataset, group.library());
    LibraryHabits habits = new LibraryHabits(dataset, group.library(), inScope, tactics);
    Hits hits = Hits.NONE;
    for (int start = 0; start < group.steps().size(); start += BATCH) {
      List<Sample> steps =
          group.steps().subList(start, Math.min(group.steps().size(), start + BATCH));
      List<List<BeamEntry>> beams = predict(inScope, habits, steps);
      for (int i = 0; i < steps.size(); i++) {
        hits = hits.plus(Hits.of(rank(steps.get(i), beams.get(i), inScope)));
      }
    }
    return hits;
  }

  private List<List<BeamEntry>> predict(
      LibraryScope inScope, LibraryHabits habits, List<Sample> steps) {
    IntArrayList definitions = new IntArrayList();
    Int2IntOpenHashMap places = new Int2IntOpenHashMap(inScope.size());
    places.defaultReturnValue(-1);
    for (int place = 0; place < inScope.size(); place++) {
      definitions.add(inScope.definition(place));
      places.putIfAbsent(inScope.definition(place), place);
    }
    Nodes graph = dataset.graph();
    GraphBatch goals = new GraphBatch();
    List<GoalInput> inputs = new ArrayList<>();
    for (Sample step : steps) {
      GraphBatch.Mentions mentions =
          goals.addGoal(graph, step.goal(), node -> places.get(graph.payload(node)));
      int[] proximity = new int[inScope.size()];
      Arrays.setAll(proximity, place -> inScope.proximity(place, step.proof()));
      mentions.mark(proximity);
      inputs.add(new GoalInput(mentions.hypotheses(), proximity, habits.above(step)));
    }
    Embeddings visible = table.select(definitions);
    return TensorScopes.get(
        () -> network.predict(goals, inputs, visible.on(network.device()), usable, TOP_TEN));
  }

  private int rank(Sample step, List<BeamEntry> beam, LibraryScope inScope) {
    for (int rank = 0; rank < beam.size(); rank++) {
      BeamEntry beamEntry = beam.get(rank);
      int[] arguments =
          Arrays.stream(beamEntry.arguments())
              .map(it -> it < 0 ? it : inScope.entries.getInt(it))
              .toArray();
      for (Target use : step.uses()) {
        if (tactics.of(use.tactic()) == beamEntry.tactic()
            && Arrays.equals(use.arguments(), arguments)) {
          return rank;
        }
      }
    }
    return -1;
  }
}
