package proxima.predict.premise;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.coq.wire.Wire.Label;
import proxima.predict.Generator;
import proxima.predict.premise.index.LemmaIndex;
import proxima.predict.premise.index.Premise;
import proxima.predict.premise.match.LemmaPrior;
import proxima.predict.premise.match.PatternMatcher;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;
import proxima.predict.terms.TermSource;
import proxima.search.prover.Goal;

/**
 * Uses backward the hypotheses and the lemmas of the package that conclude {@code P t}, for a
 * predicate {@code P} of their own, such as induction principles. They match every goal, so each is
 * found by what it says about {@code t}, or by a hypothesis that it takes apart.
 */
public final class PredicateSchemes implements Generator {
  private static final String SOURCE = "predicate schemes";
  private static final int MOST_FOR_A_TERM = 2;
  private static final int MOST_OF_A_KIND = 4;
  private static final Pattern SUFFIX_BY_COQ = Pattern.compile("_(ind|rec|rect|sind)$");

  private final TermSource source;
  private final SymbolGraph terms;
  private final PatternMatcher matcher;

  // A lemma is in one of these: by the type of its subject, by the function at the top of its
  // subject, or by the predicate of the condition that it takes apart.
  private final Map<Symbol, List<Premise>> byType = new HashMap<>();
  private final Map<Symbol, List<Premise>> byFunction = new HashMap<>();
  private final Map<Symbol, List<Premise>> byCondition = new HashMap<>();

  public PredicateSchemes(TermSource source, LemmaIndex lemmas, LemmaPrior prior) {
    this.source = source;
    terms = source.terms();
    matcher = new PatternMatcher(terms);
    lemmas.instances().stream()
        .flatMap(index -> index.inPackage.stream())
        .filter(it -> isScheme(it) && !comesWithItsType(it))
        .sorted(Comparator.comparingDouble(it -> -prior.standing(it)))
        .forEach(this::index);
  }

  /** Returns whether a premise concludes one of its own variables, or an application of one. */
  private static boolean isScheme(Premise premise) {
    Graph graph = premise.terms.graph();
    int predicate = binderOf(premise, graph.head(premise.conclusion));
    // Without arguments, a variable that is no proposition is the result type of a function.
    return predicate >= 0
        && (premise.terms.arguments(premise.conclusion) > 0
            || graph.label(premise.binders[predicate]) == Label.PROP);
  }

  /** Returns the binder that a part of the conclusion refers to, or a negative number. */
  private static int binderOf(Premise premise, int term) {
    Graph graph = premise.terms.graph();
    return graph.label(term) == Label.BOUND ? premise.binders.length - graph.payload(term) : -1;
  }

  /** Plain induction uses the principles that Coq has made. */
  private static boolean comesWithItsType(Premise lemma) {
    String type = SUFFIX_BY_COQ.matcher(lemma.name).replaceFirst("");
    return Arrays.stream(lemma.binders).anyMatch(it -> lemma.terms.head(it).name().equals(type));
  }

  private void index(Premise lemma) {
    SymbolGraph own = lemma.terms;
    int arguments = own.arguments(lemma.conclusion);
    int last = lemma.binders.length - 1;
    if (arguments == 0) {
      if (lemma.conditions != 0) {
        add(
            byCondition,
            own.head(lemma.binders[Long.numberOfTrailingZeros(lemma.conditions)]),
            lemma);
      }
    } else if (arguments > 1 && lemma.isCondition(last)) {
      add(byCondition, own.head(lemma.binders[last]), lemma);
    } else {
      int subject = own.graph().child(lemma.conclusion, 1);
      int variable = binderOf(lemma, subject);
      add(
          variable >= 0 ? byType : byFunction,
          own.head(variable >= 0 ? lemma.binders[variable] : subject),
          lemma);
    }
  }

  private static void add(Map<Symbol, List<Premise>> index, Symbol key, Premise lemma) {
    if (key != Symbol.NONE) {
      index.computeIfAbsent(key, unused -> new ArrayList<>()).add(lemma);
    }
  }

