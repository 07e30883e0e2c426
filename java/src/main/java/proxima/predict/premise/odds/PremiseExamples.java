package proxima.predict.premise.odds;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import proxima.coq.graph.Graph;
import proxima.coq.step.RecordedArgument;
import proxima.coq.step.Step;
import proxima.coq.wire.Wire;
import proxima.knowledge.index.Citations;
import proxima.knowledge.index.Knowledge;
import proxima.knowledge.index.StepIndex;
import proxima.knowledge.index.StepIndexer;
import proxima.knowledge.learn.Transcripts.Transcript;
import proxima.predict.premise.index.LemmaIndex;
import proxima.predict.premise.index.Premise;
import proxima.predict.premise.index.PremiseUse;
import proxima.predict.premise.index.RuleIndex;
import proxima.predict.premise.match.GoalView;
import proxima.predict.premise.match.LemmaPrior;
import proxima.predict.premise.match.PremiseFinder;
import proxima.predict.premise.match.PremiseMatch;

/**
 * Makes the examples that {@link OddsFitter} learns from: at each step of a library's proofs, the
 * matches and which of them the author took.
 */
final class PremiseExamples {
  /** The matches at one step. {@code isRight} is all false if the author used none of them. */
  record Choice(PremiseUse[] uses, float[][] features, boolean[] isRight) {}

  private static final int MOST_STEPS_OF_PROOF = 12;

  private final Function<String, Transcript> transcripts;
  private final Map<String, StepIndex> indexes = new HashMap<>();

  PremiseExamples(Function<String, Transcript> transcripts) {
    this.transcripts = transcripts;
  }

  /** Takes the steps of about {@code mostProofs} of the library's proofs. */
  List<Choice> of(String name, int mostProofs) {
    Transcript library = transcripts.apply(name);
    LemmaIndex lemmas = new LemmaIndex();
    for (String load : library.loads()) {
      lasting(transcripts.apply(load).definitions()).forEach(lemmas::load);
    }
    List<StepIndex> loaded = library.loads().stream().map(this::index).toList();
    List<StepIndex> above = new ArrayList<>();
    Map<String, Premise> own = new LinkedHashMap<>();
    Citations citations = new Citations();
    List<Choice> choices = new ArrayList<>();
    for (byte[] encoded : library.proofs()) {
      for (Wire.Described change : library.definitions()) {
        if (change.proofs() == above.size()) {
          change.gone().forEach(own::remove);
          lemmas.read(change).forEach(premise -> own.put(premise.name, premise));
        }
      }
      Wire.Proof proof = Wire.decodeProof(encoded);
      if (above.size() % (1 + library.proofs().size() / mostProofs) == 0) {
        lemmas.own = new RuleIndex();
        own.values().forEach(lemmas.own::add);
        citations.update(new Knowledge(name, loaded, above));
        List<String> names = above.stream().map(StepIndex::source).toList();
        LemmaPrior prior = new LemmaPrior(name, proof.name(), names, citations);
        add(
            proof,
            new PremiseFinder(lemmas, prior, lemmas.symbolsOf(Graph.of(proof.graph()))),
            choices);
      }
      above.add(StepIndexer.ofProof(proof));
    }
    return choices;
  }

  /** Leaves out the definitions that a later change replaces, as the end of a section does. */
  private static List<Wire.Described> lasting(List<Wire.Described> changes) {
    Set<String> later = new HashSet<>();
    List<Wire.Described> lasting = new ArrayList<>();
    for (int i = changes.size() - 1; i >= 0; i--) {
      Wire.Described change = changes.get(i);
      Graph graph = Graph.of(change.graph());
      int[] clusters =
          IntStream.of(change.clusters())
              .filter(it -> later.add(graph.text(graph.child(it, 0))))
              .toArray();
      later.addAll(change.gone());
      lasting.add(
          0,
          new Wire.Described(
              change.library(), change.graph(), clusters, change.gone(), change.proofs()));
    }
    return lasting;
  }

  private StepIndex index(String library) {
    return indexes.computeIfAbsent(
        library,
        name -> {
          Transcript read = transcripts.apply(name);
          var recording =
              new Wire.Recording(Wire.RECORDING_VERSION, name, read.loads(), read.proofs());
          return new StepIndex(name, ByteBuffer.wrap(new StepIndexer().index(recording)));
        });
  }

  private static void add(Wire.Proof proof, PremiseFinder finder, List<Choice> choices) {
    List<Wire.Step> steps = proof.steps().stream().filter(step -> !step.compound()).toList();
    for (int i = 0; i < steps.size(); i += 1 + steps.size() / MOST_STEPS_OF_PROOF) {
      GoalView view = finder.view(steps.get(i).goal());
      List<Step> readings = Step.of(steps.get(i), proof.words(), view.goal);
      List<PremiseMatch> candidates = finder.candidates(view);
      if (!readings.isEmpty() && !candidates.isEmpty()) {
        Step firstPiece = readings.get(Math.min(1, readings.size() - 1));
        boolean[] isRight = new boolean[candidates.size()];
        for (int c = 0; c < isRight.length; c++) {
          isRight[c] = isTaken(candidates.get(c), firstPiece);
        }
        choices.add(
            new Choice(
                candidates.stream().map(it -> it.rule.use()).toArray(PremiseUse[]::new),
                candidates.stream().map(it -> it.features).toArray(float[][]::new),
                isRight));
      }
    }
  }

  private static boolean isTaken(PremiseMatch candidate, Step step) {
    List<String> names = step.arguments().stream().map(RecordedArgument::name).toList();
    String text = step.template().pattern();
    boolean rewrites = text.contains("rewrite");
    boolean reverses = text.contains("<-") || text.contains("rewrite -");
    boolean isOnHypothesis = text.contains(" in ") || text.matches("(?s)(move|case)/.*");
    boolean isRightPlace =
        candidate.place.isEmpty()
            ? !isOnHypothesis
            : isOnHypothesis && names.contains(candidate.place);
    boolean isRightVerb =
        switch (candidate.rule.use()) {
          case REWRITE -> rewrites && !reverses;
          case REVERSE -> rewrites && reverses;
          default -> text.matches("(?s).*(apply|exact|refine|move/|case/).*");
        };
    return isRightPlace && isRightVerb && names.indexOf(candidate.rule.premise().name) == 0;
  }
}
