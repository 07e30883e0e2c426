package proxima.neural.dataset;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import proxima.coq.graph.GlobalName;

/** A dataset in figures, with a line for each package. */
public final class DatasetSummary {
  private static final String ROW = "%-16s %-9s %9s %11s %8s %9s %9s %9s";

  private int libraries;
  private int definitions;
  private int proofs;
  private int steps;
  private int kept;
  private int heldOut;

  private DatasetSummary() {}

  public static List<String> of(Dataset dataset) {
    List<String> lines = new ArrayList<>();
    lines.add(
        ROW.formatted(
            "Package", "Role", "Libraries", "Definitions", "Proofs", "Steps", "Kept", "Held out"));
    for (Dataset.Role role : Dataset.Role.values()) {
      Map<String, DatasetSummary> packages = new TreeMap<>();
      for (Dataset.Library library : dataset.libraries()) {
        if (library.role() == role) {
          packages
              .computeIfAbsent(GlobalName.packageOf(library.name()), name -> new DatasetSummary())
              .add(dataset, library);
        }
      }
      packages.forEach((name, sums) -> lines.add(sums.row(name, role)));
    }
    lines.add(
        String.format(
            Locale.ROOT,
            "%d nodes, %d distinct definitions, %d base tactics seen at least %d times. Digest %s.",
            dataset.nodes(),
            dataset.definitions(),
            dataset.tactics().size(),
            TacticVocabulary.FEWEST_USES,
            dataset.digest()));
    return lines;
  }

  private void add(Dataset dataset, Dataset.Library library) {
    libraries++;
    definitions += library.lastingEnd() - library.firstEntry();
    int proof = Dataset.NONE;
    for (int number = library.firstStep(); number < library.stepsEnd(); number++) {
      Dataset.Sample step = dataset.step(number);
      proofs += step.proof() == proof ? 0 : 1;
      proof = step.proof();
      steps++;
      kept += step.uses().isEmpty() ? 0 : 1;
      heldOut += step.isHeldOut() && !step.uses().isEmpty() ? 1 : 0;
    }
  }

  private String row(String name, Dataset.Role role) {
    String kind = role.name().toLowerCase(Locale.ROOT);
    return ROW.formatted(name, kind, libraries, definitions, proofs, steps, kept, heldOut);
  }
}