  @Override
  public List<Candidate> propose(Goal goal) {
    GoalArguments arguments = source.at(goal);
    if (arguments.isQuantified()) {
      return List.of();
    }
    Sequent sequent = arguments.sequent();
    List<Tactic> ofHypotheses = new ArrayList<>();
    List<Tactic> onFacts = new ArrayList<>();
    for (int fact : arguments.facts()) {
      ofHypotheses.addAll(usesOfHypothesis(arguments, fact));
      for (Premise lemma : best(byCondition, terms.head(sequent.type(fact)))) {
        arguments
            .global(lemma.name)
            .ifPresent(
                name ->
                    onFacts.add(
                        lemma.terms.arguments(lemma.conclusion) == 0
                            ? Tactic.of(
                                "eapply $; [exact $ | ..]", name, arguments.hypothesis(fact))
                            : Tactic.of("induction $ using $", arguments.hypothesis(fact), name)));
      }
    }
    List<Tactic> onSubterms = new ArrayList<>();
    List<Tactic> onVariables = new ArrayList<>();
    for (int subterm : arguments.inConclusion()) {
      int place = arguments.placeOf(subterm);
      List<Tactic> uses = place >= 0 ? onVariables : onSubterms;
      for (Premise lemma :
          place >= 0
              ? best(byType, terms.head(sequent.type(place)))
              : best(byFunction, terms.head(subterm))) {
        if (uses.size() < MOST_OF_A_KIND) {
          arguments
              .global(lemma.name)
              .flatMap(name -> use(arguments, lemma, name, subterm))
              .ifPresent(uses::add);
        }
      }
    }
    List<Candidate> candidates = new ArrayList<>();
    offer(ofHypotheses, Signal.SCHEME_OF_HYPOTHESIS, candidates);
    offer(onFacts, Signal.SCHEME_ON_FACT, candidates);
    offer(onSubterms, Signal.SCHEME_ON_SUBTERM, candidates);
    offer(onVariables, Signal.SCHEME_ON_VARIABLE, candidates);
    return candidates;
  }

  private static List<Premise> best(Map<Symbol, List<Premise>> index, Symbol key) {
    List<Premise> all = index.getOrDefault(key, List.of());
    return all.subList(0, Math.min(all.size(), MOST_FOR_A_TERM));
  }

  private static void offer(List<Tactic> tactics, Signal rule, List<Candidate> into) {
    for (int position = 0; position < Math.min(tactics.size(), MOST_OF_A_KIND); position++) {
      into.add(
          Candidate.byRule(tactics.get(position), SOURCE, rule).with(Signal.POSITION, position));
    }
  }

  private List<Tactic> usesOfHypothesis(GoalArguments goal, int fact) {
    Graph graph = terms.graph();
    int statement = goal.sequent().type(fact);
    if (graph.label(graph.head(graph.conclusion(statement))) != Label.BOUND) {
      return List.of();
    }
    Premise scheme = new Premise(goal.sequent().name(fact), terms, statement);
    Argument name = goal.hypothesis(fact);
    if (terms.arguments(scheme.conclusion) == 0) {
      return List.of(Tactic.of(applying(scheme), name));
    }
    return goal.inConclusion()
        .intStream()
        .mapToObj(subterm -> use(goal, scheme, name, subterm))
        .flatMap(Optional::stream)
        .limit(MOST_FOR_A_TERM)
        .toList();
  }

  /** The predicate's first argument is this subterm, and the others are the first that fit. */
  private Optional<Tactic> use(GoalArguments goal, Premise scheme, Argument name, int first) {
    int count = scheme.terms.arguments(scheme.conclusion);
    IntArrayList subjects = new IntArrayList();
    matcher.begin(scheme);
    for (int i = 1; i <= count; i++) {
      int pattern = scheme.terms.graph().child(scheme.conclusion, i);
      OptionalInt subject =
          (i == 1 ? IntList.of(first) : goal.inConclusion())
              .intStream()
              .filter(it -> !subjects.contains(it) && fits(goal, scheme, pattern, it))
              .findFirst();
      if (subject.isEmpty()) {
        return Optional.empty();
      }
      subjects.add(subject.getAsInt());
    }
    // Unlike "pattern", "induction" takes along the hypotheses about its variable.
    boolean isInduction =
        count == 1
            && binderOf(scheme, scheme.terms.fromEnd(scheme.conclusion, 0))
                == scheme.binders.length - 1;
    String template =
        isInduction
            ? "induction $ using $"
            : "pattern " + Tactic.holes(count, ", ") + "; " + applying(scheme);
    return goal.terms(subjects)
        .map(it -> Tactic.of(template, Stream.concat(it.stream(), Stream.of(name)).toList()));
  }

  private boolean fits(GoalArguments goal, Premise scheme, int pattern, int subterm) {
    int variable = binderOf(scheme, pattern);
    if (variable < 0) {
      return terms.graph().isClosed(subterm)
          && matcher.extend(pattern, scheme.binders.length, subterm);
    }
    int place = goal.placeOf(subterm);
    return place >= 0
        && terms.head(goal.sequent().type(place)) == scheme.terms.head(scheme.binders[variable]);
  }

  private static String applying(Premise scheme) {
    long filled =
        Long.reverse(scheme.terms.freeIndices(scheme.conclusion))
            >>> (Long.SIZE - scheme.binders.length);
    for (int binder = scheme.binders.length - 1; binder > 0; binder--) {
      filled |= (filled >>> binder & 1) * scheme.mentionedBy(binder);
    }
    return (scheme.variables & ~filled) == 0 ? "apply $" : "eapply $";
  }
}
