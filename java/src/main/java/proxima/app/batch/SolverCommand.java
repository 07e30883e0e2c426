package proxima.app.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import proxima.engine.solver.SolverNames;
import proxima.support.BadRequestException;

/**
 * A tactic to try, and the flags that {@code coqc} needs for it. Its {@code cores} are null for
 * one.
 */
public record SolverCommand(
    String name, String tactic, List<String> flags, boolean isOurs, @Nullable Integer cores) {
  /** No tool that we know gains from more. */
  public static final int MOST_CORES = 64;

  /** Options of this name hold for the attempts alone, and come before those that the file sets. */
  private static final String TRIAL = "Proxima Trial ";

  // It is not imported, because some packages have tactics of the same names.
  private static final String HAMMER = "Hammer.Tactics.Tactics.";

  private static final Map<String, SolverCommand> READY_MADE =
      Map.of(
          "firstorder",
          new SolverCommand("firstorder", "firstorder auto with *", List.of(), false, null),
          "best",
          new SolverCommand(
              "best",
              "first [timeout 4 (solve [" + HAMMER + "sauto]) | " + HAMMER + "best]",
              List.of("-rfrom", "Hammer", "Tactics"),
              false,
              null),
          "hammer",
          new SolverCommand(
              "hammer",
              "Hammer.Plugin.Hammer.hammer",
              List.of("-rfrom", "Hammer", "Hammer"),
              false,
              null));

  /**
   * Parses the name of one of Proxima's solvers, of a ready-made one, or {@code NAME=TACTIC}. The
   * {@code settings} apply only to Proxima's.
   */
  public static SolverCommand named(String name, int seconds, List<String> settings)
      throws BadRequestException {
    if (SolverNames.names().contains(name)) {
      return new SolverCommand(name, "synth " + seconds, List.of(), true, null)
          .withSettings(List.of("Solver=" + name))
          .withSettings(settings);
    }
    SolverCommand readyMade = READY_MADE.get(name);
    if (readyMade != null) {
      return readyMade;
    }
    String[] parts = name.split("=", 2);
    if (parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
      throw new BadRequestException(
          "there is no solver \"%s\". Give NAME=TACTIC, or one of: %s, firstorder, best, hammer"
              .formatted(name, String.join(", ", SolverNames.names())));
    }
    return new SolverCommand(
        parts[0].strip(), parts[1].strip().replaceFirst("\\.$", ""), List.of(), false, null);
  }

  /** Lets each attempt run on this many cores. */
  public SolverCommand withCores(int cores) {
    return new SolverCommand(name, tactic, flags, isOurs, cores == 1 ? null : cores);
  }

  /** Adds options of Proxima, each as in {@code Device=cpu}. A later one overrides an earlier. */
  public SolverCommand withSettings(List<String> settings) {
    List<String> more = new ArrayList<>(flags);
    settings.forEach(setting -> more.addAll(List.of("-set", TRIAL + setting)));
    return new SolverCommand(name, tactic, more, isOurs, cores);
  }

  /** Has one of Proxima's solvers try these lemmas first. */
  public SolverCommand using(List<String> lemmas) {
    return lemmas.isEmpty()
        ? this
        : new SolverCommand(
            name, tactic + " using " + String.join(", ", lemmas), flags, isOurs, cores);
  }

  int coreCount() {
    return cores == null ? 1 : cores;
  }
}
