package proxima.coq.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.coq.tactic.Template;
import proxima.coq.tactic.Words;

/**
 * The places where a learnt tactic holds a term, as in {@code apply l with (f x)} or {@code
 * destruct (le_dec a b)}. They are found in the template when it is used, so nothing is stored
 * about them.
 */
public final class TermHoles {
  private static final Set<String> BEFORE_A_VALUE = Set.of("exists", "transitivity", "replace");
  private static final Set<String> BEFORE_A_CLAIM = Set.of("assert", "cut", "enough");

  /** After these, {@code with} is followed by a term, and not by a hint database or a branch. */
  private static final Set<String> TAKING_WITH = Set.of("apply", "eapply", "rewrite", "replace");

  /** These take a lemma or a hypothesis that is applied to terms. */
  private static final Set<String> BEFORE_AN_INSTANCE =
      Set.of(
          "destruct edestruct case elim specialize generalize proof apply eapply rewrite <- -> - :"
              .split(" ", -1));

  /** What the term is for. */
  public enum Role {
    VALUE,
    /** The term is the witness of an existential. */
    WITNESS,
    /** The term is a proposition that the step asserts. */
    CLAIM
  }

  /**
   * A term, from one character of the template to another.
   *
   * @param head the argument that the term is, or that it applies
   * @param arguments the tactic's arguments that occur in the term
   */
  public record Hole(
      int start, int end, Role role, Optional<Argument> head, List<Argument> arguments) {}

  private final Tactic tactic;
  private final Words words;
  private final List<Hole> holes = new ArrayList<>();

  public TermHoles(Tactic tactic) {
    this.tactic = tactic;
    words = Words.of(tactic.template().pattern());
    boolean takesWith = false;
    for (int at = 0; at < words.all().size(); ) {
      String word = words.at(at++);
      takesWith =
          TAKING_WITH.contains(word) || (takesWith && !word.equals(";") && !word.equals("by"));
      if (BEFORE_A_CLAIM.contains(word)) {
        at = addTerm(at, Role.CLAIM);
      } else if (BEFORE_A_VALUE.contains(word) || (takesWith && word.equals("with"))) {
        at = addTerm(at, word.equals("exists") ? Role.WITNESS : Role.VALUE);
      } else if (BEFORE_AN_INSTANCE.contains(word)
          && words.at(at).equals("(")
          && argument(at + 1).isPresent()) {
        at = addArguments(at);
      }
    }
  }

  /** Returns them from the left. None lies inside another. */
  public List<Hole> holes() {
    return holes;
  }

  /** Returns the tactic with other terms in some of its holes. */
  public Tactic fill(Map<Hole, Argument> terms) {
    StringBuilder pattern = new StringBuilder(tactic.template().pattern());
    List<Argument> arguments = new ArrayList<>(tactic.arguments());
    for (int i = holes.size() - 1; i >= 0; i--) {
      Hole hole = holes.get(i);
      Argument term = terms.get(hole);
      if (term != null) {
        boolean isSpaced = pattern.charAt(hole.start - 1) == ' ';
        pattern.replace(
            hole.start, hole.end, (isSpaced ? "" : " ") + Template.hole(arguments.size()));
        arguments.add(term);
      }
    }
    return withoutUnused(pattern, arguments);
  }

  private static Tactic withoutUnused(StringBuilder pattern, List<Argument> arguments) {
    List<Argument> used = new ArrayList<>();
    for (int at = 0; at < pattern.length(); at++) {
      if (pattern.charAt(at) == Template.HOLE) {
        used.add(arguments.get(pattern.charAt(++at) - Template.FIRST_NUMBER));
        pattern.setCharAt(at, (char) (Template.FIRST_NUMBER + used.size() - 1));
      }
    }
    return new Tactic(Template.ofPattern(pattern.toString()), used);
  }

  /** Adds the term at this word, without the name in {@code (x := t)} or {@code (H : P)}. */
  private int addTerm(int start, Role role) {
    int end = endOfTerm(start);
    String binder = words.at(start).equals("(") ? words.at(start + 2) : "";
    if (binder.equals(role == Role.CLAIM ? ":" : ":=")) {
      add(start + 3, end - 1, role);
    } else if (!binder.equals(":=")) {
      add(start, end, role);
    }
    return end;
  }

  private int addArguments(int opening) {
    int at = opening + 2;
    for (int end = endOfTerm(at); end > at; end = endOfTerm(at)) {
      add(at, end, Role.VALUE);
      at = end;
    }
    return at;
  }

  private void add(int start, int end, Role role) {
    if (start < end) {
      int head = words.at(start).equals("(") ? start + 1 : start;
      // In "(n + 1)", n comes first but is not applied.
      boolean isApplied =
          head + 1 >= end || endOfTerm(head + 1) > head + 1 || words.at(head + 1).equals(")");
      List<Argument> arguments =
          IntStream.range(start, end).mapToObj(this::argument).flatMap(Optional::stream).toList();
      holes.add(
          new Hole(
              words.all().get(start).start(),
              words.all().get(end - 1).end(),
              role,
              argument(head).filter(unused -> isApplied),
              arguments));
    }
  }

  /**
   * Returns the word after the name or the parentheses that start here, or this word if none do.
   */
  private int endOfTerm(int start) {
    int end = (words.at(start).equals("(") ? words.closing(start) : start) + 1;
    boolean isAtom = argument(start).isPresent() || words.at(start).matches("[\\p{L}\\d_'.]+");
    if (end == 0 || !(isAtom || words.at(start).equals("("))) {
      return start;
    }
    return words.at(end).equals("%") && !words.at(end + 1).isEmpty() ? end + 2 : end;
  }

  private Optional<Argument> argument(int at) {
    String word = words.at(at);
    return word.length() == 2 && word.charAt(0) == Template.HOLE
        ? Optional.of(tactic.arguments().get(word.charAt(1) - Template.FIRST_NUMBER))
        : Optional.empty();
  }
}
