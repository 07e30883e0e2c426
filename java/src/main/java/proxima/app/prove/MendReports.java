package proxima.app.prove;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import proxima.app.batch.ModelUsage;
import proxima.app.mend.MendedFile;
import proxima.app.prove.ProofReport.Outcome;
import proxima.coq.source.Source;
import proxima.coq.wire.Wire;

/** Makes a {@link ProofReport} of each thing that a pass has found in a file. */
public record MendReports(String file, MendedFile mended, boolean admits) {
  public ProofReport of(Wire.Mended entry) {
    Source source = mended.original();
    boolean isProof = MendedFile.isProof(entry);
    Wire.Gap refutation = entry.gaps().stream().filter(Wire.Gap::refuted).findFirst().orElse(null);
    String counterexample = refutation == null ? null : refutation.counterexample();
    String text = new String(entry.text(), UTF_8).strip();
    Outcome outcome = outcome(entry);
    String error = entry.error().isEmpty() ? null : entry.error().strip();
    int line = source.line(entry.errorAt());
    int column = source.column(entry.errorAt());
    List<ProofReport.Goal> goals = new ArrayList<>();
    if (error != null) {
      goals.add(new ProofReport.Goal(line, column, null, Outcome.ERROR, null, null, error));
    }
    for (Wire.Gap gap : entry.gaps()) {
      goals.add(
          new ProofReport.Goal(
              line,
              column,
              gap.goal(),
              gap.refuted() ? Outcome.REFUTED : Outcome.FAILED,
              null,
              gap.refuted() ? counterexample : null,
              null));
    }
    ModelUsage usage = ModelUsage.of(entry.usage());
    String message =
        verdict(entry)
            + (error == null ? "" : ReportBuilder.indented("Line %d: %s".formatted(line, error)))
            + ReportBuilder.indented(entry.note())
            + ReportBuilder.indented(ModelUsage.faultsIn(usage))
            + ReportBuilder.refutation(counterexample);
    return new ProofReport(
        ProofReport.VERSION,
        file,
        source.line(isProof || error == null ? entry.statement() : entry.errorAt()),
        entry.theorem(),
        outcome,
        outcome == Outcome.REPAIRED ? text : "",
        null,
        message,
        refutation != null,
        counterexample,
        entry.verdict() == Wire.Cure.UNMENDED ? text : null,
        error,
        goals,
        ModelUsage.count(usage, ModelUsage::requests),
        ModelUsage.count(usage, ModelUsage::promptTokens),
        ModelUsage.count(usage, ModelUsage::completionTokens));
  }

  private static Outcome outcome(Wire.Mended entry) {
    return switch (entry.verdict()) {
      case MENDED, REFRESHED -> Outcome.REPAIRED;
      case UNMENDED -> Outcome.FAILED;
      case BLOCKED -> Outcome.BLOCKED;
      case COMMAND -> Outcome.ERROR;
      case PASSED -> Outcome.UNATTEMPTED;
      default -> Outcome.CRASHED;
    };
  }

  private String verdict(Wire.Mended entry) {
    return switch (entry.verdict()) {
      case MENDED -> "repaired";
      case REFRESHED -> "has the script that synth found";
      case UNMENDED ->
          admits
              ? "not repaired, and now admitted"
              : "not repaired; --admit keeps its working steps";
      case BLOCKED -> "blocked, as it may fail only because of an error above it";
      case COMMAND -> "an error outside a proof, which is left to you";
      case PASSED -> "broken, and not asked for";
      default -> "the engine failed, and the same command tries again";
    };
  }
}
