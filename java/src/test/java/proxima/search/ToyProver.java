package proxima.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import proxima.search.ToyLogic.Atom;
import proxima.search.ToyLogic.Bindings;
import proxima.search.ToyLogic.State;
import proxima.search.prover.Goal;
import proxima.search.prover.Outcome;
import proxima.search.prover.Outcome.Kind;
import proxima.search.prover.Prover;
import proxima.search.prover.Verdict;

/**
 * Runs a {@link ToyLogic}, and is the clock. A check or a tactic takes 1 ms. But tactics named
 * {@code slow…} take 400 ms, and those named {@code garbled…} do not parse. Checking a script with
 * {@code heavy} in it takes 7 s.
 */
final class ToyProver implements Prover, LongSupplier {
  /** Each tactic that was run, as {@code "tactic @ goal, sibling"}. */
  final List<String> runs = new ArrayList<>();

  final List<String> accepted = new ArrayList<>();

  /** The prover is full once it holds this many states. */
  int capacity = Integer.MAX_VALUE;

  private final ToyLogic logic;
  private final List<State> handles = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private long now;

  ToyProver(ToyLogic logic) {
    this.logic = logic;
  }

  @Override
  public long getAsLong() {
    return now;
  }

  Goal goal(String text) {
    return goal(Atom.parse(text), Bindings.NONE, -1, -1);
  }

  private Goal goal(Atom unresolved, Bindings bindings, int oldEvar, int continues) {
    Atom atom = bindings.resolve(unresolved);
    int handle = handles.size();
    handles.add(new State(List.of(atom), bindings));
    int shape =
        number("shape " + atom.predicate() + (atom.isOpen() ? ":?" : ":" + atom.argument()));
    int evar = continues >= 0 ? oldEvar : number(atom.isWitness() ? atom.argument() : "#" + handle);
    int[] mentions =
        atom.isOpen() && !atom.isWitness() ? new int[] {number(atom.argument())} : new int[0];
    return new Goal(handle, number(atom.text()), shape, evar, mentions, continues);
  }

  private int number(String key) {
    return numbers.computeIfAbsent(key, unused -> numbers.size());
  }

  State state(Goal goal) {
    return handles.get(goal.handle());
  }

  private Atom atom(Goal goal) {
    return handles.get(goal.handle()).goals().get(0);
  }

  @Override
  public List<Outcome> run(List<Goal> goals, List<String> tactics, int millisEach) {
    List<Outcome> outcomes = new ArrayList<>();
    for (String tactic : tactics) {
      runs.add(tactic + " @ " + String.join(", ", goals.stream().map(this::show).toList()));
      Outcome outcome = run(goals, tactic, millisEach);
      now += outcome.micros() / 1_000;
      outcomes.add(outcome);
      if (outcome instanceof Outcome.Success success && success.goals().isEmpty()) {
        break;
      }
    }
    return outcomes;
  }

  private Outcome run(List<Goal> goals, String tactic, int limit) {
    int millis = tactic.startsWith("slow") ? 400 : 1;
    if (millis > limit) {
      return new Outcome.Failure(Kind.TIMED_OUT, "", limit * 1_000);
    }
    Goal first = goals.get(0);
    State state = logic.apply(tactic, atom(first), handles.get(first.handle()).bindings());
    if (state == null) {
      Kind reason = tactic.startsWith("garbled") ? Kind.UNREADABLE : Kind.FAILED;
      return new Outcome.Failure(reason, "", millis * 1_000);
    }
    List<Goal> left = new ArrayList<>();
    for (Atom subgoal : state.goals()) {
      left.add(goal(subgoal, state.bindings(), -1, -1));
    }
    for (int i = 1; i < goals.size(); i++) {
      if (!state.bindings().solves(atom(goals.get(i)))) {
        left.add(goal(atom(goals.get(i)), state.bindings(), goals.get(i).evar(), i));
      }
    }
    return new Outcome.Success(left, millis * 1_000);
  }

  @Override
  public boolean isFull() {
    return handles.size() >= capacity;
  }

  @Override
  public Verdict check(Goal goal, String script, int millis) {
    int needed = script.contains("heavy") ? 7_000 : 1;
    now += Math.min(millis, needed);
    if (needed > millis) {
      return new Verdict.TimedOut();
    }
    Verdict verdict = ToyLtac.check(logic, handles.get(goal.handle()), script);
    if (verdict.isAccepted()) {
      accepted.add(script);
    }
    return verdict;
  }

  @Override
  public String show(Goal goal) {
    return atom(goal).text();
  }
}
