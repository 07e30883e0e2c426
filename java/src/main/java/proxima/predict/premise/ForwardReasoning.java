package proxima.predict.premise;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.coq.wire.Wire.Label;
import proxima.predict.Generator;
import proxima.predict.logic.Connective;
import proxima.predict.logic.Polynomial;
import proxima.predict.logic.Theories;
import proxima.predict.logic.Topic;
import proxima.predict.premise.Premise.Rule;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;
import proxima.predict.terms.TermSource;
import proxima.search.prover.Goal;

/**
 * Instantiates hypotheses and lemmas on the goal's terms. It hands many such facts at once to a
 * decision procedure, poses the best of them alone, and splits on those that are disjunctions.
 */
public final class ForwardReasoning implements Generator {
  private static final String SOURCE = "forward reasoning";
  private static final int MOST_INSTANCES = 8;
  private static final int MOST_POSED = 3;
  private static final int MOST_GUESSED_TERMS = 4;
  private static final int MOST_DISTINCTIONS = 2;

  /** A premise, the terms for its variables, and how promising that is. */
  private record Instance(Premise premise, boolean isHypothesis, IntList terms, double score) {}

  private final TermSource source;
  private final SymbolGraph terms;
  private final LemmaIndex lemmas;
  private final LemmaPrior prior;
  private final PatternMatcher matcher;
  private final Theories theories;
  private final List<String> procedures;
  private final InstanceIndex own = new InstanceIndex();
  private final InstanceIndex loaded;
  private final Int2ObjectOpenHashMap<Premise> hypotheses = new Int2ObjectOpenHashMap<>();

  /** {@code readable} filters a list of tactics down to those that exist at the goal. */
  public ForwardReasoning(
      TermSource source,
      LemmaIndex lemmas,
      LemmaPrior prior,
      UnaryOperator<List<String>> readable) {
    this.source = source;
    this.lemmas = lemmas;
    this.prior = prior;
    terms = source.terms();
    matcher = new PatternMatcher(terms);
    theories = new Theories(terms.graph());
    procedures = readable.apply(List.of("lia", "nia", "lra", "nra"));
    loaded = lemmas.loadedInstances();
    lemmas.ownPremises.forEach(own::add);
  }

  @Override
  public List<Candidate> propose(Goal goal) {
    GoalArguments arguments = source.at(goal);
    List<Candidate> candidates = new ArrayList<>();
    if (terms.graph().label(arguments.sequent().conclusion()) != Label.PRODUCT) {
      addInstances(arguments, candidates);
      addDistinctions(arguments, candidates);
      addReflections(arguments, candidates);
    }
    return candidates;
  }

  private Premise hypothesis(Sequent goal, int place) {
    return hypotheses.computeIfAbsent(
        goal.declaration(place), unused -> new Premise(goal.name(place), terms, goal.type(place)));
  }

  private void addInstances(GoalArguments arguments, List<Candidate> into) {
    Sequent goal = arguments.sequent();
    IntList ground =
        IntArrayList.toList(arguments.subterms().intStream().filter(terms.graph()::isClosed));
    Set<Topic> topics = EnumSet.noneOf(Topic.class);
    topics.addAll(theories.topics(goal.conclusion()));
    List<Instance> instances = new ArrayList<>();
    for (int fact : arguments.facts()) {
      instantiate(hypothesis(goal, fact), ground, arguments, instances);
      if (topics.contains(Topic.FALSEHOOD)) {
        topics.addAll(theories.topics(goal.type(fact)));
      }
    }
    List<String> deciders = deciders(topics);
    if (!deciders.isEmpty()) {
      instantiateLemmas(ground, instances);
    }
    instances.sort(Comparator.comparingDouble(it -> -it.score));
    List<Argument> facts =
        instances.stream()
            .limit(2 * MOST_INSTANCES)
            .flatMap(it -> write(it, arguments).stream())
            .distinct()
            .limit(MOST_INSTANCES)
            .toList();
    for (int i = 0; i < Math.min(facts.size(), MOST_POSED); i++) {
      into.add(
          Candidate.byRule(Tactic.of("pose proof $", facts.get(i)), SOURCE, Signal.POSE_INSTANCE)
              .with(Signal.POSITION, i));
    }
    for (String decider :
        facts.isEmpty()
            ? List.<String>of()
            : deciders.isEmpty() ? List.of("solve [intuition congruence]") : deciders) {
      into.add(
          Candidate.byRule(
              Tactic.of("pose proof $; ".repeat(facts.size()) + decider, facts),
              SOURCE,
              Signal.DECIDE_WITH_INSTANCES));
    }
  }

  private List<String> deciders(Set<Topic> topics) {
    boolean isLinear = !topics.contains(Topic.PRODUCTS);
    String wanted =
        topics.contains(Topic.REALS)
            ? (isLinear ? "lra" : "nra")
            : topics.contains(Topic.INTEGERS) ? (isLinear ? "lia" : "nia") : "";
    return procedures.contains(wanted) ? List.of(wanted) : List.of();
  }

  /** A hypothesis about one variable that matches nothing is tried on any terms of that type. */
  private void instantiate(
      Premise hypothesis, IntList ground, GoalArguments arguments, List<Instance> into) {
    if (hypothesis.variables == 0 || !InstanceIndex.hasVariablesFirst(hypothesis)) {
      return;
    }
    int before = into.size();
    for (Rule trigger : InstanceIndex.triggers(hypothesis)) {
      for (int term : ground) {
        match(trigger, term)
            .ifPresent(
                values -> into.add(new Instance(hypothesis, true, values, Double.MAX_VALUE)));
      }
    }
    if (into.size() == before && hypothesis.variables == 1) {
      arguments
          .subtermsOfType(hypothesis.binders[0])
          .intStream()
          .limit(MOST_GUESSED_TERMS)
          .forEach(term -> into.add(new Instance(hypothesis, true, IntList.of(term), 1)));
    }
  }

