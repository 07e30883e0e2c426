package proxima.engine.llm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import proxima.coq.graph.GlobalName;
import proxima.coq.step.RecordedSentences;
import proxima.coq.tactic.Words;
import proxima.coq.wire.Wire;
import proxima.engine.connection.CoqEnvironment;
import proxima.engine.solver.PromptSources;
import proxima.neural.chat.ChatMessage;
import proxima.predict.prompt.AnswerScript;
import proxima.predict.prompt.Background;
import proxima.predict.prompt.ChatPrompt;
import proxima.predict.prompt.Sections;
import proxima.search.follow.Gap;
import proxima.search.prover.Goal;
import proxima.search.prover.Prover;
import proxima.search.prover.TestResult;
import proxima.search.result.PartialProof;

/** Has Coq print what goes into the requests for one goal. */
public final class PromptWriter {
  private static final int MOST_PROOFS = 4;
  private static final int MOST_GAPS = 8;
  private static final int LONGEST_DEFINITION = 3000;

  // A proof seldom opens a long definition that the goal only rests on.
  private static final int NEAR_DEFINITIONS = 10;
  private static final int LONGEST_FAR_DEFINITION = 700;

  private static final int LONGEST_ERROR = 600;
  private static final int TEST_MILLIS = 100;

  /**
   * A model cannot tell whether the file has loaded these. Each is a tactic, or is known by one.
   */
  private static final List<String> TACTICS =
      List.of(
          "lia", "nia", "lra", "nra", "ring", "field", "sauto", "apply: H", "simplify_dep_elim");

  private static final Map<String, String> KNOWN_BY =
      Map.of("apply: H", "SSReflect", "simplify_dep_elim", "dependent induction");

  private static final String HOW_TO_ANSWER =
      """
      Prove each of these goals in a block of its own that starts with a comment such as \
      (* Goal 1 *). Give all the steps from that goal on. If one cannot be proved, give instead a \
      new proof of the first goal, in a block that starts with (* Whole proof *).""";

  private final CoqEnvironment coq;
  private final Prover prover;
  private final PromptSources sources;
  private final Wire.Start start;
  private final Goal root;

  public PromptWriter(
      CoqEnvironment coq, Prover prover, PromptSources sources, Wire.Start start, Goal root) {
    this.coq = coq;
    this.prover = prover;
    this.sources = sources;
    this.start = start;
    this.root = root;
  }

  ChatPrompt prompt() {
    Background background = sources.background().get();
    List<Wire.Proof> similar = sources.likestProofs().apply(MOST_PROOFS);
    List<String> cited =
        similar.stream()
            .flatMap(it -> it.words().stream())
            .map(Wire.Word::global)
            .filter(it -> !it.isEmpty())
            .toList();
    String oldProof =
        start.cache().isEmpty()
            ? new String(start.following().script(), UTF_8)
            : start.cache() + ".";
    List<String> defined =
        Stream.concat(background.citedIn(oldProof).stream(), background.definitions(root).stream())
            .toList();
    List<String> definitions = definitions(defined);
    String all = String.join("\n", definitions);
    List<String> lemmas =
        Stream.concat(start.lemmas().stream(), background.lemmas(root, cited).stream())
            .filter(it -> !defined.contains(it) && !all.contains("\n| " + it + " :"))
            .distinct()
            .toList();
    Wire.Printouts goal = coq.printGoals(List.of(root));
    return new ChatPrompt(
        setting(goal.release()),
        goal.texts().get(0),
        definitions,
        coq.printGlobals(lemmas, false).stream().filter(it -> !it.isEmpty()).toList(),
        proofs(similar),
        oldProof.strip());
  }

  private String setting(String release) {
    List<String> loaded = coq.readable(TACTICS);
    Map<Boolean, List<String>> names =
        TACTICS.stream()
            .collect(
                Collectors.partitioningBy(
                    loaded::contains,
                    Collectors.mapping(it -> KNOWN_BY.getOrDefault(it, it), Collectors.toList())));
    return "This is Coq %s.%s%s%s"
        .formatted(
            release,
            start.theorem().isEmpty() || GlobalName.isMadeUp(start.theorem())
                ? ""
                : " The theorem is %s in %s.".formatted(start.theorem(), start.library()),
            listed(" Loaded: ", names.getOrDefault(true, List.of())),
            listed(" Not loaded: ", names.getOrDefault(false, List.of())));
  }

