package proxima.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.search.prediction.Prediction;
import proxima.search.prediction.Predictor;
import proxima.search.prover.Goal;

/**
 * Prolog with at most one argument. {@code rule("t", "p:X", "q:X", "r:Y")} lets the tactic {@code
 * t} turn {@code p:a} into {@code q:a} and {@code r:?0}, where {@code ?0} is a new existential
 * variable. The goal {@code witness:?0} is that variable itself, so it is solved once the variable
 * is bound. Primes stand for hypothesis names: {@code p'} is another goal with the shape and the
 * rules of {@code p}.
 */
final class ToyLogic implements Predictor {
  record Atom(String name, String argument) {
    static Atom parse(String text) {
      int colon = text.indexOf(':');
      return colon < 0
          ? new Atom(text, "")
          : new Atom(text.substring(0, colon), text.substring(colon + 1));
    }

    String predicate() {
      return name.replace("'", "");
    }

    boolean isOpen() {
      return argument.startsWith("?");
    }

    boolean isWitness() {
      return name.equals("witness");
    }

    String text() {
      return argument.isEmpty() ? name : name + ":" + argument;
    }
  }

  /** The values of existential variables. */
  record Bindings(Map<String, String> values) {
    static final Bindings NONE = new Bindings(Map.of());

    Atom resolve(Atom atom) {
      return new Atom(atom.name(), values.getOrDefault(atom.argument(), atom.argument()));
    }

    boolean solves(Atom goal) {
      return goal.isWitness() && !resolve(goal).isOpen();
    }

    Bindings with(String variable, String value) {
      Map<String, String> more = new HashMap<>(values);
      more.put(variable, value);
      return new Bindings(more);
    }
  }

  record State(List<Atom> goals, Bindings bindings) {}

  private record Rule(String tactic, Atom conclusion, List<Atom> premises) {}

  private final List<Rule> rules = new ArrayList<>();
  private final Map<String, Double> costs = new LinkedHashMap<>();
  private final Map<String, Set<String>> answersByQuestion = new HashMap<>();
  private int variables;

  /** A tactic uses the first of its rules that fits. It costs 1 unless told otherwise. */
  ToyLogic rule(String tactic, String conclusion, String... premises) {
    rules.add(
        new Rule(
            tactic, Atom.parse(conclusion), List.of(premises).stream().map(Atom::parse).toList()));
    costs.putIfAbsent(tactic, 1.0);
    return this;
  }

  ToyLogic cost(String tactic, double cost) {
    costs.put(tactic, cost);
    return this;
  }

  /** Every tactic, whatever the goal. Its first word is its template. */
  @Override
  public List<Prediction> predict(Goal goal) {
    return costs.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(e -> new Prediction(tactic(e.getKey()), e.getValue(), "toy"))
        .toList();
  }

  /** The subgoals, or null if the tactic fails. */
  @Nullable State apply(String tactic, Atom unresolved, Bindings bindings) {
    Atom goal = bindings.resolve(unresolved);
    for (Rule rule : rules) {
      String pattern = rule.conclusion().argument();
      if (!rule.tactic().equals(tactic) || !rule.conclusion().name().equals(goal.predicate())) {
        continue;
      }
      if (isPatternVariable(pattern) || pattern.equals(goal.argument())) {
        return new State(instantiate(rule, goal.argument()), bindings);
      }
      if (goal.isOpen()) {
        return new State(instantiate(rule, pattern), bindings.with(goal.argument(), pattern));
      }
    }
    return null;
  }

  private List<Atom> instantiate(Rule rule, String argument) {
    Map<String, String> values = new HashMap<>(Map.of(rule.conclusion().argument(), argument));
    List<Atom> goals = new ArrayList<>();
    for (Atom premise : rule.premises()) {
      String value = premise.argument();
      if (isPatternVariable(value)) {
        value = values.computeIfAbsent(value, unused -> "?" + variables++);
      }
      goals.add(new Atom(premise.name(), value));
    }
    return goals;
  }

  private static boolean isPatternVariable(String argument) {
    return !argument.isEmpty() && Character.isUpperCase(argument.charAt(0));
  }

  /** Tries every proof of at most this height that the kernel would accept. */
  boolean provable(String goal, int height) {
    return !answers(Atom.parse(goal), height).isEmpty();
  }

  /** What the goal's argument can be once the goal is proved. */
  private Set<String> answers(Atom goal, int height) {
    String question = goal.text() + " within " + height;
    Set<String> answers = answersByQuestion.get(question);
    if (answers != null) {
      return answers;
    }
    answers = new HashSet<>();
    for (String tactic : costs.keySet()) {
      State state = height == 0 || isUnsound(tactic) ? null : apply(tactic, goal, Bindings.NONE);
      if (state != null) {
        for (Bindings solution : solutions(state, height - 1)) {
          answers.add(solution.resolve(goal).argument());
        }
      }
    }
    answersByQuestion.put(question, answers);
    return answers;
  }

  private Set<Bindings> solutions(State state, int height) {
    Set<Bindings> solutions = Set.of(state.bindings());
    for (Atom subgoal : state.goals()) {
      Set<Bindings> extended = new HashSet<>();
      for (Bindings bindings : solutions) {
        Atom goal = bindings.resolve(subgoal);
        for (String answer : answers(goal.isOpen() ? new Atom(goal.name(), "?") : goal, height)) {
          boolean binds = goal.isOpen() && !answer.equals("?");
          extended.add(binds ? bindings.with(goal.argument(), answer) : bindings);
        }
      }
      solutions = extended;
    }
    return solutions;
  }

  static boolean isUnsound(String tactic) {
    return tactic.startsWith("cheat");
  }

  private static Tactic tactic(String text) {
    String[] words = text.split(" ", 2);
    return words.length == 1
        ? Tactic.verbatim(text)
        : Tactic.of(words[0] + " $", new Argument.Hypothesis(words[1]));
  }
}
