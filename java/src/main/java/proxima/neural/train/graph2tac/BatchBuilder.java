package proxima.neural.train.graph2tac;

import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntPredicate;
import proxima.coq.graph.Nodes;
import proxima.neural.dataset.Dataset;
import proxima.neural.dataset.Dataset.Target;
import proxima.neural.graph2tac.FileHabits;
import proxima.neural.graph2tac.GraphBatch.Mentions;
import proxima.neural.graph2tac.Proximity;

/** Turns one group of steps into a {@link Graph2TacBatch}. */
final class BatchBuilder {
  /** Each near negative sample costs a pass through the network, and each far one only a row. */
  private static final int NEAR_NEGATIVES = 32;

  private static final int FAR_NEGATIVES = 384;

  /** Each group draws one of these, and treats all definitions that are at least so near as new. */
  private static final int[] NOVELTIES = {
    Integer.MAX_VALUE,
    Proximity.SAME_FILE,
    Proximity.SAME_FILE,
    Proximity.SAME_FOLDER,
    Proximity.SAME_FOLDER,
    Proximity.SAME_PACKAGE,
    Proximity.SAME_PACKAGE
  };

  /** This share of the groups sees no habits, as at the top of a file. */
  private static final double WITHOUT_HABITS = 0.1;

  private final Dataset dataset;
  private final Nodes graph;
  private final Graph2TacSettings settings;
  private final EpochOrder.Group group;
  private final Random random;
  private final LibraryScope inScope;
  private final boolean[] isNewLibrary;
  private final Graph2TacBatch batch = new Graph2TacBatch();
  private final IntOpenHashSet clusters = new IntOpenHashSet();

  private record GoalExample(int proof, Target use, Mentions mentions, FileHabits habits) {}

  BatchBuilder(Dataset dataset, Graph2TacSettings settings, EpochOrder.Group group) {
    this.dataset = dataset;
    this.settings = settings;
    this.group = group;
    graph = dataset.graph();
    random = new Random(group.seed());
    inScope = new LibraryScope(dataset, group.library());
    int novelty = NOVELTIES[random.nextInt(NOVELTIES.length)];
    isNewLibrary = new boolean[dataset.libraries().size()];
    if (settings.simulatesNovelty() && settings.shape().hasDefinitionTask()) {
      for (Dataset.Library library : dataset.libraries()) {
        isNewLibrary[library.number()] =
            Proximity.between(group.library().name(), library.name()) >= novelty;
      }
    }
  }

  Graph2TacBatch plan(NegativeSampler negatives, NetworkTactics tactics) {
    Function<Dataset.Sample, FileHabits> above = habits(tactics);
    batch.habitFeatures = FileHabits.featureCount(tactics.size());
    List<GoalExample> goals = new ArrayList<>();
    for (int number : group.steps()) {
      Dataset.Sample step = dataset.step(number);
      Target use = step.uses().get(random.nextInt(step.uses().size()));
      Mentions mentions = batch.goals.addGoal(graph, step.goal(), this::placeOf);
      for (int i = 0; i < mentions.hypotheses(); i++) {
        batch.hypothesisOwners.add(goals.size());
      }
      batch.tactics.add(tactics.of(use.tactic()));
      batch.arities.add(use.arguments().length);
      FileHabits habits = above.apply(step);
      habits.listFeatures(goals.size() * batch.habitFeatures, batch.habitPlaces, batch.habitValues);
      goals.add(new GoalExample(step.proof(), use, mentions, habits));
    }
    int mentioned = batch.used.rows().size();
    addCandidates(goals, choose(goals, negatives));
    if (settings.shape().hasDefinitionTask()) {
      addDefinitionTask(mentioned);
    }
    batch.dropoutOffset = random.nextInt(LossFunction.DROPOUT_ROWS);
    return batch;
  }

  private Function<Dataset.Sample, FileHabits> habits(NetworkTactics tactics) {
    if (settings.shape().knowsHabits() && random.nextDouble() >= WITHOUT_HABITS) {
      return new LibraryHabits(dataset, group.library(), inScope, tactics)::above;
    }
    FileHabits none = new FileHabits(tactics.size());
    return step -> none;
  }

  private int placeOf(int global) {
    return batch.used.placeOf(graph.payload(global));
  }

  private boolean isNew(int definition) {
    return isNewLibrary[dataset.origin(definition)];
  }

