package proxima.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import proxima.engine.Solvers;
import proxima.learn.BadRequestException;

/** A tactic to try, and the flags that {@code coqc} needs for it. */
public record Solver(String name, String tactic, List<String> flags, boolean isOurs) {
  // Qualified, as CoqHammer is not imported: some packages have tactics of the same names.
  private static final String HAMMER = "Hammer.Tactics.Tactics.";

  private static final Map<String, Solver> READY_MADE =
      Map.of(
          "firstorder",
          new Solver("firstorder", "firstorder auto with *", List.of(), false),
          "best",
          new Solver(
              "best",
              "first [timeout 4 (solve [" + HAMMER + "sauto]) | " + HAMMER + "best]",
              List.of("-rfrom", "Hammer", "Tactics"),
              false),
          "hammer",
          new Solver(
              "hammer",
              "Hammer.Plugin.Hammer.hammer",
              List.of("-rfrom", "Hammer", "Hammer"),
              false));

  /** One of ours, a ready-made one, or {@code NAME=TACTIC}. {@code settings} are for ours. */
  public static Solver named(String name, int seconds, List<String> settings)
      throws BadRequestException {
    if (Solvers.names().contains(name)) {
      List<String> flags = new ArrayList<>(List.of("-set", "Proxima Solver=" + name));
      settings.forEach(setting -> flags.addAll(List.of("-set", setting)));
      return new Solver(name, "synth " + seconds, flags, true);
    }
    Solver readyMade = READY_MADE.get(name);
    if (readyMade != null) {
      return readyMade;
    }
    String[] parts = name.split("=", 2);
    if (parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
      throw new BadRequestException(
          "there is no solver \"%s\". Give NAME=TACTIC, or one of: %s, firstorder, best, hammer"
              .formatted(name, String.join(", ", Solvers.names())));
    }
    return new Solver(
        parts[0].strip(), parts[1].strip().replaceFirst("\\.$", ""), List.of(), false);
  }
}
