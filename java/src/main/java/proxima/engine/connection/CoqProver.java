package proxima.engine.connection;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import proxima.coq.graph.GoalShapes;
import proxima.coq.graph.Graph;
import proxima.coq.wire.MalformedMessageException;
import proxima.coq.wire.Wire;
import proxima.script.Script;
import proxima.search.prover.Goal;
import proxima.search.prover.Outcome;
import proxima.search.prover.Prover;
import proxima.search.prover.TestResult;
import proxima.search.prover.Verdict;

/** Has Coq run the tactics of one search. */
public final class CoqProver implements Prover {
  // These are the microseconds of work, on both sides, that Coq's count leaves out.
  private static final int ROUND_TRIP = 150;
  private static final int EACH_TACTIC = 300;
  private static final int EACH_GOAL = 100;

  private final Connection coq;
  private final Budget budget;
  private final Graph graph;
  private final GoalShapes shapes;
  private final IntConsumer progress;
  private final List<String> avoided = new ArrayList<>();
  private final Map<String, Script> parsed = new HashMap<>();
  private boolean isFull;

  /** {@code progress} is told how many tactics have just run. */
  public CoqProver(Connection coq, Graph graph, Budget budget, IntConsumer progress) {
    this.budget = budget;
    this.coq = coq;
    this.graph = graph;
    this.progress = progress;
    shapes = new GoalShapes(graph);
  }

  public Goal goal(Wire.Goal goal) {
    long shape = shapes.of(goal.node());
    return new Goal(
        goal.handle(), goal.node(), shape, goal.evar(), goal.mentions(), goal.continues());
  }

  @Override
  public List<Outcome> run(List<Goal> goals, List<String> tactics, int millisEach) {
    return run(goals, tactics, millisEach, Integer.MAX_VALUE);
  }

  @Override
  public List<Outcome> run(
      List<Goal> goals, List<String> tactics, int millisEach, int clockMillis) {
    int[] handles = new int[goals.size()];
    for (int i = 0; i < handles.length; i++) {
      handles[i] = goals.get(i).handle();
    }
    Wire.Ran ran =
        coq.ask(new Wire.Run(handles, tactics, millisEach, avoided, clockMillis), Wire.Ran.class);
    charge(0);
    graph.append(ran.graph());
    isFull = ran.isFull();
    List<Outcome> outcomes = new ArrayList<>();
    for (Wire.Outcome outcome : ran.outcomes()) {
      outcomes.add(outcome(outcome));
    }
    progress.accept(outcomes.size());
    return outcomes;
  }

  @Override
  public Script parse(String tactic) {
    return parsed.computeIfAbsent(tactic, it -> coq.parse(it.getBytes(UTF_8), false).script());
  }

  @Override
  public boolean isFull() {
    return isFull;
  }

  /** Counts a round trip in which Coq did this much work. */
  void charge(int micros) {
    budget.charge(ROUND_TRIP + (long) micros);
  }

  private Outcome outcome(Wire.Outcome outcome) {
    int micros = outcome.micros() + EACH_TACTIC + EACH_GOAL * outcome.goals().size();
    budget.charge(micros);
    return switch (outcome.status()) {
      case SUCCEEDED -> {
        List<Goal> goals = new ArrayList<>();
        for (Wire.Goal goal : outcome.goals()) {
          goals.add(goal(goal));
        }
        yield new Outcome.Success(goals, micros);
      }
      case FAILED -> new Outcome.Failure(Outcome.Kind.FAILED, outcome.reason(), micros);
      case TIMED_OUT -> new Outcome.Failure(Outcome.Kind.TIMED_OUT, outcome.reason(), micros);
      case STALLED -> {
        budget.noteStall();
        yield new Outcome.Failure(Outcome.Kind.TIMED_OUT, outcome.reason(), micros);
      }
      case UNREADABLE -> new Outcome.Failure(Outcome.Kind.UNREADABLE, outcome.reason(), micros);
      case REFUSED -> new Outcome.Failure(Outcome.Kind.REFUSED, outcome.reason(), micros);
    };
  }

  @Override
  public Verdict check(Goal goal, String script, int millis) {
    return verdict(new Wire.Check(goal.handle(), script, millis, false));
  }

  @Override
  public Verdict checkPartial(Goal goal, String script, int millis) {
    return verdict(new Wire.Check(goal.handle(), script, millis, true));
  }

  private Verdict verdict(Wire.Check check) {
    Wire.Checked checked = coq.ask(check, Wire.Checked.class);
    charge(checked.micros());
    if (checked.accepted()) {
      return new Verdict.Accepted(checked.axioms());
    }
    return checked.timedOut()
        ? new Verdict.TimedOut()
        : new Verdict.Refused(checked.reason(), checked.undeclared());
  }

  @Override
  public TestResult test(Goal goal, int millis) {
    Wire.Tested tested = coq.ask(new Wire.Test(goal.handle(), millis), Wire.Tested.class);
    charge(tested.micros());
    if (tested.names().size() != tested.values().size()) {
      throw new MalformedMessageException("Coq did not give one value for each variable");
    }
    List<String> values = new ArrayList<>();
    for (int i = 0; i < tested.names().size(); i++) {
      values.add(tested.names().get(i) + " = " + tested.values().get(i));
    }
    TestResult.Finding finding =
        switch (tested.finding()) {
          case UNTESTABLE -> TestResult.Finding.UNTESTABLE;
          case PASSED -> TestResult.Finding.PASSED;
          case SUSPECTED -> TestResult.Finding.SUSPECTED;
          case REFUTED -> TestResult.Finding.REFUTED;
        };
    return new TestResult(finding, values, tested.undecided(), tested.axioms());
  }

  @Override
  public List<String> doubts(String script) {
    return coq.ask(new Wire.Doubt(script, avoided), Wire.Doubted.class).names();
  }

  @Override
  public void avoid(List<String> globals) {
    avoided.addAll(globals);
  }

  @Override
  public String showWithHypotheses(Goal goal) {
    return coq.ask(new Wire.Show(goal.handle(), true), Wire.Shown.class).text();
  }

  @Override
  public String show(Goal goal) {
    return coq.ask(new Wire.Show(goal.handle(), false), Wire.Shown.class).text();
  }
}
