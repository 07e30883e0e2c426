package proxima.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import proxima.coq.tactic.Words;

/**
 * A tactic or a whole proof. {@link ParsedScript} makes one from Coq's parse of a text, and {@link
 * ScriptPrinter} writes it. Compare scripts by their {@link #text}: a record's own {@code equals}
 * is slow to link in a cold JVM.
 */
public sealed interface Script {
  /** Where a step can stand without parentheses. */
  enum Binding {
    /** Anywhere, as {@code apply H} can. */
    TIGHT,
    /** Not as another tactic's argument, like {@code repeat split}. */
    LOOSE,
    /** Only last, since it would take in a later {@code ;}, like {@code intuition auto}. */
    OPEN,
    /** Only after a {@code ;}, since it acts on the list of goals, like {@code last first}. */
    POSTFIX
  }

  /** A tactic that is not taken apart into others. {@link Clauses} reads its arguments. */
  record Step(String text, Binding binding) implements Script {
    /** This fills the case of a goal that unification solves while an earlier case runs. */
    public static final Step IDTAC = new Step("idtac");

    public Step(String text) {
      this(text, Binding.TIGHT);
    }

    public Step with(String other) {
      return new Step(other, binding);
    }

    public Clauses clauses() {
      return Clauses.of(text);
    }
  }

  /** {@code a; b; c}. Each part runs on all the goals that those before it have left. */
  record Then(List<Script> children) implements Script {}

  /**
   * {@code [p | q]}, as a later part of a {@link Then}.
   *
   * @param sharesEvars the goals may share existential variables, so the cases must run in order
   */
  record Branches(List<Script> children, boolean sharesEvars) implements Script {}

  /** {@code solve [p | q]}. */
  record Solve(List<Script> children) implements Script {}

  record Try(Script body) implements Script {}

  /** {@code by t} or {@code now t}, which then closes all that {@code t} leaves. */
  record By(String word, Script body) implements Script {
    public Step closer() {
      return new Step(word.equals("by") ? "done" : "easy");
    }
  }

  /**
   * A tactic for some goals. The selector is as in {@code all:}, {@code 2:} or {@code only 1-3:}.
   */
  record Select(String selector, Script body) implements Script {}

  /**
   * Sentences.
   *
   * @param mark a bullet, an opening brace with any selector, or empty for a whole proof
   */
  record Block(String mark, List<Script> children) implements Script {}

  /** A sentence that is no tactic, such as {@code Proof} or {@code Unshelve}. */
  record Command(String text) implements Script {}

  /** A goal that is left open. */
  record Admit() implements Script {}

  /** Joins the parts of these scripts, so that a later one's cases count the goals of all. */
  static Script then(List<? extends Script> scripts) {
    List<Script> parts = new ArrayList<>();
    for (Script script : scripts) {
      parts.addAll(script.parts());
    }
    return parts.size() == 1 ? parts.get(0) : new Then(parts);
  }

  /** Returns the script on one line, without a final period. */
  default String text() {
    return ScriptPrinter.oneLine(this);
  }

  default Words words() {
    return Words.of(text());
  }

  /** Returns the first word of a step, and nothing for any other script. */
  default String verb() {
    return this instanceof Step step ? Words.of(step.text).at(0) : "";
  }

  default List<Script> children() {
    if (this instanceof Try tried) {
      return List.of(tried.body);
    } else if (this instanceof By by) {
      return List.of(by.body);
    }
    return this instanceof Select select ? List.of(select.body) : List.of();
  }

  /** Returns what {@code ;} joins, or the script alone. */
  default List<Script> parts() {
    return this instanceof Then ? children() : List.of(this);
  }

  /** Returns every step, from the left. */
  default List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    if (this instanceof Step step) {
      steps.add(step);
    }
    for (Script child : children()) {
      steps.addAll(child.steps());
    }
    return steps;
  }

  /** Returns whether a part acts on the list of goals before it, as {@code cycle 1} does. */
  default boolean selectsGoals() {
    return this instanceof Branches
        || this instanceof Select
        || (this instanceof Step step && step.binding == Binding.POSTFIX)
        || List.of("cycle", "swap", "revgoals").contains(verb());
  }

  /** Edits each child, from the left. */
  default Script map(UnaryOperator<Script> edit) {
    List<Script> edited = new ArrayList<>();
    for (Script child : children()) {
      edited.add(edit.apply(child));
    }
    if (this instanceof Then) {
      return new Then(edited);
    } else if (this instanceof Branches branches) {
      return new Branches(edited, branches.sharesEvars);
    } else if (this instanceof Solve) {
      return new Solve(edited);
    } else if (this instanceof Try) {
      return new Try(edited.get(0));
    } else if (this instanceof By by) {
      return new By(by.word, edited.get(0));
    } else if (this instanceof Select select) {
      return new Select(select.selector, edited.get(0));
    }
    return this instanceof Block block ? new Block(block.mark, edited) : this;
  }

  /** Edits the text of each step, from the left. */
  default Script mapSteps(UnaryOperator<String> edit) {
    return this instanceof Step step
        ? step.with(edit.apply(step.text))
        : map(it -> it.mapSteps(edit));
  }

  /** Replaces all the names at once. The first word of a step is the tactic's own, and stays. */
  default Script rename(Map<String, String> names) {
    return mapSteps(step -> Words.of(step).rename(names, 1));
  }
}
