package proxima.coq.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import proxima.coq.graph.Hashing;
import proxima.coq.graph.Sequent;
import proxima.coq.release.Release;
import proxima.coq.step.RecordedArgument.Kind;
import proxima.coq.tactic.Template;
import proxima.coq.wire.Wire;

/**
 * Decides which words of a tactic are arguments, from what they resolve to and what is beside them.
 */
final class HoleFinder {
  /** A tactic starts after each of these words. */
  private static final Set<String> BEFORE_A_TACTIC =
      Set.of(";", "by", "try", "repeat", "now", "first", "last", "||", "progress", "abstract");

  /** These words of the tactic grammar are also names of constants in some libraries. */
  private static final Set<String> GRAMMAR =
      Set.of(
          ("left right split first last repeat apply symmetry reflexivity transitivity f_equal"
                  + " absurd case elim set fold compute ring field real reverse goal eqn done")
              .split(" ", -1));

  private HoleFinder() {}

  static Step cut(List<TacticToken> tokens, Sequent goal, Step.Extent extent) {
    StringBuilder pattern = new StringBuilder();
    List<RecordedArgument> arguments = new ArrayList<>();
    long key = 0;
    boolean bindsOwnNames = false;
    for (int i = 0; i < tokens.size(); i++) {
      TacticToken token = tokens.get(i);
      String previous = i > 0 ? tokens.get(i - 1).text() : ";";
      String next = i + 1 < tokens.size() ? tokens.get(i + 1).text() : "";
      bindsOwnNames |= token.is("goal") && next.equals("with");
      RecordedArgument argument = argument(token, previous, next, goal);
      pattern.append(i > 0 && token.spaced() && !token.is(";") ? " " : "");
      if (argument == null || (bindsOwnNames && isLocal(argument))) {
        pattern.append(token.text());
        boolean introducesNames = token.is("intro") && !next.isEmpty() && !next.equals(";");
        key = Hashing.mix(key, Hashing.of(introducesNames ? "intros" : token.text()));
      } else {
        int number = numberOf(argument, arguments);
        pattern.append(Template.hole(number));
        key = Hashing.mix(key, number);
      }
    }
    return new Step(new Template(pattern.toString(), (int) key), List.copyOf(arguments), extent);
  }

  private static boolean isLocal(RecordedArgument argument) {
    return argument.kind() == Kind.HYPOTHESIS || argument.kind() == Kind.FRESH;
  }

  private static @Nullable RecordedArgument argument(
      TacticToken token, String previous, String next, Sequent goal) {
    if (token.introduced()) {
      return new RecordedArgument(Kind.FRESH, token.text());
    }
    // In "with (n := n)", the first n is the lemma's.
    if (!token.word().isName() || (previous.equals("(") && next.equals(":="))) {
      return null;
    }
    boolean isHypothesis = goal.find(token.text()) >= 0 && !previous.equals(";");
    return isHypothesis
        ? new RecordedArgument(Kind.HYPOTHESIS, token.text())
        : global(token.word(), previous);
  }

  /** When in doubt a word stays as it is, which is right wherever the same names are imported. */
  private static @Nullable RecordedArgument global(Wire.Word word, String previous) {
    boolean startsTactic = BEFORE_A_TACTIC.contains(previous);
    if (GRAMMAR.contains(word.text()) || Release.isInPrelude(word.tactic())) {
      return null;
    }
    if (!word.tactic().isEmpty()) {
      return startsTactic || word.global().isEmpty()
          ? new RecordedArgument(Kind.LTAC, word.tactic())
          : null;
    }
    return startsTactic || word.global().isEmpty()
        ? null
        : new RecordedArgument(Kind.GLOBAL, word.global());
  }

  private static int numberOf(RecordedArgument argument, List<RecordedArgument> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).kind() == argument.kind()
          && arguments.get(i).name().equals(argument.name())) {
        return i;
      }
    }
    arguments.add(argument);
    return arguments.size() - 1;
  }
}
