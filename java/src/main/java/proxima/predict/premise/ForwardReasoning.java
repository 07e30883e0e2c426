package proxima.predict.premise;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import proxima.coq.graph.Sequent;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.coq.wire.Wire.Label;
import proxima.predict.logic.Connective;
import proxima.predict.logic.Theories;
import proxima.predict.logic.Topic;
import proxima.predict.premise.index.LemmaIndex;
import proxima.predict.premise.index.Premise;
import proxima.predict.premise.match.Instance;
import proxima.predict.premise.match.Instantiator;
import proxima.predict.premise.match.LemmaPrior;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;
import proxima.predict.terms.TermSource;
import proxima.search.prover.Goal;

/**
 * Instantiates hypotheses and lemmas on the goal's terms. It hands many such facts at once to a
 * decision procedure, and adds the best of them to the goal alone.
 */
public final class ForwardReasoning {
  private static final String SOURCE = "forward reasoning";
  private static final int FEW_FACTS = 4;
  private static final int MANY_FACTS = 14;
  private static final int MOST_ALONE = 3;
  private static final int MOST_LEMMAS = 40;

  // An instance scores its lemma's standing, and these for each feature.
  private static final double OF_HYPOTHESIS = 8;
  private static final double EACH_MET_CONDITION = 1.5;
  private static final double EACH_OPEN_CONDITION = -0.7;
  private static final double EACH_NEW_TERM = -2.5;

  private final TermSource source;
  private final SymbolGraph terms;
  private final LemmaIndex lemmas;
  private final LemmaPrior prior;
  private final Theories theories;
  private final List<String> procedures;
  private final Int2ObjectOpenHashMap<Premise> hypotheses = new Int2ObjectOpenHashMap<>();
  private final Map<Premise, List<Premise.Rule>> triggers = new HashMap<>();

