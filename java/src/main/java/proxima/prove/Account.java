package proxima.prove;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import proxima.batch.Finding;
import proxima.graph.GlobalName;
import proxima.project.Mirror;
import proxima.prove.Report.Outcome;
import proxima.source.Proof;

/** Makes the {@link Report} of each proof that was attempted. */
final class Account {
  private final Mirror mirror;
  private final Map<Fill, String> refusals = new HashMap<>();
  private final Map<Fill, List<String>> assumptions = new HashMap<>();

  private record Verdict(Outcome outcome, String message) {}

  Account(Mirror mirror) {
    this.mirror = mirror;
  }

  void refused(Verifier.Refusal refusal) {
    refusals.put(refusal.fill(), refusal.error());
  }

  void assumes(Map<Fill, List<String>> axioms) {
    assumptions.putAll(axioms);
  }

  /** {@code elsewhere} has the last names of other theorems that are admitted. */
  List<Report> reports(List<Fill> fills, Set<String> elsewhere) {
    Set<String> admitted = new HashSet<>(elsewhere);
    fills.stream()
        .filter(it -> !it.isWhole() || refusals.containsKey(it))
        .forEach(it -> admitted.addAll(List.of(it.proof().name(), it.finding().theorem())));
    return fills.stream().map(fill -> report(fill, verdict(fill, admitted))).toList();
  }

  private Report report(Fill fill, Verdict verdict) {
    Proof proof = fill.proof();
    String theorem = fill.finding().theorem();
    return new Report(
        Report.VERSION,
        mirror.project().root().relativize(fill.file()).toString(),
        proof.line(),
        proof.keyword().equals("Obligation") && !theorem.isEmpty() ? theorem : proof.name(),
        verdict.outcome,
        fill.finding().goals().stream()
            .filter(Finding.Goal::isProved)
            .map(it -> it.script() + ".")
            .collect(Collectors.joining("\n")),
        verdict.outcome == Outcome.PROVED ? assumptions.get(fill) : List.of(),
        mirror.inUsersTerms(verdict.message));
  }

  private Verdict verdict(Fill fill, Set<String> admitted) {
    String details = indented(fill.finding().message());
    String refusal = refusals.get(fill);
    if (refusal != null) {
      return new Verdict(
          Outcome.REFUSED,
          "left admitted, as the project does not compile with the proof found"
              + indented(refusal));
    } else if (fill.isWhole()) {
      return new Verdict(Outcome.PROVED, "proved" + basis(fill, admitted));
    } else if (!fill.edits().isEmpty()) {
      return new Verdict(Outcome.PARTIAL, "partly proved, and still admitted");
    }
    return switch (fill.finding().outcome()) {
      case PROVED ->
          new Verdict(
              Outcome.REFUSED,
              fill.proof().isDefinition()
                  ? "left admitted, as it defines a value"
                  : "left admitted, as one of its tactics gives up on a goal");
      case FAILED -> new Verdict(Outcome.FAILED, "no proof found" + details);
      case HUNG -> new Verdict(Outcome.HUNG, "the search hung");
      case CRASHED -> new Verdict(Outcome.CRASHED, "Coq crashed" + details);
      case UNREACHED -> new Verdict(Outcome.UNREACHED, "not reached" + details);
    };
  }

  private static String indented(String message) {
    return message.isEmpty() ? "" : ("\n" + message).replace("\n", "\n  ");
  }

  private String basis(Fill fill, Set<String> admitted) {
    List<String> axioms = assumptions.get(fill);
    if (axioms == null) {
      return ", but Coq did not list its assumptions";
    }
    Map<Boolean, List<String>> kinds =
        axioms.stream()
            .collect(Collectors.partitioningBy(it -> admitted.contains(GlobalName.label(it))));
    return listed("; rests on admitted ", kinds.getOrDefault(true, List.of()))
        + listed("; assumes ", kinds.getOrDefault(false, List.of()));
  }

  private static String listed(String opening, List<String> names) {
    return names.isEmpty() ? "" : opening + String.join(", ", names);
  }
}
