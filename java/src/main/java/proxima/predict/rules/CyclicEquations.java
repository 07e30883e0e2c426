package proxima.predict.rules;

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
import proxima.predict.terms.Constructor;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;
import proxima.predict.terms.TermSource;
import proxima.search.prover.Goal;

/** Refutes an equation between a term and a value that is built around it, by their sizes. */
public record CyclicEquations(TermSource source) implements Generator {
  @Override
  public List<Candidate> propose(Goal goal) {
    GoalArguments arguments = source.at(goal);
    SymbolGraph terms = source.terms();
    List<Candidate> candidates = new ArrayList<>();
    for (int fact : arguments.facts()) {
      int equation = arguments.sequent().type(fact);
      if (Connective.of(terms.graph(), equation) == Connective.EQUALS
          && terms.arguments(equation) == 3) {
        int left = terms.fromEnd(equation, 1);
        int right = terms.fromEnd(equation, 0);
        if (encloses(left, right) || encloses(right, left)) {
          Argument name = arguments.hypothesis(fact);
          size(arguments, terms.head(terms.fromEnd(equation, 2)))
              .map(it -> Tactic.of("apply (f_equal $) in $; simpl in $; lia", it, name, name))
              .ifPresent(
                  it -> candidates.add(Candidate.byRule(it, "normalising", Signal.REFUTE_CYCLE)));
        }
      }
    }
    return candidates;
  }

  private boolean encloses(int whole, int part) {
    Graph graph = source.terms().graph();
    return graph.isConstructed(whole)
        && source.terms().subterms(whole, 32).contains(part)
        && graph.arguments(whole).intStream().anyMatch(it -> it == part || encloses(it, part));
  }

  private static Optional<Argument> size(GoalArguments goal, Symbol type) {
    List<String> branches = new ArrayList<>();
    for (Constructor constructor : type.constructors()) {
      Optional<Argument> name = goal.global(constructor.name());
      if (name.isEmpty()) {
        return Optional.empty();
      }
      StringBuilder pattern =
          new StringBuilder("@" + name.get().text() + " _".repeat(constructor.parameters()));
      StringBuilder sum = new StringBuilder("1");
      int number = 0;
      for (int field : constructor.fields()) {
        boolean isPart = constructor.terms().head(field) == type;
        pattern.append(isPart ? " t" + ++number : " _");
        sum.append(isPart ? " + size t" + number : "");
      }
      branches.add(pattern + " => " + sum);
    }
    return Optional.of(
        new Argument.Term(
            "(fix size t := match t with " + String.join(" | ", branches) + " end%nat)"));
  }
}
