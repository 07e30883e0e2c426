package proxima.search.script;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Removes the steps and lemmas that a proof took on its way but does not need, by checking whole
 * scripts. It serves a prover whose goals cannot be read, which {@link Tidier} needs.
 */
public final class Shortener {
  /** Decides whether an edited script is still a proof. */
  public interface Checker {
    boolean accepts(Script script);

    boolean hasTime();
  }

  private static final Pattern USING =
      Pattern.compile("(e?auto(?: \\d+)?) using ([^ ,]+(?:, [^ ,]+)*)");

  private static final Pattern POSED = Pattern.compile("pose proof [^;]*; ");

  private Shortener() {}

  /** Returns the last script that the checker accepted, or the given one if it accepted none. */
  public static Script shorten(Script script, Checker checker) {
    Script best = script;
    // It goes from the root down, because time may run out and the cuts near the root save most.
    int position = 0;
    while (position < best.size() && checker.hasTime()) {
      Script shorter = shortenAt(best, position, checker);
      if (shorter == null) {
        position++;
      } else {
        best = shorter;
      }
    }
    return best;
  }

  private static @Nullable Script shortenAt(Script script, int position, Checker checker) {
    for (Script replacement : replacements(script.subscripts().get(position))) {
      Script shorter = script.replace(position, replacement);
      if (checker.hasTime() && checker.accepts(shorter)) {
        return shorter;
      }
    }
    return null;
  }

  /**
   * Returns each of the script's closing steps alone, and then the script without its first step.
   */
  private static List<Script> replacements(Script script) {
    List<Script> replacements = new ArrayList<>();
    List<Script> branches = script.branches();
    if (branches.isEmpty()) {
      return withFewerLemmas(script);
    }
    Set<String> offered = new HashSet<>();
    offered.add(Script.IDTAC.tactic());
    for (Script step : script.subscripts()) {
      if (step.branches().isEmpty() && offered.add(step.tactic())) {
        replacements.add(step);
      }
    }
    if (branches.size() == 1 && !branches.get(0).branches().isEmpty()) {
      replacements.add(branches.get(0));
    }
    return replacements;
  }

  /**
   * Returns {@code eauto using a, b} without each of its lemmas in turn, and likewise for the facts
   * that a step poses.
   */
  private static List<Script> withFewerLemmas(Script closer) {
    List<Script> replacements = new ArrayList<>();
    for (Matcher posed = POSED.matcher(closer.tactic()); posed.find(); ) {
      String tactic =
          closer.tactic().substring(0, posed.start()) + closer.tactic().substring(posed.end());
      replacements.add(0, new Script(tactic, false, false, List.of()));
    }
    Matcher using = USING.matcher(closer.tactic());
    List<String> lemmas = using.matches() ? List.of(using.group(2).split(", ", -1)) : List.of();
    for (int dropped = lemmas.size() - 1; dropped >= 0; dropped--) {
      List<String> kept = new ArrayList<>(lemmas);
      kept.remove(dropped);
      String tactic = using.group(1) + (kept.isEmpty() ? "" : " using " + String.join(", ", kept));
      replacements.add(new Script(tactic, false, false, List.of()));
    }
    return replacements;
  }
}
