package proxima.train;

import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import proxima.dataset.Dataset;
import proxima.dataset.Dataset.Use;
import proxima.graph.Nodes;
import proxima.network.GraphBatch.Mentions;
import proxima.network.Nearness;

/** Turns one group of steps into a {@link Lesson}. */
final class LessonPlanner {
  /** Each near rival costs a pass through the network, and each far one only a row. */
  private static final int NEAR_RIVALS = 32;

  private static final int FAR_RIVALS = 384;

  /** What a rehearsal takes as new: all that is at least this near. One is drawn for each group. */
  private static final int[] NOVELTIES = {
    Integer.MAX_VALUE,
    Nearness.SAME_FILE,
    Nearness.SAME_FILE,
    Nearness.SAME_FOLDER,
    Nearness.SAME_FOLDER,
    Nearness.SAME_PACKAGE,
    Nearness.SAME_PACKAGE
  };

  private final Dataset dataset;
  private final Nodes graph;
  private final Settings settings;
  private final Curriculum.Group group;
  private final Random random;
  private final Surroundings around;
  private final boolean[] isNewLibrary;
  private final Lesson lesson = new Lesson();
  private final IntOpenHashSet clusters = new IntOpenHashSet();

  private record Goal(int proof, Use use, Mentions mentions) {}

  LessonPlanner(Dataset dataset, Settings settings, Curriculum.Group group) {
    this.dataset = dataset;
    this.settings = settings;
    this.group = group;
    graph = dataset.graph();
    random = new Random(group.seed());
    around = new Surroundings(dataset, group.library());
    int novelty = NOVELTIES[random.nextInt(NOVELTIES.length)];
    isNewLibrary = new boolean[dataset.libraries().size()];
    if (settings.rehearses() && settings.architecture().hasDefinitionTask()) {
      for (Dataset.Library library : dataset.libraries()) {
        isNewLibrary[library.number()] =
            Nearness.between(group.library().name(), library.name()) >= novelty;
      }
    }
  }

  /** {@code tactics} gives the network's number for each of the dataset's. */
  Lesson plan(Rivals rivals, int[] tactics) {
    List<Goal> goals = new ArrayList<>();
    for (int number : group.steps()) {
      Dataset.Step step = dataset.step(number);
      Use use = step.uses().get(random.nextInt(step.uses().size()));
      Mentions mentions = lesson.goals.addGoal(graph, step.goal(), this::placeOf);
      for (int i = 0; i < mentions.hypotheses(); i++) {
        lesson.hypothesisOwners.add(goals.size());
      }
      lesson.tactics.add(tactics[use.tactic()]);
      goals.add(new Goal(step.proof(), use, mentions));
    }
    int mentioned = lesson.used.rows().size();
    addCandidates(goals, choose(goals, rivals));
    if (settings.architecture().hasDefinitionTask()) {
      addDefinitionTask(mentioned);
    }
    lesson.dropoutOffset = random.nextInt(Tutor.DROPOUT_OFFSETS);
    return lesson;
  }

  private int placeOf(int global) {
    return lesson.used.placeOf(graph.payload(global));
  }

  private boolean isNew(int definition) {
    return isNewLibrary[dataset.origin(definition)];
  }

  /** The right answers and what the goals mention, and then a sample of the rest. */
  private Int2DoubleLinkedOpenHashMap choose(List<Goal> goals, Rivals rivals) {
    IntOpenHashSet answers = new IntOpenHashSet();
    goals.forEach(goal -> Arrays.stream(goal.use().arguments()).forEach(answers::add));
    IntOpenHashSet mentioned = new IntOpenHashSet(lesson.used.rows());
    int[] proofs = goals.stream().mapToInt(Goal::proof).distinct().toArray();
    Int2DoubleLinkedOpenHashMap chosen = new Int2DoubleLinkedOpenHashMap();
    for (int place = 0; place < around.size(); place++) {
      if (answers.contains(around.entries.getInt(place))
          || mentioned.contains(around.definition(place))) {
        chosen.put(place, 0);
      }
    }
    IntPredicate isNear = place -> around.isOwn(place) || isNew(around.definition(place));
    rivals.draw(around, proofs, isNear, NEAR_RIVALS, random, chosen);
    rivals.draw(around, proofs, isNear.negate(), FAR_RIVALS, random, chosen);
    return chosen;
  }

  private void addCandidates(List<Goal> goals, Int2DoubleLinkedOpenHashMap chosen) {
    int[] places = chosen.keySet().toIntArray();
    Int2IntOpenHashMap columns = new Int2IntOpenHashMap();
    columns.defaultReturnValue(-1);
    for (int place : places) {
      columns.put(around.entries.getInt(place), lesson.candidates.size());
      lesson.candidates.add(lesson.used.placeOf(around.definition(place)));
      lesson.logWeights.add((float) chosen.get(place));
    }
    int firstHypothesis = 0;
    for (Goal goal : goals) {
      int[] mentioned = new int[lesson.used.rows().size()];
      Arrays.fill(mentioned, -1);
      goal.mentions().mark(mentioned);
      int firstCandidate = lesson.nearness.size();
      for (int column = 0; column < places.length; column++) {
        int nearness = around.nearness(places[column], goal.proof());
        int mention = mentioned[lesson.candidates.getInt(column)];
        lesson.nearness.add(nearness == Nearness.OUT_OF_SCOPE || mention < 0 ? nearness : mention);
      }
      for (int argument : goal.use().arguments()) {
        int column = columns.get(argument);
        if (argument < 0 && ~argument < goal.mentions().hypotheses()) {
          lesson.arguments.add(firstHypothesis + ~argument);
        } else if (column >= 0
            && lesson.nearness.getInt(firstCandidate + column) != Nearness.OUT_OF_SCOPE) {
          lesson.arguments.add(lesson.hypothesisOwners.size() + column);
        } else {
          lesson.arguments.add(Tutor.UNREACHABLE);
        }
      }
      firstHypothesis += goal.mentions().hypotheses();
    }
  }

  /** The goals mention so many of the first definitions in use. */
  private void addDefinitionTask(int mentioned) {
    int[] definitions = lesson.used.rows().toIntArray();
    for (int place = 0; place < definitions.length; place++) {
      if (isNew(definitions[place])) {
        Lesson.Stage stage = place < mentioned ? lesson.symbols : lesson.rest;
        addCluster(definitions[place], stage);
        stage.rehearsed = stage.members.size();
      }
    }
    for (int i = 0; i < settings.drills() && dataset.trainingDefinitions() > 0; i++) {
      addCluster(random.nextInt(dataset.trainingDefinitions()), lesson.rest);
    }
  }

  private void addCluster(int definition, Lesson.Stage stage) {
    int first = Clusters.firstOf(dataset, definition);
    if (clusters.add(first)) {
      List<String> names = Clusters.names(dataset, first);
      stage.clusters.addCluster(graph, dataset.cluster(first), this::placeOf, names);
      for (int i = 0; i < names.size(); i++) {
        stage.members.add(lesson.used.placeOf(first + i));
      }
    }
  }
}
