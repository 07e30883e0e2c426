package proxima.search.follow;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import proxima.coq.wire.Wire;
import proxima.search.Search;
import proxima.search.limits.Deadline;
import proxima.search.prover.Goal;
import proxima.search.tidy.run.GoalReader;

/**
 * Runs a script while it works, and looks for the cheapest edits with which the rest runs.
 *
 * <p>Every cure waits in one queue, by its cost. One that is tried leads to the next break, whose
 * cures cost that much more, and less for each sentence of the author's that has run meanwhile. So
 * a right cure is soon ahead of all others, and a wrong one is left behind. Searches wait in the
 * same queue, and cost more with each turn.
 */
public final class Follower {
  private static final double COST_OF_TEST = 1.6;

  /** The last part of the time is for admitting what is not mended. */
  public static final double SHARE_FOR_MENDING = 0.88;

  /** Taking a sentence apart costs a little, but makes a smaller gap. */
  private static final double WORTH_OF_SMALLER_GAP = 0.3;

  /**
   * What the follower works with.
   *
   * @param library the one that the proof is in
   */
  public record Tools(
      Stepper coq, GoalReader reader, Search search, NameGuesser names, String library) {}

  private record Job(double cost, int number, Runnable work) {}

  private final Tools tools;
  private final Task task;
  private final Deadline deadline;
  private final GapFiller gaps;
  private final LineRunner runner;
  private final LineEdits edits;
  private final PriorityQueue<Job> queue =
      new PriorityQueue<>(Comparator.comparingDouble(Job::cost).thenComparingInt(Job::number));
  private final Map<String, Double> met = new HashMap<>();
  private final Deadline mending;
  private final Goals goals;
  private final Planner planner;

  /** This is the script's start, or the edit that has taken it past the last gap. */
  private Cursor start;

  private @Nullable Cursor complete;
  private @Nullable Break best;
  private String error = "";
  private int jobs;
  private double mostGain;
  private long lastGain;

  /** Follows a script for the goals that Coq has called the engine on. */
  public static Follower of(Tools tools, Wire.Following following, Deadline deadline) {
    return of(tools, following, deadline, deadline.share(SHARE_FOR_MENDING), -1);
  }

  /** Follows a script for a goal that has a search already, and so gets no other. */
  static Follower besideSearch(Tools tools, Goal goal, String script, Deadline deadline) {
    return of(tools, onOneGoal(goal, script), deadline, deadline, goal.node());
  }

  private static Follower of(
      Tools tools,
      Wire.Following following,
      Deadline deadline,
      Deadline mending,
      int searchedNode) {
    GoalSearches searches = new GoalSearches(tools.search, mending, searchedNode);
    return new Follower(
        tools, Task.ofWholeProof(following, tools.coq, searches, deadline), deadline, mending);
  }

  /** Returns the task of closing a goal with these sentences. */
  public static Wire.Following onOneGoal(Goal goal, String script) {
    return Task.onOneGoal(goal.evar(), script);
  }

  Follower(Tools tools, Task task, Deadline deadline, Deadline mending) {
    this.tools = tools;
    this.task = task;
    this.deadline = deadline;
    this.mending = mending;
    Wire.Following following = task.following();
    List<Line> lines =
        Line.all(tools.coq.parse(new String(following.script(), StandardCharsets.ISO_8859_1)));
    start = new Cursor(null, lines, task.first(), List.of(), Map.of());
    runner = new LineRunner(tools.coq, task, lines, deadline);
    edits = new LineEdits(tools.coq, following.isStrict() || following.selectsAll());
    goals = new Goals(tools.coq, tools.reader);
    gaps = new GapFiller(runner, edits, goals, deadline);
    planner = new Planner(tools, task, new Queue(), runner, edits, goals);
  }

  /** Returns a new follower of this script, which shares the searches and knows more proofs. */
  Follower again(Function<Goal, @Nullable String> knownProof, Patience patience) {
    return new Follower(tools, task.knowing(knownProof), patience.end(), patience.mending());
  }

  /** Returns 1 if the script closes its goals as it stands, and else how much of it runs. */
  double shareThatRuns() {
    Cursor reached = runner.run(start);
    return runner.isComplete(reached)
        ? 1
        : 1 - (reached.rest().size() + 1.0) / (start.rest().size() + 1);
  }

  /**
   * Returns the mended script, or nothing if none is found in time. It gives up if a test says
   * {@code isFalse}.
   */
  public Optional<Mend> mend(BooleanSupplier isFalse) {
    return mend(isFalse, Long.MAX_VALUE);
  }

  /** Also gives up when no cure has let more of the script run for this long. */
  Optional<Mend> mend(BooleanSupplier isFalse, long patience) {
    begin(isFalse);
    return goOn(() -> deadline.now() - lastGain >= patience);
  }

  /** Runs the script up to its first break. */
  public void begin(BooleanSupplier isFalse) {
    lastGain = deadline.now();
    Break first = reach(start, 0, null, Cure.Kind.PREPARATION);
    if (first != null && first.fault() != null && start.before() == null) {
      error = runner.explain(first.fault());
    }
    later(
        COST_OF_TEST,
        () -> {
          if (isFalse.getAsBoolean()) {
            queue.clear();
          }
        });
  }

  /** Tries cures until it is told to pause. Another call goes on from there. */
  public Optional<Mend> goOn(BooleanSupplier pauses) {
    while (canGoOn() && !pauses.getAsBoolean()) {
      queue.remove().work.run();
    }
    return Optional.ofNullable(complete).map(it -> new Mend(it, List.of(), runner));
  }