  private void instantiateLemmas(IntList ground, List<Instance> into) {
    Set<Symbol> inGoal = Set.of(terms.symbols(new IntArrayList(ground)));
    List<Rule> triggers = new ArrayList<>();
    for (int term : ground) {
      triggers.clear();
      own.byTrigger.find(PremiseUse.REWRITE, terms.head(term), terms.signature(term), triggers);
      loaded.byTrigger.find(PremiseUse.REWRITE, terms.head(term), terms.signature(term), triggers);
      for (Rule trigger : triggers) {
        match(trigger, term)
            .ifPresent(
                values ->
                    into.add(
                        new Instance(
                            trigger.premise(), false, values, score(trigger.premise(), inGoal))));
      }
    }
  }

  /**
   * A lemma is promising if it is well known, has few conditions, and brings in no new function.
   */
  private double score(Premise lemma, Set<Symbol> inGoal) {
    double score = prior.standing(lemma) - 0.5 * Long.bitCount(lemma.conditions);
    for (Symbol symbol : lemma.symbols) {
      boolean isNew =
          !inGoal.contains(symbol)
              && !symbol.isType()
              && !symbol.isPredicate()
              && !Polynomial.isArithmetic(symbol.name());
      score -= isNew ? 2 : 0;
    }
    return score;
  }

  private Optional<IntList> match(Rule trigger, int term) {
    if (terms.head(term) != trigger.premise().terms.head(trigger.pattern())
        || !matcher.start(trigger, term, 0)) {
      return Optional.empty();
    }
    IntList values =
        IntArrayList.toList(
            IntStream.range(0, Long.bitCount(trigger.premise().variables)).map(matcher::binding));
    return values.intStream().allMatch(value -> value >= 0)
        ? Optional.of(values)
        : Optional.empty();
  }

  /** Which of a lemma's arguments are implicit is not known here, so all are given. */
  private static Optional<Argument> write(Instance instance, GoalArguments arguments) {
    Optional<String> name =
        instance.isHypothesis
            ? Optional.of(instance.premise.name)
            : arguments.global(instance.premise.name).map(it -> "@" + it.text());
    return name.flatMap(
        head ->
            arguments
                .terms(instance.terms)
                .map(
                    values ->
                        new Argument.Term(
                            values.stream()
                                .map(Argument::text)
                                .collect(Collectors.joining(" ", "(" + head + " ", ")")))));
  }

  /** Splits on the best-known disjunctions about the conclusion's first variables. */
  private void addDistinctions(GoalArguments arguments, List<Candidate> into) {
    Sequent goal = arguments.sequent();
    Graph graph = terms.graph();
    IntList variables =
        IntArrayList.toList(
            arguments
                .subterms()
                .intStream()
                .filter(it -> graph.label(it) == Label.VARIABLE && goal.find(graph.text(it)) >= 0));
    if (variables.isEmpty()) {
      return;
    }
    int type = goal.type(goal.find(graph.text(variables.getInt(0))));
    variables.removeIf(it -> goal.type(goal.find(graph.text(it))) != type);
    for (InstanceIndex index : List.of(own, loaded)) {
      List<Premise> best =
          index.distinctions(terms.head(type)).stream()
              .filter(it -> it.binders.length <= variables.size())
              .sorted(Comparator.comparingDouble(it -> -prior.standing(it)))
              .limit(MOST_DISTINCTIONS + (index == own ? 0 : 1))
              .toList();
      for (int i = 0; i < best.size(); i++) {
        int position = i;
        write(
                new Instance(
                    best.get(i), false, variables.subList(0, best.get(i).binders.length), 0),
                arguments)
            .ifPresent(
                it ->
                    into.add(
                        Candidate.byRule(
                                Tactic.of("destruct $; subst", it),
                                SOURCE,
                                index == own
                                    ? Signal.SPLIT_ON_OWN_LEMMA
                                    : Signal.SPLIT_ON_LIBRARY_LEMMA)
                            .with(Signal.POSITION, position)));
      }
    }
  }

  /**
   * Turns a quantified hypothesis that ends in a boolean test into one that ends in its meaning.
   */
  private void addReflections(GoalArguments arguments, List<Candidate> into) {
    for (int fact : arguments.facts()) {
      Premise hypothesis = hypothesis(arguments.sequent(), fact);
      int test = hypothesis.conclusion;
      if (hypothesis.variables != 0
          && terms.head(test).connective() == Connective.EQUALS
          && terms.arguments(test) == 3
          && terms.graph().label(terms.fromEnd(test, 0)) == Label.CONSTRUCTOR) {
        List<Rule> rules = new ArrayList<>();
        lemmas.own.find(PremiseUse.REWRITE, terms.head(test), terms.signature(test), rules);
        lemmas.loaded.find(PremiseUse.REWRITE, terms.head(test), terms.signature(test), rules);
        rules.stream()
            .filter(
                rule ->
                    rule.premise().conditions == 0
                        && matcher.start(rule, test, 0)
                        && matcher.agreements > 2)
            .map(Rule::premise)
            .max(Comparator.comparingDouble(prior::standing))
            .flatMap(lemma -> arguments.global(lemma.name))
            .ifPresent(
                lemma ->
                    into.add(
                        Candidate.byRule(
                            Tactic.of("setoid_rewrite $ in $", lemma, arguments.hypothesis(fact)),
                            SOURCE,
                            Signal.REFLECT_UNDER_BINDERS)));
      }
    }
  }
}
