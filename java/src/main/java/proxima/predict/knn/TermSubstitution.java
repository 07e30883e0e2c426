package proxima.predict.knn;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;
import proxima.coq.step.TermHoles;
import proxima.coq.step.TermHoles.Hole;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.coq.tactic.Template;
import proxima.predict.Scope;
import proxima.predict.logic.Connective;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.TermSource;
import proxima.search.prover.Goal;

/**
 * Puts the goal's subterms into learnt steps that hold a term. The k-NN has mapped the names in the
 * author's term to the goal's, and the result tells which type the hole wants.
 */
public record TermSubstitution(TermSource source) {
  private static final int MOST_STEPS = 3;
  private static final int MOST_HOLES = 2;
  private static final int MOST_TERMS = 3;

  /** Varies the first few of these steps that have a term. */
  public List<Candidate> vary(Goal goal, List<Candidate> steps) {
    GoalArguments arguments = source.at(goal);
    List<Candidate> candidates = new ArrayList<>();
    Set<Template> varied = new HashSet<>();
    for (Candidate step : arguments.isQuantified() ? List.<Candidate>of() : steps) {
      if (varied.size() < MOST_STEPS
          && !varied.contains(step.tactic().template())
          && addVariants(arguments, step, candidates)) {
        varied.add(step.tactic().template());
      }
    }
    return candidates;
  }

  /** Fills each hole in turn, and then all at once. Returns whether any term fits. */
  private boolean addVariants(GoalArguments goal, Candidate step, List<Candidate> into) {
    TermHoles holes = new TermHoles(step.tactic());
    Map<Hole, Argument> together = new HashMap<>();
    for (Hole hole : holes.holes()) {
      List<Argument> terms = together.size() < MOST_HOLES ? termsFor(hole, goal) : List.of();
      for (int position = 0; position < terms.size(); position++) {
        into.add(variant(step, holes.fill(Map.of(hole, terms.get(position))), position));
      }
      terms.stream()
          .filter(it -> !together.containsValue(it))
          .findFirst()
          .ifPresent(it -> together.put(hole, it));
    }
    if (together.size() > 1) {
      into.add(variant(step, holes.fill(together), 0));
    }
    return !together.isEmpty();
  }

  private static Candidate variant(Candidate step, Tactic tactic, int position) {
    return new Candidate(tactic, "other term in " + step.source(), step.evidence())
        .with(Signal.OTHER_TERM, true)
        .with(Signal.POSITION, position);
  }

  private List<Argument> termsFor(Hole hole, GoalArguments goal) {
    IntList fitting;
    if (hole.role() == TermHoles.Role.CLAIM) {
      fitting = goal.unmetConditions();
    } else {
      Symbol type = typeOf(hole, goal);
      fitting =
          type.isType() ? goal.subtermsOfType(it -> source.terms().head(it) == type) : IntList.of();
    }
    // The k-NN itself tries other variables where the author had a variable.
    boolean isVariable = hole.head().isPresent() && hole.arguments().size() == 1;
    return fitting
        .intStream()
        .filter(it -> !isVariable || goal.placeOf(it) < 0)
        .mapToObj(goal::term)
        .flatMap(Optional::stream)
        .limit(MOST_TERMS)
        .toList();
  }

  /** Returns the head of the hole's type. An operator is taken to return its operand's type. */
  private Symbol typeOf(Hole hole, GoalArguments goal) {
    Graph graph = source.terms().graph();
    int conclusion = goal.sequent().conclusion();
    if (hole.role() == TermHoles.Role.WITNESS
        && Connective.of(graph, conclusion) == Connective.EXISTS) {
      return source.terms().head(graph.child(conclusion, 1));
    }
    return Stream.concat(hole.head().stream(), hole.arguments().stream())
        .map(it -> resultOf(it, goal.sequent()))
        .filter(it -> it != Symbol.NONE)
        .findFirst()
        .orElse(Symbol.NONE);
  }

  private Symbol resultOf(Argument argument, Sequent goal) {
    int place = goal.find(argument.text());
    int type = place >= 0 ? goal.type(place) : -1;
    if (argument instanceof Argument.Global) {
      type =
          source.scope().meanings(GlobalName.label(argument.text())).stream()
              .filter(it -> it.spelling().equals(argument.text()))
              .mapToInt(Scope.Meaning::statement)
              .max()
              .orElse(-1);
      source.terms().catchUp();
    }
    return type < 0 ? Symbol.NONE : source.terms().head(source.terms().graph().conclusion(type));
  }
}
