package proxima.coq.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Hashing;
import proxima.coq.step.RecordedArgument.Kind;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.coq.tactic.Template;

/**
 * What Graph2Tac predicts first: a template whose holes take hypotheses and definitions alike. The
 * Ltac that it calls is part of it, and the names that it introduces are made up when it is used.
 *
 * @param pattern as a {@link Template}'s. The first {@code arity} holes are the arguments.
 * @param introduces how many holes follow those
 */
public record BaseTactic(String pattern, int arity, int introduces) {
  /** Tactics with more arguments are rare, and are never predicted whole. */
  public static final int MOST_ARGUMENTS = 4;

  /** Returns a key that is equal for steps of one base tactic, however they are spaced. */
  public static long key(Step step) {
    long key = step.template().key();
    for (RecordedArgument argument : step.arguments()) {
      String role = argument.kind() == Kind.LTAC ? GlobalName.label(argument.name()) : "";
      key = Hashing.mix(key, argument.kind() == Kind.FRESH ? 1 : 0, Hashing.of(role));
    }
    return key;
  }

  /**
   * Returns the hypotheses and globals of a step, which are the arguments that the network
   * predicts.
   */
  public static List<RecordedArgument> arguments(Step step) {
    return step.arguments().stream()
        .filter(argument -> argument.kind() == Kind.HYPOTHESIS || argument.kind() == Kind.GLOBAL)
        .toList();
  }

  public static BaseTactic of(Step step) {
    int arity = arguments(step).size();
    int predicted = 0;
    int introduced = 0;
    String[] holes = new String[step.arguments().size()];
    for (int i = 0; i < holes.length; i++) {
      RecordedArgument argument = step.arguments().get(i);
      holes[i] =
          switch (argument.kind()) {
            case HYPOTHESIS, GLOBAL -> Template.hole(predicted++);
            case FRESH -> Template.hole(arity + introduced++);
            case LTAC -> GlobalName.label(argument.name());
          };
    }
    return new BaseTactic(step.template().fill(holes), arity, introduced);
  }

  /** Returns whether it has only holes that {@link #fill} can fill. */
  public boolean isWellFormed() {
    for (int at = 0; at < pattern.length(); at++) {
      if (pattern.charAt(at) == Template.HOLE) {
        int number = ++at < pattern.length() ? pattern.charAt(at) - Template.FIRST_NUMBER : -1;
        if (number < 0 || number >= arity + introduces) {
          return false;
        }
      }
    }
    return arity >= 0 && arity <= MOST_ARGUMENTS && introduces >= 0;
  }

  /** Fills the holes. Each new name is the first of H, H0, H1 and so on that is not taken. */
  public Tactic fill(List<Argument> arguments, Predicate<String> isTaken) {
    List<Argument> all = new ArrayList<>(arguments);
    for (int number = -1; all.size() < arity + introduces; number++) {
      String name = number < 0 ? "H" : "H" + number;
      if (!isTaken.test(name)) {
        all.add(new Argument.NewName(name));
      }
    }
    return new Tactic(Template.ofPattern(pattern), all);
  }

  /** Returns the tactic with this word in every hole. */
  public String sample(String word) {
    String[] holes = new String[arity + introduces];
    Arrays.fill(holes, word);
    return Template.ofPattern(pattern).fill(holes);
  }
}