  /** The instances of each goal's hypotheses wait here until those of the lemmas join them. */
  private final Int2ObjectOpenHashMap<List<Instance>> waiting = new Int2ObjectOpenHashMap<>();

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
    theories = new Theories(terms.graph());
    procedures = readable.apply(List.of("lia", "nia", "lra", "nra"));
  }

  public List<Candidate> fromHypotheses(Goal goal) {
    return new ForGoal(source.at(goal)).propose(false);
  }

  /** This takes longer, so it belongs in a later stage. */
  public List<Candidate> fromLemmas(Goal goal) {
    return new ForGoal(source.at(goal)).propose(true);
  }

  /** A conclusion that is a variable predicate may turn out to be on numbers. */
  private static boolean speaksOfNumbers(Premise lemma) {
    SymbolGraph own = lemma.terms;
    int conclusion = lemma.conclusion;
    boolean joinsTwo =
        own.arguments(conclusion) == 2 && own.head(conclusion).connective() != Connective.OTHER;
    return own.head(conclusion) == Symbol.NONE
        || Theories.relatesNumbers(own.graph(), conclusion)
        || (joinsTwo
            && (Theories.relatesNumbers(own.graph(), own.fromEnd(conclusion, 0))
                || Theories.relatesNumbers(own.graph(), own.fromEnd(conclusion, 1))));
  }

  private double score(Instance instance) {
    return (instance.isHypothesis() ? OF_HYPOTHESIS : prior.standing(instance.premise()))
        + EACH_MET_CONDITION * instance.metConditions()
        + EACH_OPEN_CONDITION * instance.openConditions().size()
        + EACH_NEW_TERM * instance.newTerms();
  }

  private final class ForGoal {
    private final GoalArguments goal;
    private final Sequent sequent;
    private final List<Candidate> candidates = new ArrayList<>();

    ForGoal(GoalArguments goal) {
      this.goal = goal;
      sequent = goal.sequent();
    }

    List<Candidate> propose(boolean usesLemmas) {
      if (goal.isQuantified() || goal.goal().mentions().length > 0) {
        return candidates;
      }
      Instantiator instantiator = new Instantiator(terms, goal, triggers);
      int node = goal.goal().node();
      List<Instance> known = waiting.computeIfAbsent(node, unused -> ofHypotheses(instantiator));
      List<Instance> instances = new ArrayList<>(known);
      if (usesLemmas) {
        waiting.remove(node);
        lemmas.instances().stream()
            .flatMap(index -> instantiator.lemmasIn(index).stream())
            .sorted(Comparator.comparingDouble(it -> -prior.standing(it)))
            .limit(MOST_LEMMAS)
            .forEach(lemma -> instances.addAll(instantiator.of(lemma)));
      }
      if (instances.size() > (usesLemmas ? known.size() : 0)) {
        instances.sort(Comparator.comparingDouble(it -> -score(it)));
        decide(instances, usesLemmas ? Signal.DECIDE_WITH_LEMMAS : Signal.DECIDE_WITH_INSTANCES);
        addAlone(instances.stream().filter(it -> it.isHypothesis() != usesLemmas).toList());
      }
      return candidates;
    }

    private List<Instance> ofHypotheses(Instantiator instantiator) {
      List<Instance> instances = new ArrayList<>();
      for (int fact : goal.facts()) {
        if (terms.graph().label(sequent.type(fact)) == Label.PRODUCT) {
          instances.addAll(
              instantiator.of(
                  hypotheses.computeIfAbsent(
                      sequent.declaration(fact),
                      unused -> new Premise(sequent.name(fact), terms, sequent.type(fact)))));
        }
      }
      return instances;
    }

    private void decide(List<Instance> instances, Signal rule) {
      Set<Topic> topics = EnumSet.noneOf(Topic.class);
      topics.addAll(theories.topics(sequent.conclusion()));
      boolean isAbsurd = Connective.of(terms.graph(), sequent.conclusion()) == Connective.FALSE;
      for (int fact : goal.facts()) {
        theories.topics(sequent.type(fact)).stream()
            .filter(it -> isAbsurd || it == Topic.PRODUCTS)
            .forEach(topics::add);
      }
      boolean isLinear = !topics.contains(Topic.PRODUCTS);
      String arithmetic =
          topics.contains(Topic.REALS)
              ? (isLinear ? "lra" : "nra")
              : topics.contains(Topic.INTEGERS) ? (isLinear ? "lia" : "nia") : "";
      if (procedures.contains(arithmetic)) {
        List<Instance> onNumbers =
            instances.stream()
                .filter(it -> it.isHypothesis() || speaksOfNumbers(it.premise()))
                .toList();
        decide(onNumbers, arithmetic, true, rule);
      } else {
        List<Instance> others =
            instances.stream()
                .filter(it -> it.isHypothesis() || source.isInPackage(it.premise().name))
                .toList();
        decide(
            others,
            topics.contains(Topic.EQUATION) ? "congruence" : "solve [intuition congruence]",
            false,
            rule);
      }
    }

    /**
     * Each fact is under {@code try}, so that one that Coq refuses does not take the others with
     * it.
     */
    private void decide(
        List<Instance> instances, String procedure, boolean knowsArithmetic, Signal rule) {
      List<Argument> facts =
          instances.stream()
              .limit(MANY_FACTS)
              .flatMap(
                  it ->
                      it
                          .write(
                              goal,
                              condition ->
                                  knowsArithmetic && it.isArithmetic(condition)
                                      ? ""
                                      : prover(it, condition))
                          .stream())
              .toList();
      boolean hasRedex =
          instances.stream()
              .limit(MANY_FACTS)
              .anyMatch(it -> it.premise().terms.head(it.premise().conclusion) == Symbol.NONE);
      String end = (hasRedex ? "cbv beta in *; " : "") + procedure;
      if (!facts.isEmpty()) {
        List<Argument> few = facts.subList(0, Math.min(FEW_FACTS, facts.size()));
        candidates.add(
            Candidate.byRule(
                Tactic.of("try pose proof $; ".repeat(few.size()) + end, few), SOURCE, rule));
      }
      if (facts.size() > FEW_FACTS) {
        candidates.add(
            Candidate.byRule(
                    Tactic.of("try pose proof $; ".repeat(facts.size()) + end, facts), SOURCE, rule)
                .with(Signal.MANY_FACTS, true));
      }
    }

    private String prover(Instance instance, int condition) {
      return instance.isArithmetic(condition) && procedures.contains("lia") ? "lia" : "auto";
    }

    private void addAlone(List<Instance> instances) {
      int position = 0;
      for (int i = 0; i < instances.size() && position < MOST_ALONE; i++) {
        Instance instance = instances.get(i);
        SymbolGraph own = instance.premise().terms;
        int conclusion = instance.premise().conclusion;
        Connective connective = own.unfoldedConnective(conclusion);
        boolean hasParts = connective.isPair() || connective == Connective.OR;
        boolean follows = instance.metConditions() > 0 && instance.openConditions().isEmpty();
        // Rewriting and applying do more with any other fact than adding it would.
        if (hasParts
            || follows
            || own.graph().label(conclusion) == Label.CASES
            || (instance.isHypothesis() && instance.metConditions() == 0)) {
          Signal rule =
              hasParts
                  ? Signal.DESTRUCT_INSTANCE
                  : follows ? Signal.ADD_CONSEQUENCE : Signal.ADD_INSTANCE;
          int at = position++;
          instance
              .write(goal, unused -> "")
              .ifPresent(
                  it ->
                      candidates.add(
                          Candidate.byRule(
                                  Tactic.of(hasParts ? "destruct $" : "pose proof $", it),
                                  SOURCE,
                                  rule)
                              .with(Signal.POSITION, at)
                              .with(Signal.INSTANCE_OF_LEMMA, !instance.isHypothesis())
                              .with(Signal.OPEN_CONDITION, instance.openConditions().size())));
        }
      }
    }
  }
}
