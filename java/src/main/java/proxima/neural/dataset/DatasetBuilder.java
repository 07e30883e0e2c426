package proxima.neural.dataset;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;
import proxima.coq.step.BaseTactic;
import proxima.coq.step.RecordedArgument;
import proxima.coq.step.Step;
import proxima.coq.wire.Wire;
import proxima.knowledge.learn.DataSplit;
import proxima.knowledge.learn.Transcripts;
import proxima.knowledge.learn.Transcripts.Transcript;
import proxima.knowledge.library.Library;
import proxima.neural.dataset.Dataset.Role;

/** Compiles the transcripts of libraries into a {@link Dataset}. */
public final class DatasetBuilder {
  private final Transcripts transcripts;
  private final DataSplit split;
  private final Columns columns = new Columns();
  private final TacticVocabulary vocabulary = new TacticVocabulary();
  private final GraphMerger merger = new GraphMerger(columns.get(Column.NODES));
  private final NameHistory history = new NameHistory(columns, merger);
  private final Object2IntOpenHashMap<String> numbers = new Object2IntOpenHashMap<>();

  /** Entries get their numbers at the end of their library, so its steps wait until then. */
  private final List<Runnable> waiting = new ArrayList<>();

  private DatasetBuilder(Transcripts transcripts, DataSplit split) {
    this.transcripts = transcripts;
    this.split = split;
  }

  public static void build(
      Transcripts transcripts, List<Library> libraries, DataSplit split, Path folder)
      throws IOException {
    DatasetBuilder builder = new DatasetBuilder(transcripts, split);
    builder.addAll(libraries);
    ColumnFile.write(folder.resolve(Dataset.FILE), builder.columns::get);
  }

  private void addAll(List<Library> libraries) throws IOException {
    Map<String, Integer> loads = new HashMap<>();
    Set<String> seenInTraining = new HashSet<>(split.training());
    List<Library> ordered = new ArrayList<>(libraries);
    ordered.sort(Comparator.comparing(Library::name));
    for (Library library : ordered) {
      Optional<Transcript> transcript = read(library);
      transcript.ifPresent(it -> loads.put(it.library(), it.loads().size()));
      if (transcript.isPresent() && split.training().contains(library.name())) {
        seenInTraining.addAll(transcript.get().loads());
        countTactics(transcript.get());
      }
    }
    vocabulary.write(columns);
    // A library loads more than any that it loads.
    ordered.sort(
        Comparator.comparing((Library library) -> !seenInTraining.contains(library.name()))
            .thenComparing(library -> loads.getOrDefault(library.name(), 0)));
    int trainingDefinitions = 0;
    for (Library library : ordered) {
      read(library).ifPresent(this::add);
      if (seenInTraining.contains(library.name())) {
        trainingDefinitions = history.definitions();
      }
    }
    columns.add(Column.TOTALS, trainingDefinitions);
  }

  private Optional<Transcript> read(Library library) throws IOException {
    if (!library.vo().toFile().exists()) {
      return Optional.empty();
    }
    Optional<Transcript> replayed =
        split.includes(library.name()) ? transcripts.read(library, true) : Optional.empty();
    return replayed.isPresent() ? replayed : transcripts.read(library, false);
  }

  private void countTactics(Transcript transcript) {
    for (byte[] encoded : transcript.proofs()) {
      Wire.Proof proof = Wire.decodeProof(encoded);
      Graph graph = Graph.of(proof.graph());
      for (Wire.Step step : proof.steps()) {
        wholeAndFirstPiece(step, proof, graph).forEach(vocabulary::count);
      }
    }
  }

  /** Returns the author's tactic, and its first piece if it has pieces. */
  private static List<Step> wholeAndFirstPiece(Wire.Step step, Wire.Proof proof, Graph graph) {
    List<Step> all =
        step.compound() ? List.of() : Step.of(step, proof.words(), new Sequent(graph, step.goal()));
    return all.subList(0, Math.min(2, all.size()));
  }