  /**
   * Chooses the definitions that compete as arguments: the right ones, those that the goals
   * mention, and a sample of the rest.
   */
  private Int2DoubleLinkedOpenHashMap choose(List<GoalExample> goals, NegativeSampler negatives) {
    IntOpenHashSet answers = new IntOpenHashSet();
    goals.forEach(goal -> Arrays.stream(goal.use().arguments()).forEach(answers::add));
    IntOpenHashSet mentioned = new IntOpenHashSet(batch.used.rows());
    int[] proofs = goals.stream().mapToInt(GoalExample::proof).distinct().toArray();
    Int2DoubleLinkedOpenHashMap chosen = new Int2DoubleLinkedOpenHashMap();
    for (int place = 0; place < inScope.size(); place++) {
      if (answers.contains(inScope.entries.getInt(place))
          || mentioned.contains(inScope.definition(place))) {
        chosen.put(place, 0);
      }
    }
    IntPredicate isNear = place -> inScope.isOwn(place) || isNew(inScope.definition(place));
    IntSet cited = new IntOpenHashSet();
    goals.stream().map(GoalExample::habits).distinct().forEach(it -> cited.addAll(it.cited()));
    var focus = new NegativeSampler.Focus(proofs, cited);
    negatives.draw(inScope, focus, isNear, NEAR_NEGATIVES, random, chosen);
    negatives.draw(inScope, focus, isNear.negate(), FAR_NEGATIVES, random, chosen);
    return chosen;
  }

  private void addCandidates(List<GoalExample> goals, Int2DoubleLinkedOpenHashMap chosen) {
    int[] places = chosen.keySet().toIntArray();
    Int2IntOpenHashMap columns = new Int2IntOpenHashMap();
    columns.defaultReturnValue(-1);
    for (int place : places) {
      columns.put(inScope.entries.getInt(place), batch.candidates.size());
      batch.candidates.add(batch.used.placeOf(inScope.definition(place)));
      batch.logWeights.add((float) chosen.get(place));
    }
    int firstHypothesis = 0;
    for (GoalExample goal : goals) {
      int[] mentioned = new int[batch.used.rows().size()];
      Arrays.fill(mentioned, -1);
      goal.mentions().mark(mentioned);
      int firstCandidate = batch.proximity.size();
      for (int column = 0; column < places.length; column++) {
        int proximity = inScope.proximity(places[column], goal.proof());
        int mention = mentioned[batch.candidates.getInt(column)];
        batch.proximity.add(
            proximity == Proximity.OUT_OF_SCOPE
                ? proximity
                : goal.habits().withCitation(places[column], mention < 0 ? proximity : mention));
      }
      for (int argument : goal.use().arguments()) {
        int column = columns.get(argument);
        if (argument < 0 && ~argument < goal.mentions().hypotheses()) {
          batch.arguments.add(firstHypothesis + ~argument);
        } else if (column >= 0
            && batch.proximity.getInt(firstCandidate + column) != Proximity.OUT_OF_SCOPE) {
          batch.arguments.add(batch.hypothesisOwners.size() + column);
        } else {
          batch.arguments.add(LossFunction.UNREACHABLE);
        }
      }
      firstHypothesis += goal.mentions().hypotheses();
    }
  }

  /**
   * Adds the clusters for the definition task. The first {@code mentioned} definitions in use are
   * those that the goals mention.
   */
  private void addDefinitionTask(int mentioned) {
    int[] definitions = batch.used.rows().toIntArray();
    for (int place = 0; place < definitions.length; place++) {
      if (isNew(definitions[place])) {
        Graph2TacBatch.DefinitionPass stage = place < mentioned ? batch.symbols : batch.rest;
        addCluster(definitions[place], stage);
        stage.simulatedNew = stage.members.size();
      }
    }
    for (int i = 0; i < settings.extraClusters() && dataset.trainingDefinitions() > 0; i++) {
      addCluster(random.nextInt(dataset.trainingDefinitions()), batch.rest);
    }
  }

  private void addCluster(int definition, Graph2TacBatch.DefinitionPass stage) {
    int first = DatasetClusters.firstOf(dataset, definition);
    if (clusters.add(first)) {
      List<String> names = DatasetClusters.names(dataset, first);
      stage.clusters.addCluster(graph, dataset.cluster(first), this::placeOf, names);
      for (int i = 0; i < names.size(); i++) {
        stage.members.add(batch.used.placeOf(first + i));
      }
    }
  }
}
