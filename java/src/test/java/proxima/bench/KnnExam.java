package proxima.bench;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import proxima.dataset.Dataset;
import proxima.graph.GlobalName;
import proxima.graph.Graph;
import proxima.graph.Sequent;
import proxima.knn.Knn;
import proxima.knn.Memory;
import proxima.knn.Variant;
import proxima.knowledge.Knowledge;
import proxima.knowledge.StepIndex;
import proxima.knowledge.StepIndexer;
import proxima.learn.Library;
import proxima.learn.Transcripts;
import proxima.learn.Transcripts.Transcript;
import proxima.search.Goal;
import proxima.search.Prediction;
import proxima.step.Argument;
import proxima.step.Step;
import proxima.train.Exam;
import proxima.train.Exam.Marks;
import proxima.wire.Wire;

/** Marks {@code knn} as {@link Exam} marks the network. It knows what is loaded or stands above. */
final class KnnExam {
  private static final Pattern WORD = Pattern.compile("(?U)[\\w']+|\\S");
  private static final String ANY_NAME = "any'name";

  private record Loaded(StepIndex index, TranscriptScope.Shelf definitions) {}

  private final Installed installed = new Installed();
  private final Transcripts transcripts;
  private final Map<String, Loaded> loaded = new HashMap<>();

  KnnExam(Path dataset) throws Exception {
    transcripts = new Transcripts(dataset.resolve("transcripts"));
  }

  Marks mark(Exam.Paper paper) {
    Set<Integer> examined = paper.steps().stream().map(Dataset.Step::proof).collect(toSet());
    Transcript own = transcript(paper.library().name());
    List<Loaded> loads =
        own.loads().stream().map(it -> loaded.computeIfAbsent(it, this::load)).toList();
    List<StepIndex> indexes = loads.stream().map(Loaded::index).toList();
    List<StepIndex> above = new ArrayList<>();
    Memory memory = new Memory();
    Marks marks = Marks.NONE;
    for (byte[] encoded : own.proofs()) {
      Wire.Proof proof = Wire.decodeProof(encoded);
      if (examined.contains(above.size())) {
        List<TranscriptScope.Shelf> shelves =
            new ArrayList<>(loads.stream().map(Loaded::definitions).toList());
        shelves.add(new TranscriptScope.Shelf(own, above.size()));
        Graph graph = Graph.of(proof.graph());
        Knowledge knowledge = new Knowledge(own.library(), indexes, List.copyOf(above));
        Knn knn =
            new Knn(
                memory.of(knowledge, Variant.BEST),
                graph,
                new TranscriptScope(shelves, graph, proof.graph().texts()));
        marks = marks.plus(mark(proof, graph, knn));
      }
      above.add(StepIndexer.ofProof(proof));
    }
    return marks;
  }

  private static Marks mark(Wire.Proof proof, Graph graph, Knn knn) {
    Marks marks = Marks.NONE;
    for (Wire.Step step : proof.steps()) {
      List<Step> readings = Step.of(step, proof.words(), new Sequent(graph, step.goal()));
      if (!step.compound() && !readings.isEmpty()) {
        List<List<String>> answers = readings.stream().limit(2).map(KnnExam::answer).toList();
        List<Boolean> hits =
            knn.predict(new Goal(0, step.goal(), 0, 0, new int[0], -1)).stream()
                .limit(10)
                .map(Prediction::tactic)
                .map(text -> answers.stream().anyMatch(it -> fits(it, words(text))))
                .toList();
        marks = marks.plus(Marks.of(hits.indexOf(true)));
      }
    }
    return marks;
  }

  private static List<String> answer(Step step) {
    String[] holes =
        step.arguments().stream()
            .map(it -> it.kind() == Argument.Kind.FRESH ? ANY_NAME : GlobalName.label(it.name()))
            .toArray(String[]::new);
    return words(step.template().fill(holes));
  }

  private static List<String> words(String tactic) {
    return WORD.matcher(tactic).results().map(MatchResult::group).toList();
  }

  /** Spacing and the names that the tactic introduces do not count. */
  private static boolean fits(List<String> answer, List<String> guess) {
    return answer.size() == guess.size()
        && IntStream.range(0, guess.size())
            .allMatch(i -> answer.get(i).equals(ANY_NAME) || answer.get(i).equals(guess.get(i)));
  }

  private Loaded load(String library) {
    Transcript transcript = transcript(library);
    Wire.Recording recording =
        new Wire.Recording(
            Wire.RECORDING_VERSION, library, transcript.loads(), transcript.proofs());
    return new Loaded(
        new StepIndex(library, ByteBuffer.wrap(new StepIndexer().index(recording))),
        new TranscriptScope.Shelf(transcript, Integer.MAX_VALUE));
  }

  private Transcript transcript(String name) {
    try {
      Library library = installed.library(name);
      var replayed = transcripts.read(library, true);
      return replayed.isPresent() ? replayed.get() : transcripts.read(library, false).orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
