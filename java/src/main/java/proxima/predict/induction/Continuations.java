package proxima.predict.induction;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import proxima.coq.graph.Graph;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.predict.Generator;
import proxima.predict.logic.Connective;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;
import proxima.predict.terms.TermSource;
import proxima.search.prover.Goal;

/**
 * Guesses what a machine does with some code when more code follows. For {@code run (compile e) []
 * = Some [value e]} it claims {@code forall c s, run (compile e ++ c) s = run c ([value e] ++ s)}.
 */
public record Continuations(TermSource source) implements Generator {
  private static final int MOST_CLAIMS = 2;
  private static final int SUBTERMS_IN_RESULT = 8;

  @Override
  public List<Candidate> propose(Goal goal) {
    GoalArguments arguments = source.at(goal);
    SymbolGraph terms = source.terms();
    int conclusion = arguments.sequent().conclusion();
    List<Candidate> candidates = new ArrayList<>();
    if (Connective.of(terms.graph(), conclusion) != Connective.EQUALS
        || Inductions.isNested(arguments)) {
      return candidates;
    }
    for (int side = 0; side < 2; side++) {
      int run = terms.fromEnd(conclusion, side);
      Symbol machine = terms.head(run);
      int code = machine.isRecursive() ? terms.inspected(run) : -1;
      if (code >= 0
          && terms.head(code).isRecursive()
          && !isAppend(code)
          && isList(arguments.typeOf(code))) {
        for (int state = 0; state < terms.arguments(run); state++) {
          if (machine.recursion().changes(state) && state != machine.inspectedArgument()) {
            addClaims(arguments, run, state, terms.fromEnd(conclusion, 1 - side), candidates);
          }
        }
      }
    }
    return candidates;
  }

  private boolean isAppend(int term) {
    return source.terms().head(term).standardName().equals("app");
  }

  private boolean isList(int type) {
    return type >= 0 && source.terms().head(type).standardName().equals("list");
  }

  /** Any part of the result that has the state's type may be the state in which the code ends. */
  private void addClaims(GoalArguments goal, int run, int state, int result, List<Candidate> into) {
    SymbolGraph terms = source.terms();
    Graph graph = terms.graph();
    int start = graph.child(run, state + 1);
    int type = goal.typeOf(start);
    boolean isEmpty = terms.head(start).standardName().equals("nil");
    IntList parts = graph.arguments(run);
    Optional<Argument> machine = goal.global(terms.head(run).name());
    Optional<List<Argument>> written = goal.terms(parts);
    for (int end : terms.subterms(result, SUBTERMS_IN_RESULT)) {
      Optional<Argument> last =
          end != start && graph.isClosed(end) && goal.typeOf(end) == type
              ? goal.term(end)
              : Optional.empty();
      if (machine.isPresent()
          && written.isPresent()
          && last.isPresent()
          && into.size() < MOST_CLAIMS) {
        int code = terms.head(run).inspectedArgument();
        String rest = goal.newName("rest").text();
        String stack = isEmpty ? " " + goal.newName("stack").text() : "";
        List<String> before = new ArrayList<>(written.get().stream().map(Argument::text).toList());
        List<String> after = new ArrayList<>(before);
        before.set(code, "(" + before.get(code) + " ++ " + rest + ")%list");
        before.set(state, isEmpty ? stack.strip() : before.get(state));
        after.set(code, rest);
        after.set(
            state,
            isEmpty ? "(" + last.get().text() + " ++" + stack + ")%list" : last.get().text());
        String name = machine.get().text();
        String claim =
            "(forall %s%s, @%s %s = @%s %s)"
                .formatted(
                    rest, stack, name, String.join(" ", before), name, String.join(" ", after));
        String fact = goal.newName("H").text();
        String use =
            "specialize (%s nil%s); rewrite ?app_nil_r in %s"
                .formatted(fact, isEmpty ? " nil" : "", fact);
        Tactic step =
            Tactic.of("assert $ as " + fact + "; [idtac | " + use + "]", new Argument.Term(claim));
        into.add(
            Candidate.byRule(step, Inductions.SOURCE, Signal.CLAIM_WITH_CONTINUATION)
                .with(Signal.POSITION, into.size()));
      }
    }
  }
}
