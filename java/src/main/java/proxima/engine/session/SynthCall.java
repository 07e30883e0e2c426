package proxima.engine.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import proxima.coq.graph.Graph;
import proxima.coq.wire.Wire;
import proxima.engine.connection.Budget;
import proxima.engine.connection.Connection;
import proxima.engine.connection.CoqEnvironment;
import proxima.engine.connection.CoqGoalReader;
import proxima.engine.connection.CoqProver;
import proxima.engine.connection.CoqStepper;
import proxima.engine.llm.Advisor;
import proxima.engine.llm.PromptWriter;
import proxima.engine.solver.Solver;
import proxima.engine.solver.SolverException;
import proxima.engine.solver.SolverFactory;
import proxima.neural.chat.Dialogue;
import proxima.script.Place;
import proxima.search.Detour;
import proxima.search.Search;
import proxima.search.Suggestion;
import proxima.search.Suggestions;
import proxima.search.follow.Borrower;
import proxima.search.follow.Drafts;
import proxima.search.follow.Follower;
import proxima.search.follow.NameGuesser;
import proxima.search.limits.Deadline;
import proxima.search.limits.Limits;
import proxima.search.prover.Goal;
import proxima.search.prover.Prover;
import proxima.search.prover.TestResult;
import proxima.search.result.PartialProof;
import proxima.search.result.SearchResult;
import proxima.search.result.SearchStatistics;
import proxima.search.tidy.run.GoalReader;
import proxima.search.trace.BriefTrace;
import proxima.search.trace.TextTrace;
import proxima.search.trace.Trace;

/**
 * Answers one {@code synth} or {@code Suggest}. A search that fills its memory starts again with
 * other costs, so a call may have several rounds.
 */
final class SynthCall {
  private static final int MOST_SUGGESTIONS = 8;
  private static final int MILLIS_BETWEEN_REPORTS = 5000;

  /** Under a longer limit, a brief trace does not wait for the end of the search. */
  private static final int LONGEST_SILENT_TRACE_MILLIS = 60_000;

  private static final int SHORTEST_ROUND_MILLIS = 1000;

  private final Connection coq;
  private final SolverFactory solvers;
  private final Wire.Start first;
  private final NameGuesser names;
  private final Budget budget;
  private final ModelCall model;
  private SearchStatistics total = SearchStatistics.NONE;
  private @Nullable BriefTrace briefTrace;
  private boolean hasPrintedTrace;
  private int tacticsRun;
  private long nextReport = MILLIS_BETWEEN_REPORTS;

  SynthCall(Connection coq, SolverFactory solvers, Wire.Start first, NameGuesser names) {
    this.names = names;
    this.coq = coq;
    this.solvers = solvers;
    this.first = first;
    budget = new Budget(first);
    model = new ModelCall(coq, first, solvers.isShared());
  }

  Wire.Finish answer() {
    try (model) {
      Optional<Wire.Finish> finish = round(first);
      while (finish.isEmpty()) {
        // Coq forgets the states of all goals, and describes the first goal anew.
        finish = round(coq.ask(Messages.finish(Wire.Ending.AGAIN, ""), Wire.Start.class));
      }
      if (briefTrace != null) {
        briefTrace.printAll();
      }
      return finish.get();
    } catch (SolverException e) {
      return Messages.finish(Wire.Ending.ERROR, String.valueOf(e.getMessage()));
    }
  }

  /** Returns nothing if the search should start again. */
  private Optional<Wire.Finish> round(Wire.Start request) throws SolverException {
    Graph graph = Graph.of(request.graph());
    CoqProver prover = new CoqProver(coq, graph, budget, this::reportProgress);
    Goal goal = prover.goal(request.goal());
    CoqEnvironment scope = new CoqEnvironment(coq, graph);
    try (Solver solver = solvers.create(request, scope, budget)) {
      GoalReader reader = new CoqGoalReader(coq, graph, request, solvers.namingConventions());
      if (request.suggest()) {
        return Optional.of(suggest(solver, prover, goal, reader, budget.deadline()));
      }
      Trace trace = trace(prover);
      Search search = new Search(prover, reader, place(), solver.strategy(), Limits.DEFAULT, trace);
      Deadline deadline = budget.deadline();
      Function<Boolean, Follower.Tools> tools =
          isStrict ->
              new Follower.Tools(
                  new CoqStepper(coq, prover, scope, isStrict),
                  reader,
                  search,
                  names,
                  request.library());
      MendCall mending = new MendCall(coq, prover, tools.apply(false), goal);
      Optional<MendCall.Helper> helper =
          helper(request, solver, prover, scope, goal, tools.apply(true));
      if (request.following().goals().length > 0) {
        Wire.Followed followed = mending.repair(request.following(), deadline, helper);
        model.conclude(!followed.gaps().isEmpty());
        coq.send(followed);
        return Optional.of(Messages.finish(Wire.Ending.ANSWERED, ""));
      }
      boolean follows = !request.cache().isEmpty() && request.round() == 1;
      Optional<SearchResult.Proved> mended =
          follows ? mending.refresh(request.cache(), deadline.share(0.5)) : Optional.empty();
      List<Detour> detours = new ArrayList<>();
      solver
          .similarScripts()
          .filter(unused -> request.round() == 1)
          .ifPresent(
              it ->
                  detours.add(
                      new Borrower(tools.apply(true), goal, it, trace, deadline.millisLeft())));
      helper.ifPresent(it -> detours.add(it.advisor()));
      SearchResult result =
          mended.isPresent() ? mended.get() : search.prove(goal, deadline, detours);
      total = total.plus(result.statistics());
      if (result instanceof SearchResult.Proved proved) {
        return Optional.of(success(proved, prover, goal));
      } else if (result instanceof SearchResult.Refuted refuted) {
        return Optional.of(refutation(refuted.test()));
      }
      solver.checkNetwork();
      SearchResult.GaveUp last = (SearchResult.GaveUp) result;
      if (last.cause() == SearchResult.Cause.OUT_OF_MEMORY
          && deadline.clockMillisLeft() > SHORTEST_ROUND_MILLIS
          && deadline.allow(SHORTEST_ROUND_MILLIS) == SHORTEST_ROUND_MILLIS) {
        trace.restarted();
        return Optional.empty();
      }
      return Optional.of(
          failure(last, solver, prover, helper.flatMap(it -> it.drafts().attempt())));
    }
  }

