package proxima.train;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import proxima.dataset.Dataset;
import proxima.dataset.Dataset.Library;
import proxima.dataset.Dataset.Step;
import proxima.dataset.Dataset.Use;
import proxima.graph.Nodes;
import proxima.network.Beam;
import proxima.network.Embeddings;
import proxima.network.GraphBatch;
import proxima.network.Guess;
import proxima.network.Network;
import proxima.network.Network.Question;
import proxima.torch.Scopes;

/**
 * Counts the steps for which the beam holds the author's tactic or its first piece, arguments
 * included. All the definitions in scope compete, and a tactic outside the vocabulary is a miss.
 */
public final class Exam {
  private static final int BATCH = 16;
  private static final Beam TOP_TEN = new Beam(10, Beam.DEFAULT.slots(), 10);

  public record Marks(int steps, int top1, int top10) {
    public static final Marks NONE = new Marks(0, 0, 0);

    /** One step, whose answer came at this place, or at -1 if at none. */
    public static Marks of(int rank) {
      return new Marks(1, rank == 0 ? 1 : 0, rank >= 0 && rank < 10 ? 1 : 0);
    }

    public Marks plus(Marks other) {
      return new Marks(steps + other.steps, top1 + other.top1, top10 + other.top10);
    }
  }

  /** The steps of one library that are examined. */
  public record Paper(Library library, List<Step> steps) {}

  private final Dataset dataset;
  private final Network network;
  private final Embeddings table;
  private final int[] tactics;
  private final boolean[] usable;

  /** The table has a row for each definition that the examined libraries load. */
  public Exam(Dataset dataset, Network network, Embeddings table) {
    this.dataset = dataset;
    this.network = network;
    this.table = table;
    tactics = Transfer.tactics(network.tactics(), dataset);
    usable = new boolean[network.tactics().size()];
    Arrays.fill(usable, true);
  }

  /** At most so many of the wanted steps, evenly spread. */
  public static List<Paper> sample(Dataset dataset, BiPredicate<Library, Step> isWanted, int most) {
    List<Paper> all = new ArrayList<>();
    for (Library library : dataset.libraries()) {
      all.add(
          new Paper(
              library,
              IntStream.range(library.firstStep(), library.stepsEnd())
                  .mapToObj(dataset::step)
                  .filter(step -> isWanted.test(library, step))
                  .toList()));
    }
    long total = all.stream().mapToLong(paper -> paper.steps().size()).sum();
    long seen = 0;
    List<Paper> sample = new ArrayList<>();
    for (Paper paper : all) {
      List<Step> steps = new ArrayList<>();
      for (Step step : paper.steps()) {
        if (seen++ * most % total < most) {
          steps.add(step);
        }
      }
      if (!steps.isEmpty()) {
        sample.add(new Paper(paper.library(), steps));
      }
    }
    return sample;
  }

  public Marks mark(Paper paper) {
    Surroundings around = new Surroundings(dataset, paper.library());
    Marks marks = Marks.NONE;
    for (int start = 0; start < paper.steps().size(); start += BATCH) {
      List<Step> steps =
          paper.steps().subList(start, Math.min(paper.steps().size(), start + BATCH));
      List<List<Guess>> beams = predict(around, steps);
      for (int i = 0; i < steps.size(); i++) {
        marks = marks.plus(Marks.of(rank(steps.get(i), beams.get(i), around)));
      }
    }
    return marks;
  }

  private List<List<Guess>> predict(Surroundings around, List<Step> steps) {
    IntArrayList definitions = new IntArrayList();
    Int2IntOpenHashMap places = new Int2IntOpenHashMap(around.size());
    places.defaultReturnValue(-1);
    for (int place = 0; place < around.size(); place++) {
      definitions.add(around.definition(place));
      places.putIfAbsent(around.definition(place), place);
    }
    Nodes graph = dataset.graph();
    GraphBatch goals = new GraphBatch();
    List<Question> questions = new ArrayList<>();
    for (Step step : steps) {
      GraphBatch.Mentions mentions =
          goals.addGoal(graph, step.goal(), node -> places.get(graph.payload(node)));
      int[] nearness = new int[around.size()];
      Arrays.setAll(nearness, place -> around.nearness(place, step.proof()));
      mentions.mark(nearness);
      questions.add(new Question(mentions.hypotheses(), nearness));
    }
    Embeddings inScope = table.select(definitions);
    return Scopes.get(
        () -> network.predict(goals, questions, inScope.on(network.processor()), usable, TOP_TEN));
  }

  private int rank(Step step, List<Guess> beam, Surroundings around) {
    for (int rank = 0; rank < beam.size(); rank++) {
      Guess guess = beam.get(rank);
      int[] arguments =
          Arrays.stream(guess.arguments())
              .map(it -> it < 0 ? it : around.entries.getInt(it))
              .toArray();
      for (Use use : step.uses()) {
        if (tactics[use.tactic()] == guess.tactic() && Arrays.equals(use.arguments(), arguments)) {
          return rank;
        }
      }
    }
    return -1;
  }
}
