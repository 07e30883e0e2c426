package proxima.predict.induction;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import proxima.coq.graph.Graph;
import proxima.coq.tactic.Tactic;
import proxima.coq.wire.Wire.Label;
import proxima.predict.terms.Constructor;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;

/**
 * Writes the inductions for which Coq makes no principle: over two constructors at a time, and into
 * a container such as a tree's list of children. The step opens a {@code fix}, takes from it a
 * hypothesis for each smaller value, and clears it, so that no later step can use it unguarded.
 */
final class DeepInduction {
  private static final int MOST_CONSTRUCTORS = 12;

  private final GoalArguments goal;
  private final Symbol type;
  private final String fixpoint;
  private final Set<String> taken = new HashSet<>();
  private boolean isDeeper;

  private DeepInduction(GoalArguments goal, Symbol type) {
    this.goal = goal;
    this.type = type;
    fixpoint = newName("IH");
  }

  /** Returns nothing if Coq's own principle would give the same hypotheses. */
  static Optional<Tactic> of(
      GoalArguments goal, SymbolGraph terms, int subject, Collection<Integer> general, int levels) {
    int node = goal.sequent().type(subject);
    Symbol type = terms.head(node);
    if (type.constructors().size() > MOST_CONSTRUCTORS
        || type.constructors().stream().anyMatch(it -> it.parameters() != terms.arguments(node))) {
      return Optional.empty();
    }
    DeepInduction induction = new DeepInduction(goal, type);
    String name = goal.sequent().name(subject);
    String ending =
        "generalize dependent $; fix %s 1; intro %s; %s"
            .formatted(
                induction.fixpoint,
                name,
                induction.cases(name, levels, "clear " + induction.fixpoint));
    return Optional.of(Inductions.of(goal, "", List.of(), general, ending, subject))
        .filter(unused -> induction.isDeeper);
  }

  private String newName(String wanted) {
    String name = wanted;
    for (int number = 0; goal.sequent().find(name) >= 0 || !taken.add(name); number++) {
      name = wanted + number;
    }
    return name;
  }

  /** Returns the split of a value. Each of its cases ends with the given steps. */
  private String cases(String value, int levels, String last) {
    List<String> patterns = new ArrayList<>();
    List<String> cases = new ArrayList<>();
    for (Constructor constructor : type.constructors()) {
      SymbolGraph terms = constructor.terms();
      IntList fields = constructor.fields();
      List<String> names =
          fields.intStream().mapToObj(it -> newName(terms.head(it) == type ? value : "x")).toList();
      int smaller = fields.intStream().mapToObj(terms::head).toList().indexOf(type);
      boolean goesOn = levels > 1 && smaller >= 0;
      isDeeper |= goesOn;
      String steps = goesOn ? cases(names.get(smaller), levels - 1, last) : last;
      for (int i = fields.size() - 1; i >= 0; i--) {
        steps = hypotheses(names.get(i), terms, fields.getInt(i), steps);
      }
      patterns.add(String.join(" ", names));
      cases.add(steps);
    }
    return split("destruct", value, patterns, cases);
  }

  /** Puts before some steps those that give a hypothesis for each value of the type in a field. */
  private String hypotheses(String value, SymbolGraph terms, int fieldType, String last) {
    Symbol container = terms.head(fieldType);
    if (container == type) {
      return "pose proof (%s %s) as %s; %s".formatted(fixpoint, value, newName("IH" + value), last);
    } else if (container.constructors().isEmpty() || !holdsType(terms, fieldType)) {
      return last;
    }
    isDeeper = true;
    List<String> patterns = new ArrayList<>();
    List<String> cases = new ArrayList<>();
    for (Constructor constructor : container.constructors()) {
      List<String> names = new ArrayList<>();
      String steps = last;
      Graph graph = constructor.terms().graph();
      int binder = constructor.parameters();
      for (int field : constructor.fields()) {
        boolean isRest = constructor.terms().head(field) == container;
        String name = newName(isRest ? "rest" : "y");
        names.add(isRest ? name + " " + newName("IH" + name) : name);
        int parameter = graph.label(field) == Label.BOUND ? binder - graph.payload(field) : -1;
        if (parameter >= 0 && parameter < terms.arguments(fieldType)) {
          steps = hypotheses(name, terms, terms.graph().child(fieldType, parameter + 1), steps);
        }
        binder++;
      }
      patterns.add(String.join(" ", names));
      cases.add(steps);
    }
    return split("induction", value, patterns, cases);
  }

  private boolean holdsType(SymbolGraph terms, int container) {
    return terms.head(container) == type
        || IntStream.rangeClosed(1, terms.arguments(container))
            .anyMatch(i -> holdsType(terms, terms.graph().child(container, i)));
  }

  private static String split(
      String verb, String value, List<String> patterns, List<String> scripts) {
    return "%s %s as [%s]; [%s]"
        .formatted(verb, value, String.join(" | ", patterns), String.join(" | ", scripts));
  }
}
