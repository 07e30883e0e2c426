package proxima.prove;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import proxima.batch.Finding;
import proxima.graph.GlobalName;
import proxima.toolchain.Terminal;

/** Tells the user what became of each file and each admitted proof. */
final class Account {
  private final Path root;
  private final Map<Fill, String> refusals = new HashMap<>();
  private final Map<Fill, List<String>> assumptions = new HashMap<>();

  Account(Path root) {
    this.root = root;
  }

  private static String indented(String message) {
    return message.isEmpty() ? "" : ("\n" + message).replace("\n", "\n  ");
  }

  void refused(Verifier.Refusal refusal) {
    refusals.put(refusal.fill(), refusal.error());
  }

  void assumes(Map<Fill, List<String>> axioms) {
    assumptions.putAll(axioms);
  }

  /** Returns how many stay admitted. */
  int close(List<Fill> fills) {
    List<Fill> open =
        fills.stream().filter(it -> !it.isWhole() || refusals.containsKey(it)).toList();
    Set<String> admitted =
        open.stream()
            .map(
                it -> it.finding().theorem().isEmpty() ? it.proof().name() : it.finding().theorem())
            .collect(Collectors.toSet());
    for (Fill fill : fills) {
      Terminal.say(
          "%s:%d: %s: %s"
              .formatted(
                  root.relativize(fill.file()),
                  fill.proof().line(),
                  fill.proof().name(),
                  fate(fill, admitted)));
    }
    Terminal.say(
        "Proved %d of %d admitted proofs.".formatted(fills.size() - open.size(), fills.size()));
    return open.size();
  }

  private String fate(Fill fill, Set<String> admitted) {
    Finding finding = fill.finding();
    String refusal = refusals.get(fill);
    if (refusal != null) {
      return "left admitted, as the project does not compile with the proof found"
          + indented(refusal);
    } else if (fill.isWhole()) {
      return "proved" + basis(fill, admitted);
    } else if (!fill.edits().isEmpty()) {
      return "partly proved, and still admitted";
    }
    return switch (finding.outcome()) {
      case PROVED ->
          fill.proof().isDefinition()
              ? "left admitted, as it defines a value"
              : "left admitted, as one of its tactics gives up on a goal";
      case FAILED -> "no proof found" + indented(finding.message());
      case HUNG -> "the search hung";
      case CRASHED -> "Coq crashed" + indented(finding.message());
      case UNREACHED -> "not reached" + indented(finding.message());
    };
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
