package proxima.app.prove;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import proxima.app.batch.ModelUsage;
import proxima.app.batch.TaskResult;
import proxima.app.project.ProjectCopy;
import proxima.app.prove.ProofReport.Outcome;
import proxima.coq.graph.GlobalName;
import proxima.coq.source.Source;
import proxima.coq.source.SourceProof;
import proxima.coq.wire.Wire;

/** Makes the {@link ProofReport} of each proof that was attempted. */
final class ReportBuilder {
  private final Outlines outlines;
  private final Map<ProofEdit, String> refusals = new HashMap<>();
  private final Map<ProofEdit, List<String>> assumptions = new HashMap<>();

  private record Conclusion(Outcome outcome, String message) {}

  ReportBuilder(Outlines outlines) {
    this.outlines = outlines;
  }

  void refused(Verifier.Refusal refusal) {
    refusals.put(refusal.proofEdit(), refusal.error());
  }

  void inspected(Inspection inspection) {
    inspection.assumptions().ifPresent(axioms -> assumptions.put(inspection.proofEdit(), axioms));
  }

  /** {@code elsewhere} has the last names of the project's other admitted theorems. */
  List<ProofReport> reports(List<ProofEdit> proofEdits, Set<String> elsewhere) {
    Set<String> admitted = new HashSet<>(elsewhere);
    proofEdits.stream()
        .filter(it -> !it.isWhole() || refusals.containsKey(it))
        .forEach(it -> admitted.addAll(List.of(it.proof().name(), it.taskResult().theorem())));
    return proofEdits.stream()
        .map(proofEdit -> report(proofEdit, verdict(proofEdit, admitted)))
        .toList();
  }

  private ProofReport report(ProofEdit proofEdit, Conclusion verdict) {
    SourceProof proof = proofEdit.proof();
    String theorem = proofEdit.taskResult().theorem();
    String counterexample = proofEdit.taskResult().counterexample();
    ProjectCopy projectCopy = outlines.projectCopy();
    Path file = proofEdit.file();
    ModelUsage usage = proofEdit.taskResult().usage();
    Optional<Wire.Mended> outline = outlines.entryAt(file, proof.closerStart());
    String mend =
        outline
            .map(it -> indented("Its outline was mended, where Coq said: " + it.error().strip()))
            .orElse("");
    int moved =
        outlines.original(file).line(outlines.originalOffset(file, proof.end()))
            - projectCopy.original(file).line(proof.end());
    return new ProofReport(
        ProofReport.VERSION,
        projectCopy.project().home().relativize(proofEdit.file()).toString(),
        outline
            .map(it -> outlines.original(file).line(it.statement()))
            .orElse(proof.line() + moved),
        proof.isObligation() && !theorem.isEmpty() ? theorem : proof.name(),
        verdict.outcome,
        proofEdit.taskResult().goals().stream()
            .filter(TaskResult.GoalAttempt::isProved)
            .map(it -> it.script() + ".")
            .collect(Collectors.joining("\n")),
        verdict.outcome == Outcome.PROVED ? assumptions.get(proofEdit) : List.of(),
        projectCopy.inUsersTerms(verdict.message)
            + mend
            + refutation(counterexample)
            + indented(proofEdit.taskResult().suspicions()),
        counterexample != null,
        counterexample,
        proofEdit.taskResult().partialProof(),
        outline.map(it -> it.error().strip()).orElse(null),
        proofEdit.taskResult().goals().stream().map(it -> goal(proofEdit, it)).toList(),
        ModelUsage.count(usage, ModelUsage::requests),
        ModelUsage.count(usage, ModelUsage::promptTokens),
        ModelUsage.count(usage, ModelUsage::completionTokens));
  }

  private ProofReport.Goal goal(ProofEdit proofEdit, TaskResult.GoalAttempt goal) {
    SourceProof proof = proofEdit.proof();
    Source source = outlines.original(proofEdit.file());
    int at =
        outlines.originalOffset(
            proofEdit.file(),
            goal.admit() < 0 ? proof.closerStart() : proof.admits().get(goal.admit()).start());
    String message = proofEdit.taskResult().message();
    String error =
        goal.isProved()
                || message.isEmpty()
                || message.equals(ModelUsage.faultsIn(proofEdit.taskResult().usage()))
            ? null
            : message;
    Outcome outcome =
        goal.isProved()
            ? Outcome.PROVED
            : goal.isRefuted() ? Outcome.REFUTED : error == null ? Outcome.FAILED : Outcome.ERROR;
    return new ProofReport.Goal(
        source.line(at),
        source.column(at),
        goal.goal(),
        outcome,
        goal.isProved() ? goal.script() + "." : null,
        goal.counterexample(),
        error);
  }

  static String refutation(@Nullable String counterexample) {
    if (counterexample == null) {
      return "";
    }
    return "\n  The goal is false"
        + (counterexample.isEmpty() ? "." : " for " + counterexample.replace("\n", ", "));
  }

  private Conclusion verdict(ProofEdit proofEdit, Set<String> admitted) {
    String details = indented(proofEdit.taskResult().message());
    String refusal = refusals.get(proofEdit);
    if (refusal != null) {
      return new Conclusion(
          Outcome.REFUSED,
          "left admitted, as the project does not compile with the proof found"
              + indented(refusal));
    } else if (proofEdit.isWhole()) {
      return new Conclusion(Outcome.PROVED, "proved" + basis(proofEdit, admitted));
    } else if (!proofEdit.edits().isEmpty()) {
      return new Conclusion(Outcome.PARTIAL, "partly proved, and still admitted");
    }
    return switch (proofEdit.taskResult().outcome()) {
      case PROVED ->
          new Conclusion(
              Outcome.REFUSED,
              proofEdit.proof().isDefinition()
                  ? "left admitted, as it defines a value"
                  : "left admitted, as one of its tactics gives up on a goal");
      case FAILED ->
          new Conclusion(
              Outcome.FAILED,
              "no proof found"
                  + (proofEdit.taskResult().partialProof() == null
                      ? ""
                      : "; --partial writes the cases that were closed")
                  + details);
      case HUNG -> new Conclusion(Outcome.HUNG, "the search hung");
      case CRASHED -> new Conclusion(Outcome.CRASHED, "Coq crashed" + details);
      case ENGINE_FAILED ->
          new Conclusion(
              Outcome.CRASHED, "the engine failed, and the same command tries again" + details);
      case UNREACHED -> new Conclusion(Outcome.UNREACHED, "not reached" + details);
    };
  }

  static String indented(String message) {
    return message.isEmpty() ? "" : ("\n" + message).replace("\n", "\n  ");
  }

  private String basis(ProofEdit proofEdit, Set<String> admitted) {
    List<String> axioms = assumptions.get(proofEdit);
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
