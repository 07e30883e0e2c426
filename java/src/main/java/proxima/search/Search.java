package proxima.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proxima.script.Place;
import proxima.script.Script;
import proxima.search.agenda.PredictionCache;
import proxima.search.ending.FailureAnalysis;
import proxima.search.ending.ProofChecker;
import proxima.search.ending.ScriptEditor;
import proxima.search.ending.ScriptReplay.CheckedScript;
import proxima.search.graph.AndNode;
import proxima.search.graph.OrNode;
import proxima.search.graph.PartialProofs;
import proxima.search.graph.ProofGraph;
import proxima.search.limits.Deadline;
import proxima.search.limits.Limits;
import proxima.search.limits.TimeShare;
import proxima.search.prover.Goal;
import proxima.search.prover.Prover;
import proxima.search.prover.TestResult;
import proxima.search.result.PartialProof;
import proxima.search.result.SearchResult;
import proxima.search.result.SearchResult.Cause;
import proxima.search.result.SearchStatistics;
import proxima.search.tidy.run.GoalReader;
import proxima.search.trace.Trace;
import proxima.search.walk.BoundedWalk;
import proxima.search.walk.Expander;
import proxima.search.walk.GoalTester;
import proxima.search.walk.Strategy;

/**
 * Dijkstra's algorithm by iterative deepening (paper: "Search Procedure Details"). The paper's
 * search forgets each iteration. This one keeps the graph, because running a tactic costs a
 * thousand times more than walking over its outcome.
 */
public final class Search {
  /** The later cases of this many steps are tried for a partial proof. */
  private static final int STEPS_WITH_WAITING_CASES = 3;

  private final Prover prover;
  private final @Nullable GoalReader reader;
  private final Place place;
  private final Strategy strategy;
  private final Limits limits;
  private final Trace trace;

  /** Makes a search that cannot read its goals, and so leaves its scripts untidied. */
  public Search(Prover prover, Strategy strategy, Limits limits, Trace trace) {
    this(prover, null, Place.SENTENCE, strategy, limits, trace);
  }

  public Search(
      Prover prover,
      @Nullable GoalReader reader,
      Place place,
      Strategy strategy,
      Limits limits,
      Trace trace) {
    this.prover = prover;
    this.reader = reader;
    this.place = place;
    this.strategy = strategy;
    this.limits = limits;
    this.trace = trace;
  }

  /** Calls share no state but the strategy's. */
  public SearchResult prove(Goal root, Deadline deadline) {
    return prove(root, deadline, List.of());
  }

  /** Takes each detour when it is due. Once no tactic is left, it takes them in their order. */
  public SearchResult prove(Goal root, Deadline deadline, List<Detour> detours) {
    long limit = deadline.millisLeft();
    GoalTester tester = new GoalTester(prover, root, strategy.judgesGoals(), trace, deadline);
    Run run = new Run(root, tester, deadline);
    SearchResult result = run.run(detours);
    run.expander.finish();
    if (!(result instanceof SearchResult.Proved proved)) {
      return result;
    }
    // A new graph takes as long as the first did to get as far.
    long millis = proved.statistics().millis() + TimeShare.FALLBACK.of(limit);
    Deadline until = deadline.earlier(analysisMillis(limit));
    SearchResult best = withoutDoubts(proved, run, until.within(millis));
    return strategy.judgesGoals()
        ? ShortForms.prefer(
            best,
            prover,
            until,
            (other, end) ->
                new Search(other, reader, place, strategy, limits, trace).new Run(root, tester, end)
                    .deepen())
        : best;
  }

  /**
   * Returns the proof, unless it has doubtful assumptions and one without is found in time. Each
   * new attempt has a graph of its own, since any step of the old one may use what is now avoided.
   */
  private SearchResult withoutDoubts(SearchResult.Proved fallback, Run first, Deadline until) {
    SearchStatistics total = fallback.statistics();
    SearchResult.Proved proof = fallback;
    Run run = first;
    while (true) {
      List<String> doubts = prover.doubts(proof.script());
      if (doubts.isEmpty()) {
        return proof.with(total);
      }
      trace.doubted(proof.script(), doubts);
      prover.avoid(doubts);
      run = run.again(until);
      SearchResult.Proved next = run.deepen();
      total = total.plus(run.statistics());
      if (next == null) {
        TestResult test = run.tester.ofRoot();
        return test.isRefuted() ? new SearchResult.Refuted(test, total) : fallback.with(total);
      }
      proof = next;
    }
  }

