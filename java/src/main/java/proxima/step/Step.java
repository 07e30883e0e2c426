package proxima.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import proxima.graph.Hashing;
import proxima.graph.Sequent;
import proxima.step.Argument.Kind;
import proxima.wire.MalformedMessageException;
import proxima.wire.Wire;

/** A recorded tactic, taken apart. A name that it uses twice is one argument. */
public record Step(Template template, List<Argument> arguments) {
  /** Longer tactics state whole formulas, and fit no other goal. */
  private static final int MOST_WORDS = 120;

  /** Words after which a tactic starts. */
  private static final Set<String> OPENERS =
      Set.of(";", "by", "try", "repeat", "now", "first", "last", "||", "progress", "abstract");

  /** Words of the tactic grammar that libraries also use as the names of constants. */
  private static final Set<String> GRAMMAR =
      Set.of(
          ("left right split first last repeat apply symmetry reflexivity transitivity f_equal"
                  + " absurd case elim set fold compute ring field real reverse goal eqn done")
              .split(" ", -1));

  private static final Map<String, String> SYNONYMS = Map.of("intro", "intros");

  /** Null if the tactic is not worth learning. */
  public static @Nullable Step of(Wire.Step step, List<Wire.Word> dictionary, Sequent goal) {
    int[] words = step.words();
    if (words.length > MOST_WORDS) {
      return null;
    }
    StringBuilder pattern = new StringBuilder();
    List<Argument> arguments = new ArrayList<>();
    long key = 0;
    boolean bindsOwnNames = false;
    String previous = ";";
    // It was recorded because it did something, and a search has no use for doing nothing.
    boolean tried =
        !step.compound() && words.length > 1 && word(dictionary, words[0]).text().equals("try");
    for (int i = tried ? 1 : 0; i < words.length; i++) {
      Wire.Word word = word(dictionary, words[i]);
      if (word.text().indexOf(Template.HOLE) >= 0) {
        return null;
      }
      String next = i + 1 < words.length ? word(dictionary, words[i + 1]).text() : "";
      bindsOwnNames |= word.text().equals("goal") && next.equals("with");
      Argument argument = null;
      if (word.isName()) {
        argument = bindsOwnNames ? null : local(word, step, words[i] / 2, previous, next, goal);
        if (argument == null && goal.find(word.text()) < 0 && !next.equals(":=")) {
          argument = global(word, previous);
        }
      }
      boolean spaced = words[i] % 2 == 1 && pattern.length() > 0 && !word.text().equals(";");
      pattern.append(spaced ? " " : "");
      if (argument == null) {
        pattern.append(word.text());
        boolean alone = words.length == 1;
        String spelling = alone ? word.text() : SYNONYMS.getOrDefault(word.text(), word.text());
        key = Hashing.mix(key, Hashing.of(spelling));
      } else {
        int number = numberOf(argument, arguments);
        pattern.append(Template.HOLE).append((char) (Template.FIRST_NUMBER + number));
        key = Hashing.mix(key, number);
      }
      previous = word.text();
    }
    return new Step(new Template(pattern.toString(), (int) key), List.copyOf(arguments));
  }

  private static Wire.Word word(List<Wire.Word> dictionary, int code) {
    if (code < 0 || code / 2 >= dictionary.size()) {
      throw new MalformedMessageException("a step has the unknown word " + code / 2);
    }
    return dictionary.get(code / 2);
  }

  private static @Nullable Argument local(
      Wire.Word word, Wire.Step step, int place, String previous, String next, Sequent goal) {
    for (int introduced : step.introduced()) {
      if (introduced == place) {
        return new Argument(Kind.FRESH, word.text());
      }
    }
    // In "with (n := n)", the first n is the lemma's.
    boolean isBinding = previous.equals("(") && next.equals(":=");
    boolean isHypothesis = goal.find(word.text()) >= 0 && !isBinding && !previous.equals(";");
    return isHypothesis ? new Argument(Kind.HYPOTHESIS, word.text()) : null;
  }

  /** When in doubt a word stays as it is, which is right wherever the same names are imported. */
  private static @Nullable Argument global(Wire.Word word, String previous) {
    boolean startsTactic = OPENERS.contains(previous);
    if (GRAMMAR.contains(word.text()) || word.tactic().startsWith("Coq.Init.")) {
      return null;
    }
    if (!word.tactic().isEmpty()) {
      return startsTactic || word.global().isEmpty()
          ? new Argument(Kind.LTAC, word.tactic())
          : null;
    }
    return startsTactic || word.global().isEmpty()
        ? null
        : new Argument(Kind.GLOBAL, word.global());
  }

  private static int numberOf(Argument argument, List<Argument> arguments) {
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
