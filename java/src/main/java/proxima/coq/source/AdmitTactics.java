package proxima.coq.source;

import java.util.List;
import java.util.regex.Pattern;

/** Finds the tactics that give up on a goal. */
final class AdmitTactics {
  private static final Pattern RUNS_NOTHING = Pattern.compile("(?:Proof|Fail|Succeed)\\b");

  /**
   * This matches only where a tactic can stand, and so not a term or a name of the same spelling.
   */
  private static final Pattern ADMIT =
      Pattern.compile(
          "(?:^|[;|\\[(:+]|=>|\\b(?:by|try|now|repeat|first|last|else|then|once|progress)\\s)\\s*"
              + "(admit|give_up)\\s*(?=$|[;|\\]).+]|(?:end|else)\\b)");

  private AdmitTactics() {}

  /** Finds them in one sentence, which starts at this offset and whose comments are blanked. */
  static List<SourceProof.Word> in(String code, int start) {
    if (RUNS_NOTHING.matcher(code).lookingAt()) {
      return List.of();
    }
    return ADMIT
        .matcher(code)
        .results()
        .map(it -> new SourceProof.Word(it.group(1), start + it.start(1), code.equals(it.group(1))))
        .toList();
  }
}