  /** Starts a search that runs in turns, and makes no partial proof. */
  public Resumable open(Goal root, Deadline deadline) {
    return new Resumable(root, deadline);
  }

  /** A search that pauses after each turn. */
  public final class Resumable {
    private final Run run;
    private long millisUsed;
    private @Nullable String script;
    private boolean canGoOn = true;

    private Resumable(Goal root, Deadline deadline) {
      run =
          new Run(
              root,
              new GoalTester(prover, root, strategy.judgesGoals(), trace, deadline),
              deadline);
    }

    /** Goes on until all its turns together have taken this long. */
    public void runUpTo(long millis) {
      if (canGoOn && millisUsed < millis) {
        long began = run.deadline.now();
        run.start = began - millisUsed;
        run.expander.runUntil(run.deadline.within(millis - millisUsed));
        SearchResult.Proved proved = run.deepen();
        millisUsed += run.deadline.now() - began;
        canGoOn =
            proved == null && run.cause == Cause.OUT_OF_TIME && !run.tester.ofRoot().isRefuted();
        if (proved != null
            && withoutDoubts(proved, run, run.deadline.within(millisUsed))
                instanceof SearchResult.Proved best) {
          script = best.script();
        }
      }
    }

    public @Nullable String script() {
      return script;
    }

    /** Returns a proof from elsewhere in tidy form, or null if Coq refuses it. */
    public @Nullable String tidied(Script proof) {
      CheckedScript checked = run.checker.check(proof, run.deadline.millisLeft());
      return checked == null ? null : checked.text();
    }

    public boolean canGoOn() {
      return canGoOn;
    }

    /** Returns the tactics that have made progress on the goal, from the cheapest. */
    public List<String> firstSteps() {
      return run.graph.root().alternatives().stream()
          .sorted(Comparator.comparingDouble(AndNode::cost))
          .map(AndNode::tactic)
          .toList();
    }
  }

  private static long analysisMillis(long limit) {
    return Math.min(TimeShare.ANALYSIS.of(limit), TimeShare.SHORT_ANALYSIS.of(limit));
  }

  /** The search on one graph. */
  private final class Run {
    private long start;
    private final PredictionCache predictions =
        new PredictionCache(strategy.stages(), limits, trace);
    private final GoalTester tester;
    private final Deadline deadline;
    private final ScriptEditor editor;
    private final ProofGraph graph;
    private final Expander expander;
    private final BoundedWalk walk;
    private final ProofChecker checker;
    private final PartialProofs partials = new PartialProofs(strategy.splits());
    private double bound;

    /** This is why {@link #deepen} last returned no proof. */
    private Cause cause = Cause.OUT_OF_TIME;

    Run(Goal root, GoalTester tester, Deadline deadline) {
      this.tester = tester;
      this.deadline = deadline;
      start = deadline.now();
      editor = new ScriptEditor(prover, reader, place, root);
      graph = new ProofGraph(root, limits, strategy.guide());
      expander =
          new Expander(prover, strategy, predictions, graph, tester, limits, trace, deadline);
      walk = new BoundedWalk(graph, expander, tester, limits);
      checker = new ProofChecker(prover, editor, graph, limits, trace, deadline);
    }

    Run again(Deadline until) {
      return new Run(graph.root().first(), tester, until);
    }

    /** Coq runs nothing after the deadline, so a failure is analysed before it is certain. */
    SearchResult run(List<Detour> detours) {
      long reserve = analysisMillis(deadline.millisLeft());
      Deadline pause = deadline.earlier(2 * reserve);
      SearchResult.Proved proved = take(detours, pause);
      expander.runUntil(pause);
      proved = proved == null ? deepen() : proved;
      if (proved != null) {
        return proved;
      } else if (tester.ofRoot().isRefuted()) {
        return new SearchResult.Refuted(tester.ofRoot(), statistics());
      }
      if (strategy.judgesGoals()) {
        tryWaitingCases(deadline.share(0.5).within(reserve));
      }
      FailureAnalysis analysis = analysis(deadline);
      Optional<PartialProof> partial = analysis.partialProof(partials, millisSpent());
      List<Goal> stuck = partial.isPresent() ? List.of() : analysis.stuckGoals(limits.stuckGoals());

      expander.runUntil(deadline);
      proved = cause == Cause.OUT_OF_TIME ? deepen() : null;
      if (proved != null) {
        return proved;
      }

      return tester.ofRoot().isRefuted()
          ? new SearchResult.Refuted(tester.ofRoot(), statistics())
          : new SearchResult.GaveUp(
              cause, partial, stuck, tester.ofRoot(), checker.undeclared(), statistics());
    }

