package proxima.neural.train.graph2tac;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.bytedeco.pytorch.Tensor;
import proxima.coq.graph.Nodes;
import proxima.neural.dataset.Dataset;
import proxima.neural.dataset.Dataset.Sample;
import proxima.neural.dataset.Dataset.Target;
import proxima.neural.graph2tac.BeamEntry;
import proxima.neural.graph2tac.BeamLimits;
import proxima.neural.graph2tac.BeamPredictor;
import proxima.neural.graph2tac.BeamQuery;
import proxima.neural.graph2tac.Embeddings;
import proxima.neural.graph2tac.Graph2TacNetwork;
import proxima.neural.graph2tac.GraphBatch;
import proxima.neural.torch.TensorScopes;
import proxima.neural.train.Hits;
import proxima.neural.train.LibrarySample;
import proxima.neural.train.Schedule;

/**
 * Counts the steps for which the beam holds the author's tactic or its first piece, arguments
 * included. All the definitions in scope compete, and a tactic outside the vocabulary is a miss.
 */
public final class Evaluator {
  private static final int BATCH = 16;
  private static final BeamLimits TOP_TEN = new BeamLimits(10, BeamLimits.DEFAULT.slots(), 10);

  private final Dataset dataset;
  private final BeamPredictor predictor;
  private final Embeddings table;
  private final NetworkTactics tactics;
  private final boolean[] usable;

  /** The table has a row for each definition that the examined libraries load. */
  public Evaluator(Dataset dataset, Graph2TacNetwork network, Embeddings table) {
    this.dataset = dataset;
    predictor = new BeamPredictor(network, TOP_TEN);
    this.table = table;
    tactics = new NetworkTactics(network, dataset);
    usable = new boolean[network.tactics().size()];
    Arrays.fill(usable, true);
  }

  public Hits evaluate(LibrarySample group) {
    LibraryScope inScope = new LibraryScope(dataset, group.library());
    LibraryHabits habits = new LibraryHabits(dataset, group.library(), inScope, tactics);
    IntArrayList definitions = new IntArrayList();
    Int2IntOpenHashMap places = new Int2IntOpenHashMap(inScope.size());
    places.defaultReturnValue(-1);
    for (int place = 0; place < inScope.size(); place++) {
      definitions.add(inScope.definition(place));
      places.putIfAbsent(inScope.definition(place), place);
    }
    Hits hits = Hits.NONE;
    try (Tensor visible =
        TensorScopes.keep(() -> table.select(definitions).on(predictor.network().device()))) {
      for (List<Sample> steps : Schedule.pieces(group.steps(), BATCH)) {
        List<List<BeamEntry>> beams =
            predictor.beams(
                steps.stream().map(step -> query(step, inScope, places, visible, habits)).toList());
        for (int i = 0; i < steps.size(); i++) {
          hits = hits.plus(Hits.of(rank(steps.get(i), beams.get(i), inScope)));
        }
      }
    }
    return hits;
  }

  /** {@code places} gives each definition's row in {@code visible}. */
  private BeamQuery query(
      Sample step,
      LibraryScope inScope,
      Int2IntOpenHashMap places,
      Tensor visible,
      LibraryHabits habits) {
    Nodes graph = dataset.graph();
    GraphBatch goal = new GraphBatch();
    int[] proximity = new int[inScope.size()];
    Arrays.setAll(proximity, place -> inScope.proximity(place, step.proof()));
    goal.addGoal(graph, step.goal(), node -> places.get(graph.payload(node))).mark(proximity);
    return new BeamQuery(goal, visible, proximity, habits.above(step), usable);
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