  private Optional<MendCall.Helper> helper(
      Wire.Start request,
      Solver solver,
      Prover prover,
      CoqEnvironment scope,
      Goal goal,
      Follower.Tools tools) {
    Dialogue dialogue = model.dialogue();
    if (dialogue == null) {
      return Optional.empty();
    }
    Drafts drafts = new Drafts(tools, prover, goal, budget.deadline());
    PromptWriter writer = new PromptWriter(scope, prover, solver.promptSources(), request, goal);
    Runnable whileWaiting =
        () -> {
          scope.readable(List.of());
          reportProgress(0);
        };
    return Optional.of(
        new MendCall.Helper(
            new Advisor(dialogue, writer, drafts, scope, whileWaiting, budget), drafts));
  }

  private Trace trace(Prover prover) {
    if (!first.trace()) {
      return Trace.SILENT;
    } else if (!first.briefTrace()) {
      return new TextTrace(prover, coq::say);
    } else if (briefTrace == null) {
      briefTrace = new BriefTrace(prover, coq::say);
    }
    return briefTrace;
  }

  private Place place() {
    return new Place(first.isArgument(), first.bullets());
  }

  private static Wire.Finish suggest(
      Solver solver, Prover prover, Goal goal, GoalReader reader, Deadline deadline)
      throws SolverException {
    Suggestions.Speller speller = new SuggestionSpeller(prover, reader, deadline);
    List<Suggestion> best =
        new Suggestions(prover, solver.strategy(), goal, Limits.DEFAULT, speller)
            .best(MOST_SUGGESTIONS);
    solver.checkNetwork();
    return Messages.finish(
        Wire.Ending.ANSWERED, Messages.suggestions(best, prover, solver.unlearnt()));
  }

  private Wire.Finish success(SearchResult.Proved proved, Prover prover, Goal goal) {
    Place.Printed script =
        place()
            .print(
                proved.tree(),
                it -> prover.check(goal, it, Limits.DEFAULT.checkMillis()).isAccepted());
    return new Wire.Finish(
        Wire.Ending.PROVED,
        Messages.success(script.pasted(), proved.axioms())
            + (budget.effort() > 0 ? Messages.stalls(budget, "\n(* %s *)") : "")
            + model.conclude(false),
        script.tactic(),
        script.outline(),
        total.predictions(),
        total.tactics(),
        Messages.NOTHING_TO_SHOW,
        script.pasted());
  }

  private Wire.Finish refutation(TestResult test) {
    model.conclude(false);
    return gaveUp(
        Messages.refutation(test),
        new Wire.Failure(true, String.join("\n", test.values()), "", "", ""));
  }

  private Wire.Finish failure(
      SearchResult.GaveUp result, Solver solver, Prover prover, Optional<String> attempt) {
    String text =
        Messages.failure(result, total, budget, prover, solver.unlearnt())
            + model.conclude(true)
            + attempt.map(it -> "\nWhat works of the model's answers:\n" + it + ".").orElse("");
    PartialProof partial = result.partial().orElse(null);
    String suspicion = Messages.suspicion(result.test()).orElse("");
    if (partial == null) {
      return gaveUp(text, new Wire.Failure(false, "", "", "", suspicion));
    }
    return gaveUp(
        text + "\n" + Messages.partialProof(partial, prover),
        new Wire.Failure(
            false, "", partial.script().tactic(), partial.script().outline(), suspicion));
  }

  private Wire.Finish gaveUp(String text, Wire.Failure failure) {
    return new Wire.Finish(
        Wire.Ending.GAVE_UP, text, "", "", total.predictions(), total.tactics(), failure, "");
  }

  private void reportProgress(int moreTactics) {
    tacticsRun += moreTactics;
    if (briefTrace != null
        && !hasPrintedTrace
        && budget.plannedMillis() > LONGEST_SILENT_TRACE_MILLIS
        && budget.millisSpent() >= MILLIS_BETWEEN_REPORTS) {
      hasPrintedTrace = true;
      briefTrace.printSoFar();
    }
    if (first.watched()
        && budget.millisSpent() >= nextReport
        && budget.plannedMillis() - budget.millisSpent() > MILLIS_BETWEEN_REPORTS / 5) {
      nextReport = budget.millisSpent() + MILLIS_BETWEEN_REPORTS;
      coq.say(Messages.progress(budget, tacticsRun));
    }
  }
}
