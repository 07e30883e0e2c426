package proxima.predict.graph2tac;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bytedeco.pytorch.Tensor;
import org.jspecify.annotations.Nullable;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;
import proxima.coq.step.BaseTactic;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.neural.graph2tac.BeamEntry;
import proxima.neural.graph2tac.BeamPredictor;
import proxima.neural.graph2tac.BeamQuery;
import proxima.neural.graph2tac.FileHabits;
import proxima.neural.graph2tac.Graph2TacNetwork;
import proxima.neural.graph2tac.GraphBatch;
import proxima.neural.graph2tac.Proximity;
import proxima.neural.torch.TensorScopes;
import proxima.predict.Generator;
import proxima.predict.Scope;
import proxima.predict.rank.Candidate;
import proxima.search.prover.Goal;

/**
 * Proposes Graph2Tac's beam for the goals of one search, during which the embeddings must not
 * change.
 */
public final class Graph2TacGenerator implements Generator {
  private static final String SOURCE = "Graph2Tac";

  private final BeamPredictor predictor;
  private final Graph2TacNetwork network;
  private final DefinitionEmbeddings embeddingTable;
  private final int[] proximity;
  private final FileHabits habits;
  private final Graph graph;
  private final Scope scope;
  private final boolean[] usable;
  private final Tensor definitions;

  /** The spelling is empty for a definition that cannot be named here. */
  private final Map<Integer, String> spellings = new HashMap<>();

  /** {@code readable} lists the places among the {@link #samples} that Coq can read here. */
  public Graph2TacGenerator(
      BeamPredictor predictor,
      DefinitionEmbeddings embeddingTable,
      int[] proximity,
      FileHabits habits,
      int[] readable,
      Graph graph,
      Scope scope) {
    this.predictor = predictor;
    network = predictor.network();
    this.embeddingTable = embeddingTable;
    this.proximity = proximity;
    this.habits = habits;
    this.graph = graph;
    this.scope = scope;
    usable = new boolean[network.tactics().size()];
    for (int tactic : readable) {
      usable[tactic] = true;
    }
    definitions = TensorScopes.keep(() -> embeddingTable.embeddings().on(network.device()));
  }

  /** Returns one use of each base tactic. */
  public static List<String> samples(Graph2TacNetwork network) {
    return network.tactics().stream().map(tactic -> tactic.sample("H")).toList();
  }

  private List<BeamEntry> beam(Goal goal) {
    GraphBatch batch = new GraphBatch();
    GraphBatch.Mentions mentions =
        batch.addGoal(graph, goal.node(), node -> embeddingTable.rowOf(graph.text(node)));
    int[] fromGoal = proximity.clone();
    mentions.mark(fromGoal);
    return predictor.beam(new BeamQuery(batch, definitions, fromGoal, habits, usable));
  }

  @Override
  public List<Candidate> propose(Goal goal) {
    List<BeamEntry> beam = beam(goal);
    learnSpellings(beam);
    Sequent sequent = new Sequent(graph, goal.node());
    List<Candidate> candidates = new ArrayList<>(beam.size());
    for (BeamEntry entry : beam) {
      BaseTactic tactic = network.tactics().get(entry.tactic());
      List<Argument> arguments = arguments(entry, sequent);
      if (arguments != null) {
        Tactic filled = tactic.fill(arguments, name -> sequent.find(name) >= 0);
        candidates.add(Candidate.byProbability(filled, SOURCE, Math.exp(entry.logProbability())));
      }
    }
    return candidates;
  }

  /**
   * Asks Coq how to write the beam's definitions. One that has no name here, such as the inside of
   * a sealed module, leaves the scope.
   */
  private void learnSpellings(List<BeamEntry> beam) {
    Set<Integer> unknown = new LinkedHashSet<>();
    for (BeamEntry entry : beam) {
      for (int row : entry.arguments()) {
        if (row >= 0 && !spellings.containsKey(row)) {
          unknown.add(row);
        }
      }
    }
    scope.prepare(unknown.stream().map(row -> GlobalName.label(embeddingTable.name(row))).toList());
    for (int row : unknown) {
      String spelling = scope.spelling(embeddingTable.name(row));
      spellings.put(row, spelling);
      proximity[row] = spelling.isEmpty() ? Proximity.OUT_OF_SCOPE : proximity[row];
    }
  }

  /** Returns null if a definition has no name here, or a hypothesis hides it. */
  private @Nullable List<Argument> arguments(BeamEntry entry, Sequent goal) {
    List<Argument> arguments = new ArrayList<>();
    for (int argument : entry.arguments()) {
      if (argument < 0) {
        arguments.add(new Argument.Hypothesis(goal.name(~argument)));
      } else {
        String spelling = spellings.getOrDefault(argument, "");
        if (spelling.isEmpty() || goal.find(spelling) >= 0) {
          return null;
        }
        arguments.add(new Argument.Global(spelling));
      }
    }
    return arguments;
  }

  @Override
  public void release() {
    definitions.close();
  }
}
