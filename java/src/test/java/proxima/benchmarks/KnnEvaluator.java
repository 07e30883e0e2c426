package proxima.benchmarks;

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
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;
import proxima.coq.step.RecordedArgument;
import proxima.coq.step.Step;
import proxima.coq.wire.Wire;
import proxima.knowledge.index.Knowledge;
import proxima.knowledge.index.StepIndex;
import proxima.knowledge.index.StepIndexer;
import proxima.knowledge.learn.FoundProofs;
import proxima.knowledge.learn.Transcripts;
import proxima.knowledge.learn.Transcripts.Transcript;
import proxima.knowledge.library.Library;
import proxima.neural.dataset.Dataset;
import proxima.neural.train.Hits;
import proxima.neural.train.LibrarySample;
import proxima.neural.train.graph2tac.Evaluator;
import proxima.predict.knn.KnnGenerator;
import proxima.predict.knn.KnnVariant;
import proxima.predict.knn.NeighbourIndexBuilder;
import proxima.search.prover.Goal;

/**
 * Marks {@code knn} as {@link Evaluator} marks the network. It knows what is loaded or stands
 * above.
 */
final class KnnEvaluator {
  private static final Pattern WORD = Pattern.compile("(?U)[\\w']+|\\S");
  private static final String ANY_NAME = "any'name";

  private record Loaded(StepIndex index, TranscriptScope.Shelf definitions) {}

  private final Installed installed = new Installed();
  private final Transcripts transcripts;
  private final Map<String, Loaded> loaded = new HashMap<>();

  KnnEvaluator(Path dataset) throws Exception {
    transcripts = new Transcripts(dataset.resolve("transcripts"), FoundProofs.NONE);
  }

  Hits evaluate(LibrarySample group) {
    Set<Integer> examined = group.steps().stream().map(Dataset.Sample::proof).collect(toSet());
    Transcript own = transcript(group.library().name());
    List<Loaded> loads =
        own.loads().stream().map(it -> loaded.computeIfAbsent(it, this::load)).toList();
    List<StepIndex> indexes = loads.stream().map(Loaded::index).toList();
    List<StepIndex> above = new ArrayList<>();
    NeighbourIndexBuilder builder = new NeighbourIndexBuilder();
    Hits hits = Hits.NONE;
    for (byte[] encoded : own.proofs()) {
      Wire.Proof proof = Wire.decodeProof(encoded);
      if (examined.contains(above.size())) {
        List<TranscriptScope.Shelf> shelves =
            new ArrayList<>(loads.stream().map(Loaded::definitions).toList());
        shelves.add(new TranscriptScope.Shelf(own, above.size()));
        Graph graph = Graph.of(proof.graph());
        Knowledge knowledge = new Knowledge(own.library(), indexes, List.copyOf(above));
        KnnGenerator knn =
            new KnnGenerator(
                builder.of(knowledge, KnnVariant.BEST),
                graph,
                new TranscriptScope(shelves, graph, proof.graph().texts()));
        hits = hits.plus(evaluate(proof, graph, knn));
      }
      above.add(StepIndexer.ofProof(proof));
    }
    return hits;
  }

  private static Hits evaluate(Wire.Proof proof, Graph graph, KnnGenerator knn) {
    Hits hits = Hits.NONE;
    for (Wire.Step step : proof.steps()) {
      List<Step> readings = Step.of(step, proof.words(), new Sequent(graph, step.goal()));
      if (!step.compound() && !readings.isEmpty()) {
        List<List<String>> answers = readings.stream().limit(2).map(KnnEvaluator::answer).toList();
        List<Boolean> matches =
            knn.propose(new Goal(0, step.goal(), 0, 0, new int[0], -1)).stream()
                .limit(10)
                .map(it -> it.tactic().text())
                .map(text -> answers.stream().anyMatch(it -> fits(it, words(text))))
                .toList();
        hits = hits.plus(Hits.of(matches.indexOf(true)));
      }
    }
    return hits;
  }

  private static List<String> answer(Step step) {
    String[] holes =
        step.arguments().stream()
            .map(
                it ->
                    it.kind() == RecordedArgument.Kind.FRESH
                        ? ANY_NAME
                        : GlobalName.label(it.name()))
            .toArray(String[]::new);
    return words(step.template().fill(holes));
  }

  private static List<String> words(String tactic) {
    return WORD.matcher(tactic).results().map(MatchResult::group).toList();
  }

  /** Spacing and the names that the tactic introduces do not count. */
  private static boolean fits(List<String> answer, List<String> beamEntry) {
    return answer.size() == beamEntry.size()
        && IntStream.range(0, beamEntry.size())
            .allMatch(
                i -> answer.get(i).equals(ANY_NAME) || answer.get(i).equals(beamEntry.get(i)));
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
