package proxima.predict.firstorder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import proxima.coq.graph.GlobalName;
import proxima.coq.tactic.Argument;
import proxima.predict.terms.GoalArguments;

/**
 * Writes terms for one goal, as arguments of a tactic. Coq prints those that the goal has. The
 * others are written with {@code @}, which tidying takes out where it can.
 */
public final class TermWriter {
  /** Thrown for a term that has no text at the goal. */
  public static final class UnwritableException extends Exception {
    private static final long serialVersionUID = 1;

    UnwritableException() {
      super(null, null, false, false);
    }
  }

  private final GoalArguments goal;
  private final TermReader reader;

  public TermWriter(GoalArguments goal, TermReader reader) {
    this.goal = goal;
    this.reader = reader;
  }

  public String write(Term term) throws UnwritableException {
    if (term.isHole()) {
      return "_";
    }
    int node = reader.nodeOf(term);
    Optional<Argument> printed = node < 0 ? Optional.empty() : goal.term(node);
    if (printed.isPresent()) {
      return printed.get().text();
    } else if (term.kind == Term.Kind.VARIABLE) {
      return goal.newName("x" + term.number + "'").text();
    } else if (term.kind == Term.Kind.EXISTS) {
      return "(exists %s, %s)".formatted(write(Term.variable(term.number)), write(term.right()));
    } else if (term.kind == Term.Kind.OPAQUE) {
      throw new UnwritableException();
    }
    List<String> arguments = new ArrayList<>();
    for (int i = 0; i < term.arity(); i++) {
      arguments.add(write(term.argument(i)));
    }
    return term.kind == Term.Kind.APPLIED
        ? "(" + String.join(" ", arguments) + ")"
        : application(term.head.name(), arguments);
  }

  /** Writes a global or a hypothesis with all of its first arguments, implicit or not. */
  public String application(String name, List<String> arguments) throws UnwritableException {
    int place = goal.sequent().find(name);
    boolean mayHaveImplicits =
        GlobalName.isGlobal(name) || (place >= 0 && goal.sequent().isSectionVariable(place));
    return arguments.isEmpty()
        ? name(name)
        : "(%s%s %s)"
            .formatted(mayHaveImplicits ? "@" : "", name(name), String.join(" ", arguments));
  }

  private String name(String name) throws UnwritableException {
    return GlobalName.isGlobal(name)
        ? goal.global(name).orElseThrow(UnwritableException::new).text()
        : name;
  }
}
