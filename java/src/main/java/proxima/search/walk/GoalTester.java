package proxima.search.walk;

import java.util.HashMap;
import java.util.Map;
import proxima.search.graph.AndNode;
import proxima.search.graph.OrNode;
import proxima.search.graph.StepKind;
import proxima.search.limits.Deadline;
import proxima.search.prover.Goal;
import proxima.search.prover.Prover;
import proxima.search.prover.TestResult;
import proxima.search.prover.TestResult.Finding;
import proxima.search.trace.Trace;

/**
 * Decides when a goal is tested on small values, and for how long. The root is tested briefly
 * before the search, and for longer each time that the search has gone on for a while. A subgoal is
 * tested once, when the search has begun to spend effort on it, and a claim at once.
 */
public final class GoalTester {
  /** All tests together take at most this share of the time limit. */
  private static final double SHARE = 0.05;

  private static final double ROOT_SHARE = 0.02;

  /** The root's tests get this long also under a short limit, if {@link #SHARE} allows it. */
  private static final int LEAST_ROOT_MILLIS = 45;

  private static final int FIRST_ROOT_MILLIS = 5;

  /** Each test of the root may take this many times as long as the one before. */
  private static final int GROWTH = 5;

  /** A test of the root waits until the search has run this many times as long as the test may. */
  private static final int WAIT = 6;

  /** A root that is known to be false gets this long for its smallest values. */
  private static final int SHRINKING_MILLIS = 200;

  private static final int SUBGOAL_MILLIS = 3;

  /** A subgoal is tested when this many tactics have run on it and below it. */
  private static final int EFFORT_BEFORE_TEST = 24;

  private final Prover prover;
  private final Goal root;
  private final Trace trace;
  private final Deadline deadline;
  private final long start;
  private final double subgoalShare;

  /** The goals are known by their nodes, which also a second graph of the same search has. */
  private final Map<Integer, Finding> findings = new HashMap<>();

  private TestResult ofRoot = TestResult.UNTESTABLE;
  private long rootMillisLeft;
  private int nextRootMillis = FIRST_ROOT_MILLIS;
  private long nextRootTest;
  private long subgoalMillis;

  public GoalTester(
      Prover prover, Goal root, boolean testsSubgoals, Trace trace, Deadline deadline) {
    this.prover = prover;
    this.root = root;
    this.trace = trace;
    this.deadline = deadline;
    start = deadline.now();
    long limit = deadline.millisLeft();
    double rootShare = Math.min(SHARE, Math.max(ROOT_SHARE, LEAST_ROOT_MILLIS / (double) limit));
    rootMillisLeft = (long) (rootShare * limit);
    subgoalShare = testsSubgoals ? SHARE - rootShare : 0;
  }

  public TestResult ofRoot() {
    return ofRoot;
  }

  private long millisSpent() {
    return deadline.now() - start;
  }

  void testRootIfDue() {
    long before = millisSpent();
    if (before < nextRootTest) {
      return;
    }
    int millis = (int) Math.max(1, Math.min(nextRootMillis, rootMillisLeft));
    TestResult result = test(root, millis);
    if (result.isRefuted() && millis < SHRINKING_MILLIS && 2 * (millisSpent() - before) >= millis) {
      // The time may have run out before the values were the smallest.
      TestResult smaller = test(root, SHRINKING_MILLIS);
      result = smaller.isRefuted() ? smaller : result;
    }
    boolean isFalse = result.isRefuted();
    result = result.doubtingAxioms();
    // A longer test that ran out of time elsewhere does not clear the goal.
    ofRoot = ofRoot.finding() == Finding.SUSPECTED && !result.isRefuted() ? ofRoot : result;
    long taken = millisSpent() - before;
    rootMillisLeft -= taken;
    nextRootMillis = GROWTH * millis;
    // A test that ended early has tried all that it can.
    boolean isLast = isFalse || 2 * taken < millis || rootMillisLeft <= millis;
    nextRootTest = isLast ? Long.MAX_VALUE : WAIT * Math.min(nextRootMillis, rootMillisLeft);
  }

  /** Call this before each visit to an open child of a step. It may refute the child. */
  void consider(OrNode parent, AndNode step, OrNode child) {
    // If only the axioms can prove the root, every proof of it passes through goals that are false.
    boolean needsAxioms = findings.get(root.node()) == Finding.REFUTED;
    boolean isClaim = StepKind.claims(step.tactic()) && step.children().get(0) == child;
    if (subgoalShare == 0
        || needsAxioms
        || (child.effort() < EFFORT_BEFORE_TEST && !isClaim)
        || child.goals().size() > 1) {
      return;
    }
    int node = child.first().node();
    if (!findings.containsKey(node)) {
      Finding above = findings.get(parent.first().node());
      // What cannot be evaluated mostly stays in the subgoals, and a safe step keeps a goal true.
      if (above == Finding.UNTESTABLE || (above == Finding.PASSED && step.isSafe())) {
        findings.put(node, above);
      } else if (isClaim || subgoalMillis + SUBGOAL_MILLIS <= subgoalShare * millisSpent()) {
        long before = millisSpent();
        test(child.first(), SUBGOAL_MILLIS);
        subgoalMillis += millisSpent() - before;
      }
    }
    if (findings.get(node) == Finding.REFUTED) {
      child.refute();
    }
  }

  /**
   * Returns whether a goal that is about to be shown to the user is false, and refutes it if so.
   */
  public boolean refutes(OrNode node) {
    Finding known = findings.get(node.first().node());
    if (known == Finding.REFUTED
        || (known == null && test(node.first(), SUBGOAL_MILLIS).isRefuted())) {
      node.refute();
    }
    return node.isRefuted();
  }

  /** Also counts a goal whose conclusion fails where a hypothesis could not be decided. */
  public boolean mayBeFalse(OrNode node) {
    return refutes(node) || findings.get(node.first().node()) == Finding.SUSPECTED;
  }

  private TestResult test(Goal goal, int millis) {
    TestResult result = prover.test(goal, deadline.allow(millis));
    findings.put(goal.node(), result.finding());
    trace.tested(goal, result);
    return result;
  }
}