  public boolean canGoOn() {
    return complete == null && !queue.isEmpty() && !mending.hasPassed();
  }

  Mend mendAroundGaps(long patience) {
    return new DraftFollower(this, gaps, planner).follow(patience);
  }

  /** Forgets all cures, and makes this edit the start of the next {@link #mend}. */
  void moveTo(Cursor edited) {
    start = edited;
    best = null;
    mostGain = 0;
    queue.clear();
    met.clear();
  }

  @Nullable Break bestBreak() {
    return best;
  }

  Cursor furthest() {
    return best == null ? runner.run(start) : best.cursor();
  }

  boolean hasProved() {
    return complete != null && complete.admitted().isEmpty();
  }

  /** Returns Coq's error at the first step that failed, or nothing if none did. */
  public String error() {
    return error;
  }

  /**
   * Goes on from the best break, with an {@code admit} at each goal that the script cannot close.
   */
  public Mend withGaps() {
    return gaps.from(furthest());
  }

  /** Runs on from an edit. Returns the next break, unless that is no gain over {@code parent}. */
  @SuppressWarnings("ReferenceEquality") // Comparing two breaks by value would walk both scripts.
  private @Nullable Break reach(
      Cursor edited, double cost, @Nullable Break parent, Cure.Kind kind) {
    Cursor cursor = runner.run(edited);
    boolean hasGap =
        task.knownProof() != null
            && cursor.next().kind() == Line.Kind.END
            && !cursor.admitted().isEmpty();
    if (hasGap ? gaps.isAtEnd(cursor) : runner.isComplete(cursor)) {
      if (hasGap || task.isProof().test(new Mend(cursor, List.of(), runner))) {
        complete = cursor;
      } else if (parent == null && start.before() == null) {
        planner.anew(start, cost);
      }
      return null;
    }
    Line line = cursor.next();
    if (parent != null && line.place() < parent.cursor().next().place()) {
      return null;
    }
    List<Integer> selection =
        line.kind() == Line.Kind.TACTIC ? runner.selection(line, cursor.state()) : List.of();
    Fault fault =
        selection.isEmpty()
            ? null
            : Fault.of(
                LineRunner.body(line),
                cursor
                    .state()
                    .on(cursor.state().goals().subList(selection.get(0), selection.get(1))),
                runner);
    Break next =
        new Break(
            cursor,
            fault,
            parent == null ? 0 : cost - cursor.gainSince(edited, parent.cursor().next().place()),
            parent);
    boolean isStuck =
        parent != null
            && kind == Cure.Kind.GUESS
            && (next.progress() <= parent.progress() || !hasRun(edited, cursor));
    String key =
        line.place()
            + line.text()
            + cursor.openGoals()
            + " "
            + (cursor.hasGoal() ? goals.first(cursor.state()).node() : 0);
    if (isStuck || met.containsKey(key)) {
      return null;
    }
    met.put(key, next.cost());
    double gain = cursor.gainSince(start, -1);
    if (gain > mostGain) {
      mostGain = gain;
      lastGain = deadline.now();
    }
    boolean isSmaller = kind == Cure.Kind.PREPARATION && parent != null && parent == best;
    if (best == null || next.cost() < best.cost() + (isSmaller ? WORTH_OF_SMALLER_GAP : 0)) {
      best = next;
    }
    planner.plan(next);
    if (parent == null && start.before() == null) {
      planner.anew(start, 0);
    }
    return next;
  }

  /** An edited sentence need not run to its end, but an inserted one must. */
  private static boolean hasRun(Cursor edited, Cursor reached) {
    return reached.rest().size() < edited.rest().size()
        || reached.rest().size() < 2
        || reached.rest().get(1).place() != reached.next().place();
  }

  private void offer(Break at, Cure cure) {
    double cost = at.cost() + cure.cost();
    later(
        cost,
        () -> {
          Cursor edited = cure.edit().get();
          if (edited != null && cure.kind() == Cure.Kind.CLOSER) {
            afterCloser(at, edited, cost);
          } else if (edited != null) {
            reach(edited, cost, at, cure.kind());
          }
        });
  }

  /**
   * It is not known which sentences were for the goal that is now closed, so each number of them is
   * dropped.
   */
  private void afterCloser(Break at, Cursor closed, double cost) {
    List<Integer> ends = new ArrayList<>(List.of(0));
    ends.addAll(closed.unitEnds());
    int broken = at.cursor().next().place();
    int tried = 0;
    for (int end : closed.hasGoal() ? ends : ends.subList(ends.size() - 1, ends.size())) {
      boolean isFirstPast = closed.rest().get(end).place() >= broken && tried++ < 2;
      double own = cost - Cursor.GAIN_OF_GOAL + (closed.hasGoal() ? 0.3 * Math.log(1 + end) : 0);
      later(
          own,
          () -> {
            Cursor shorter = edits.drop(closed, 0, end, false);
            if (isFirstPast || shorter.next().endsBlock() || runner.step(shorter) != null) {
              reach(shorter, own, at, Cure.Kind.CLOSER);
            }
          });
    }
  }

  private void later(double cost, Runnable work) {
    queue.add(new Job(cost, jobs++, work));
  }

  private final class Queue implements CureQueue {
    @Override
    public void offer(Break at, Cure cure) {
      Follower.this.offer(at, cure);
    }

    @Override
    public void later(double cost, Runnable work) {
      Follower.this.later(cost, work);
    }
  }
}
