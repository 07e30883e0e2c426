package proxima.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import proxima.search.ToyLogic.Atom;
import proxima.search.ToyLogic.State;
import proxima.search.prover.Verdict;

/** Parses and runs {@code a; b; [p | q]} as Ltac does, so that a misprinted script is refused. */
final class ToyLtac {
  private static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal(String reason) {
      super(reason);
    }
  }

  private final ToyLogic logic;
  private final String text;
  private final boolean admits;
  private int position;

  private ToyLtac(ToyLogic logic, String text, boolean admits) {
    this.admits = admits;
    this.logic = logic;
    this.text = text;
  }

  static Verdict check(ToyLogic logic, State start, String script) {
    return check(new ToyLtac(logic, script, false), start, script);
  }

  static Verdict checkPartial(ToyLogic logic, State start, String script) {
    return check(new ToyLtac(logic, script, true), start, script);
  }

  private static Verdict check(ToyLtac parser, State start, String script) {
    UnaryOperator<State> tactic = parser.expression();
    if (parser.position < script.length()) {
      throw new AssertionError("Syntax error in " + script);
    }
    try {
      State end = tactic.apply(start);
      boolean closed = end.goals().stream().allMatch(end.bindings()::solves);
      return closed ? new Verdict.Accepted(axioms(script)) : new Verdict.Refused("goals remain");
    } catch (Refusal refusal) {
      return new Verdict.Refused(String.valueOf(refusal.getMessage()));
    }
  }

  private static List<String> axioms(String script) {
    return script.contains("classic") ? List.of("classic") : List.of();
  }

  private UnaryOperator<State> expression() {
    UnaryOperator<State> sequence = step();
    while (accept(';')) {
      UnaryOperator<State> before = sequence;
      if (accept('[')) {
        List<UnaryOperator<State>> branches = branches();
        sequence = eachGoal(goal -> dispatch(before.apply(goal), branches));
      } else {
        UnaryOperator<State> after = step();
        sequence = state -> after.apply(before.apply(state));
      }
    }
    return sequence;
  }

  private List<UnaryOperator<State>> branches() {
    List<UnaryOperator<State>> branches = new ArrayList<>();
    do {
      branches.add(expression());
    } while (accept('|'));
    if (!accept(']')) {
      throw new AssertionError("Unclosed bracket in " + text);
    }
    return branches;
  }

  private UnaryOperator<State> step() {
    int start = position;
    while (position < text.length() && ";|]".indexOf(text.charAt(position)) < 0) {
      position++;
    }
    String tactic = text.substring(start, position).strip();
    return tactic.equals("idtac") ? state -> state : eachGoal(goal -> run(tactic, goal));
  }

  private boolean accept(char token) {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    boolean found = position < text.length() && text.charAt(position) == token;
    position += found ? 1 : 0;
    return found;
  }

  private State run(String tactic, State goal) {
    if (admits && tactic.equals("admit")) {
      return new State(List.of(), goal.bindings());
    }
    State next = logic.apply(tactic, goal.goals().get(0), goal.bindings());
    if (next == null || ToyLogic.isUnsound(tactic)) {
      throw new Refusal(tactic + (next == null ? " fails" : " is unsound"));
    }
    return next;
  }

  private static UnaryOperator<State> eachGoal(UnaryOperator<State> tactic) {
    return state -> dispatch(state, state.goals().stream().map(goal -> tactic).toList());
  }

  private static State dispatch(State state, List<UnaryOperator<State>> branches) {
    if (state.goals().size() != branches.size()) {
      throw new Refusal("wrong number of goals");
    }
    List<Atom> left = new ArrayList<>();
    ToyLogic.Bindings bindings = state.bindings();
    for (int i = 0; i < branches.size(); i++) {
      Atom goal = state.goals().get(i);
      if (!bindings.solves(goal)) {
        State next = branches.get(i).apply(new State(List.of(goal), bindings));
        left.addAll(next.goals());
        bindings = next.bindings();
      }
    }
    return new State(left, bindings);
  }
}