  private static String listed(String opening, List<String> names) {
    return names.isEmpty() ? "" : opening + String.join(", ", names) + ".";
  }

  /** The constructors of one type all print as that type. */
  private List<String> definitions(List<String> names) {
    List<String> texts =
        coq.printGlobals(names, true).stream().filter(it -> !it.isEmpty()).distinct().toList();
    return IntStream.range(0, texts.size())
        .filter(i -> i < NEAR_DEFINITIONS || texts.get(i).length() <= LONGEST_FAR_DEFINITION)
        .mapToObj(i -> Sections.clipped(texts.get(i), LONGEST_DEFINITION))
        .toList();
  }

  private List<String> proofs(List<Wire.Proof> similar) {
    List<String> statements =
        coq.printGlobals(similar.stream().map(Wire.Proof::name).toList(), false);
    return IntStream.range(0, similar.size())
        .filter(i -> !statements.get(i).isEmpty())
        .mapToObj(
            i ->
                "%s\nProof. %s. Qed."
                    .formatted(
                        statements.get(i),
                        String.join(". ", RecordedSentences.of(similar.get(i), Wire.Word::text))))
        .toList();
  }

  /** Asks for a whole proof. */
  String request(Optional<PartialProof> partial) {
    return partial
            .map(
                it ->
                    Sections.of(
                        "A partial proof so far, which may be the wrong way",
                        it.script().tactic() + "."))
            .orElse("")
        + "Write the whole proof of the goal.";
  }

  /** Asks for the goals that a script has left open, which share this many tokens. */
  String request(List<Gap> gaps, Map<String, String> renames, int tokens) {
    List<Gap> shown = gaps.subList(0, Math.min(MOST_GAPS, gaps.size()));
    List<String> goals =
        coq.printGoals(Stream.concat(Stream.of(root), shown.stream().map(Gap::goal)).toList())
            .texts();
    String context = goals.get(0).substring(0, goals.get(0).lastIndexOf('\n') + 1);
    int each = tokens * ChatMessage.CHARACTERS_PER_TOKEN / shown.size();
    StringBuilder text = new StringBuilder();
    renames.forEach(
        (old, now) ->
            text.append("There is no %s, so %s was put in its place.\n".formatted(old, now)));
    text.append("Coq accepts the proof, except at these goals.\n\n");
    for (int i = 0; i < shown.size(); i++) {
      Gap gap = shown.get(i);
      String goal = goals.get(i + 1);
      boolean repeats = !context.isEmpty() && goal.startsWith(context);
      text.append(
          Sections.of(
              "Goal " + (i + 1) + (repeats ? ", beside the hypotheses of the first goal" : ""),
              Sections.clipped(repeats ? goal.substring(context.length()) : goal, each)));
      text.append(cause(gap));
    }
    return text + HOW_TO_ANSWER;
  }

  private String cause(Gap gap) {
    TestResult test = prover.test(gap.goal(), TEST_MILLIS).doubtingAxioms();
    String values = test.values().isEmpty() ? "" : " for " + String.join(", ", test.values());
    boolean wasAdmitted =
        Words.of(gap.sentence()).has(AnswerScript.GAP) && gap.error().startsWith("Tactic failure");
    return (wasAdmitted
            ? ""
            : Sections.of("This fails there", Sections.clipped(gap.sentence(), LONGEST_ERROR))
                + Sections.of(
                    "Coq says",
                    Sections.clipped(
                        gap.error()
                            .replaceFirst(
                                "(?s)^\\s*In environment\\R.*?\\R(?=[A-Z][a-z]+ [a-z])", ""),
                        LONGEST_ERROR)))
        + (test.isRefuted() ? "That goal is false" + values + ".\n\n" : "");
  }
}
