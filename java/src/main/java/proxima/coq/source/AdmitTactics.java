package proxima.coq.source;

import java.util.List;
import java.util.regex.Pattern;

/** Finds the tactics that give up on a goal. */
final class AdmitTactics {
  private static final Pattern RUNS_NOTHING = Pattern.compile("(?:Proof|Fail|Succeed)\\b");

  /** Where a tactic can stand, and not a term or a name of the same spelling. */
  private static final Pattern ADMIT =
      Pattern.compile(
          "(?:^|[;|\\[(:+]|=>|\\b(?:by|try|now|repeat|first|last|else|then|once|progress)\\s)\\s*"
              + "(admit|give_up)\\s*(?=$|[;|\\]).+]|(?:end|else)\\b)");

  private AdmitTactics() {}

  /** In the {@link CommentBlanker} of one sentence, which starts at this offset. */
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