    private SearchResult.@Nullable Proved take(List<Detour> detours, Deadline end) {
      while (true) {
        List<Detour> left = detours.stream().filter(it -> it.dueMillis() != Detour.NEVER).toList();
        if (left.isEmpty()) {
          return null;
        }
        Detour due = Collections.min(left, Comparator.comparingLong(Detour::dueMillis));
        expander.runUntil(end.within(due.dueMillis() - millisSpent()));
        SearchResult.Proved proved = deepen();
        if (proved != null || end.clockMillisLeft() <= 0 || tester.ofRoot().isRefuted()) {
          return proved;
        }
        boolean isIdle = cause != Cause.OUT_OF_TIME || end.hasPassed();
        Detour next =
            left.stream().filter(Detour::isUrgent).findFirst().orElse(isIdle ? left.get(0) : due);
        Deadline until =
            end.unless(() -> left.stream().anyMatch(it -> !it.equals(next) && it.isUrgent()));
        Pause pause =
            new Pause(
                until,
                millisSpent(),
                cause,
                () -> analysis(end).partialProof(partials, millisSpent()));
        CheckedScript proof =
            next.find(pause).map(it -> checker.check(it, millisSpent())).orElse(null);
        if (proof != null) {
          return proved(proof);
        }
      }
    }

    private FailureAnalysis analysis(Deadline end) {
      return new FailureAnalysis(prover, editor, tester, graph.root(), trace, end);
    }

    private SearchResult.Proved proved(CheckedScript proof) {
      return new SearchResult.Proved(proof.text(), proof.axioms(), statistics(), proof.script());
    }

    /** Raises the bound until there is a proof, or until the graph may not or cannot grow. */
    SearchResult.@Nullable Proved deepen() {
      while (true) {
        trace.deepened(bound);
        int solvedBefore = graph.solvedNodes();
        double cutOff = walk.iterate(bound);
        // A node that was solved late in the walk may complete a step that was passed early.
        boolean changed = graph.solvedNodes() > solvedBefore;

        CheckedScript proof = graph.root().isSolved() ? checker.check(millisSpent()) : null;
        if (proof != null) {
          return proved(proof);
        }
        Cause shortage = expander.shortage();
        if (shortage != null || (cutOff == BoundedWalk.NEVER && !changed)) {
          cause = Objects.requireNonNullElse(shortage, Cause.OUT_OF_TACTICS);
          return null;
        } else if (cutOff != BoundedWalk.NEVER) {
          bound = Math.max(cutOff, bound + limits.boundIncrement());
        }
      }
    }

    /**
     * Searches on the cases that wait behind an open one, so that a partial proof can close them.
     */
    private void tryWaitingCases(Deadline until) {
      expander.runUntil(until);
      double budget = 0;
      while (budget != BoundedWalk.NEVER && expander.shortage() == null) {
        double cutOff = BoundedWalk.NEVER;
        int solvedBefore = graph.solvedNodes();
        for (OrNode node : partials.waitingCases(graph.root(), STEPS_WITH_WAITING_CASES)) {
          cutOff = Math.min(cutOff, walk.iterateFrom(node, budget));
        }
        // A solved case makes room for the cases of another step.
        if (graph.solvedNodes() == solvedBefore) {
          budget = Math.max(cutOff, budget + limits.boundIncrement());
        }
      }
    }

    private long millisSpent() {
      return deadline.now() - start;
    }

    SearchStatistics statistics() {
      return new SearchStatistics(
          graph.goals(),
          predictions.calls(),
          expander.tactics(),
          expander.timeouts(),
          walk.deepest(),
          walk.iterations(),
          checker.refusals(),
          checker.unfinishedChecks(),
          millisSpent());
    }
  }
}