  private void add(Transcript transcript) {
    String name = transcript.library();
    Role role =
        split.training().contains(name)
            ? Role.TRAINING
            : split.test().contains(name) ? Role.TEST : Role.LOADED;
    int number = numbers.size();
    numbers.put(name, number);
    Object2IntOpenHashMap<String> proved = new Object2IntOpenHashMap<>();
    ToIntFunction<String> proofOf = it -> proved.getOrDefault(GlobalName.label(it), Dataset.NONE);
    int done = 0;
    for (Wire.Described change : transcript.definitions()) {
      for (; done < Math.min(change.proofs(), transcript.proofs().size()); done++) {
        Wire.Proof proof = Wire.decodeProof(transcript.proofs().get(done));
        boolean isHeldOut = role == Role.TRAINING && DataSplit.isHeldOut(proof.name());
        addProof(proof, done, isHeldOut);
        proved.put(proof.name(), done);
      }
      history.advance(change, number, proofOf);
    }
    IntArrayList entries = history.endLibrary();
    int firstStep = columns.get(Column.STEPS).size() / 5;
    waiting.forEach(Runnable::run);
    int[] loads =
        transcript.loads().stream()
            .filter(numbers::containsKey)
            .mapToInt(numbers::getInt)
            .toArray();
    columns.add(Column.LIBRARIES, columns.text(name), role.ordinal(), columns.list(loads));
    columns.add(Column.LIBRARIES, entries.toIntArray());
    columns.add(Column.LIBRARIES, firstStep, firstStep + waiting.size());
    waiting.clear();
  }

  private void addProof(Wire.Proof proof, int place, boolean isHeldOut) {
    Graph graph = Graph.of(proof.graph());
    GraphMerger.Copier source = merger.new Copier(graph, history::definition);
    for (int i = 0; i < proof.steps().size(); i++) {
      Wire.Step step = proof.steps().get(i);
      List<Step> wholeAndFirstPiece = wholeAndFirstPiece(step, proof, graph);
      if (!wholeAndFirstPiece.isEmpty()) {
        Sequent sequent = new Sequent(graph, step.goal());
        int goal = source.copy(step.goal());
        IntSupplier whole = use(wholeAndFirstPiece.get(0), sequent);
        IntSupplier piece =
            wholeAndFirstPiece.size() > 1
                ? use(wholeAndFirstPiece.get(1), sequent)
                : () -> Dataset.NONE;
        int heldOut = isHeldOut ? 1 : 0;
        columns.add(Column.PRINTED_STEPS, printed(proof, i));
        waiting.add(
            () ->
                columns.add(
                    Column.STEPS, goal, place, heldOut, whole.getAsInt(), piece.getAsInt()));
      }
    }
  }

  private int printed(Wire.Proof proof, int step) {
    if (step >= proof.printedGoals().size()) {
      return Dataset.NONE;
    }
    List<String> tactics = Step.texts(proof.steps().get(step), proof.words());
    List<String> texts =
        new ArrayList<>(List.of(tactics.get(0), tactics.get(Math.min(1, tactics.size() - 1))));
    texts.addAll(proof.printedGoals().get(step).lines().toList());
    return columns.printed(texts);
  }

  /**
   * Returns a function that writes the tactic and its arguments, and gives their place. It must
   * wait until the entries have their numbers.
   */
  private IntSupplier use(Step step, Sequent goal) {
    int tactic = vocabulary.numberOf(step);
    List<IntSupplier> parts = new ArrayList<>(List.of(() -> tactic));
    for (RecordedArgument argument : BaseTactic.arguments(step)) {
      NameHistory.Entry entry = history.entry(argument.name());
      if (argument.kind() == RecordedArgument.Kind.HYPOTHESIS) {
        int place = goal.find(argument.name());
        parts.add(() -> ~place);
      } else if (entry != null) {
        parts.add(() -> entry.number);
      } else {
        return () -> Dataset.NONE;
      }
    }
    return () ->
        tactic == Dataset.NONE
            ? Dataset.NONE
            : columns.list(parts.stream().mapToInt(IntSupplier::getAsInt).toArray());
  }
}
