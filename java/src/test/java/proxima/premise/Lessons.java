package proxima.premise;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import proxima.graph.Graph;
import proxima.knowledge.Citations;
import proxima.knowledge.Knowledge;
import proxima.knowledge.StepIndex;
import proxima.knowledge.StepIndexer;
import proxima.learn.Transcripts.Transcript;
import proxima.step.Argument;
import proxima.step.Step;
import proxima.wire.Wire;

/** Goes through a library's proofs, and sets the candidates at each step beside the author's. */
final class Lessons {
  /** {@code isRight} is all false where the author used no candidate. */
  record Lesson(Use[] uses, float[][] clues, boolean[] isRight) {}

  private static final int MOST_STEPS_OF_PROOF = 12;

  private final Function<String, Transcript> transcripts;
  private final Map<String, StepIndex> indexes = new HashMap<>();

  Lessons(Function<String, Transcript> transcripts) {
    this.transcripts = transcripts;
  }

  /** From at most about so many proofs. */
  List<Lesson> of(String name, int mostProofs) {
    Transcript library = transcripts.apply(name);
    Lemmas lemmas = new Lemmas();
    for (String load : library.loads()) {
      transcripts.apply(load).definitions().forEach(lemmas::load);
    }
    List<StepIndex> loaded = library.loads().stream().map(this::index).toList();
    List<StepIndex> above = new ArrayList<>();
    Map<String, Premise> own = new LinkedHashMap<>();
    Citations citations = new Citations();
    List<Lesson> lessons = new ArrayList<>();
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
        Reputation reputation = new Reputation(name, proof.name(), names, citations);
        add(proof, new Finder(lemmas, reputation, Graph.of(proof.graph())), lessons);
      }
      above.add(StepIndexer.ofProof(proof));
    }
    return lessons;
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

  private static void add(Wire.Proof proof, Finder finder, List<Lesson> lessons) {
    List<Wire.Step> steps = proof.steps().stream().filter(step -> !step.compound()).toList();
    for (int i = 0; i < steps.size(); i += 1 + steps.size() / MOST_STEPS_OF_PROOF) {
      Situation situation = finder.situation(steps.get(i).goal());
      List<Step> readings = Step.of(steps.get(i), proof.words(), situation.goal);
      List<Candidate> candidates = finder.candidates(situation);
      if (!readings.isEmpty() && !candidates.isEmpty()) {
        Step firstPiece = readings.get(Math.min(1, readings.size() - 1));
        boolean[] isRight = new boolean[candidates.size()];
        for (int c = 0; c < isRight.length; c++) {
          isRight[c] = isTaken(candidates.get(c), firstPiece);
        }
        lessons.add(
            new Lesson(
                candidates.stream().map(it -> it.rule.use()).toArray(Use[]::new),
                candidates.stream().map(it -> it.clues).toArray(float[][]::new),
                isRight));
      }
    }
  }

  private static boolean isTaken(Candidate candidate, Step step) {
    List<String> names = step.arguments().stream().map(Argument::name).toList();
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
