package proxima.predict.terms;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;
import proxima.coq.tactic.Argument;
import proxima.coq.wire.Wire.Label;
import proxima.predict.TermPrinter;
import proxima.search.prover.Goal;

/** The hypotheses, globals and subterms of one goal, as arguments for tactics. */
public final class GoalArguments {
  private static final int NEWEST_FACTS = 12;
  private static final int SUBTERMS_IN_FACT = 32;
  private static final int MOST_TYPED = 24;

  private static final Pattern NEEDS_NO_PARENTHESES =
      Pattern.compile("[\\p{L}\\d_'.]+|\\([^()]*\\)(%\\w+)?");

  private final TermSource source;
  private final SymbolGraph terms;
  private final Graph graph;
  private final Goal goal;
  private final Sequent sequent;
  private final IntArrayList inConclusion;
  private final IntArrayList facts = new IntArrayList();
  private final IntList subterms;

  GoalArguments(TermSource source, Goal goal) {
    this.source = source;
    this.goal = goal;
    terms = source.terms();
    graph = terms.graph();
    GoalTerms read = GoalTerms.of(terms, goal.node());
    sequent = read.sequent();
    inConclusion = read.subterms();
    IntLinkedOpenHashSet everywhere = new IntLinkedOpenHashSet(inConclusion);
    for (int i = sequent.size() - 1; i >= 0 && facts.size() < NEWEST_FACTS; i--) {
      if (!isData(i)) {
        facts.add(i);
        everywhere.addAll(terms.subterms(sequent.type(i), SUBTERMS_IN_FACT));
      }
    }
    subterms = new IntArrayList(everywhere);
  }

  public Goal goal() {
    return goal;
  }

  /** Returns the places of the variables that occur in a term, leaving out those of the section. */
  public IntList variablesIn(int term) {
    IntArrayList places = new IntArrayList();
    for (int subterm : terms.subterms(term, SUBTERMS_IN_FACT)) {
      int place = placeOf(graph.head(subterm));
      if (place >= 0 && !sequent.isSectionVariable(place) && !places.contains(place)) {
        places.add(place);
      }
    }
    return places;
  }

  /** Returns the place of the hypothesis that a term is, or -1. */
  public int placeOf(int term) {
    return graph.label(term) == Label.VARIABLE ? sequent.find(graph.text(term)) : -1;
  }

  public Sequent sequent() {
    return sequent;
  }

  /** Returns whether the conclusion is a product. Most generators wait until that is introduced. */
  public boolean isQuantified() {
    return graph.label(sequent.conclusion()) == Label.PRODUCT;
  }

  /** Returns the visible subterms of the conclusion, breadth-first. */
  public IntList inConclusion() {
    return inConclusion;
  }

  /** Returns those, followed by the subterms of the {@link #facts}. Some have bound variables. */
  public IntList subterms() {
    return subterms;
  }

  /** Returns the places of the newest hypotheses that state something, from the newest. */
  public IntList facts() {
    return facts;
  }

  /** Returns the first conditions of the {@link #facts} that are implications, unless known. */
  public IntList unmetConditions() {
    IntLinkedOpenHashSet conditions = new IntLinkedOpenHashSet();
    for (int fact : facts) {
      int statement = sequent.type(fact);
      if (graph.label(statement) == Label.PRODUCT && graph.isClosed(graph.child(statement, 1))) {
        conditions.add(graph.child(statement, 0));
      }
    }
    for (int place = 0; place < sequent.size(); place++) {
      conditions.remove(sequent.type(place));
    }
    conditions.remove(sequent.conclusion());
    return new IntArrayList(conditions);
  }

  /** Returns whether a hypothesis declares a value, a function or a type. */
  public boolean isData(int hypothesis) {
    int type = graph.conclusion(sequent.type(hypothesis));
    Label label = graph.label(type);
    return terms.head(type).isType()
        || label == Label.PROP
        || label == Label.SET
        || label == Label.TYPE;
  }

  /** Returns whether a hypothesis declares a value or a function to values. */
  public boolean isValue(int hypothesis) {
    return terms.head(graph.conclusion(sequent.type(hypothesis))).isType();
  }

  public Argument hypothesis(int place) {
    return new Argument.Hypothesis(sequent.name(place));
  }

  /** Returns nothing if the global has no name at the goal. */
  public Optional<Argument> global(String name) {
    String spelling = source.scope().spelling(name, sequent);
    return spelling.isEmpty() ? Optional.empty() : Optional.of(new Argument.Global(spelling));
  }

  /** Returns the name, numbered if the goal has it already. */
  public Argument newName(String wanted) {
    String name = wanted;
    for (int number = 0; sequent.find(name) >= 0; number++) {
      name = wanted + number;
    }
    return new Argument.NewName(name);
  }

  public Optional<Argument> term(int subterm) {
    return terms(IntList.of(subterm)).map(all -> all.get(0));
  }

  /** Returns nothing unless all the subterms can be written. */
  public Optional<List<Argument>> terms(IntList wanted) {
    if (!wanted.intStream().allMatch(graph::isClosed)) {
      return Optional.empty();
    }
    Map<Integer, TermPrinter.Printed> printed = print(wanted);
    List<Argument> arguments = new ArrayList<>();
    for (int subterm : wanted) {
      TermPrinter.Printed term = printed.get(subterm);
      if (graph.label(subterm) == Label.VARIABLE) {
        arguments.add(new Argument.Hypothesis(graph.text(subterm)));
      } else if (term != null) {
        arguments.add(
            new Argument.Term(
                NEEDS_NO_PARENTHESES.matcher(term.text()).matches()
                    ? term.text()
                    : "(" + term.text() + ")"));
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(arguments);
  }

  /** Returns the type of a closed subterm, or -1 if Coq cannot tell it. */
  public int typeOf(int subterm) {
    int place = placeOf(subterm);
    if (place >= 0) {
      return sequent.type(place);
    }
    TermPrinter.Printed term = print(IntList.of(subterm)).get(subterm);
    return term == null ? -1 : term.type();
  }

  /** Returns the goal's closed subterms that have this type, with those of the conclusion first. */
  public IntList subtermsOfType(int type) {

    IntArrayList data = new IntArrayList();
    for (int subterm : subterms) {
      if (graph.isClosed(subterm) && data.size() < MOST_TYPED && !isProposition(subterm)) {
        data.add(subterm);
      }
    }
    Map<Integer, TermPrinter.Printed> printed = print(data);
    data.removeIf(
        subterm -> {
          TermPrinter.Printed term = printed.get(subterm);
          int place = placeOf(subterm);
          return place >= 0 ? sequent.type(place) != type : term == null || term.type() != type;
        });
    return data;
  }

  private boolean isProposition(int subterm) {
    Label head = graph.label(graph.head(subterm));
    return head == Label.PRODUCT || head == Label.INDUCTIVE || terms.head(subterm).isPredicate();
  }

  private Map<Integer, TermPrinter.Printed> print(IntList wanted) {
    IntArrayList compound = new IntArrayList(wanted);
    compound.removeIf(it -> graph.label(it) == Label.VARIABLE);
    Map<Integer, TermPrinter.Printed> printed = source.printer().print(goal, compound);
    terms.catchUp();
    return printed;
  }
}
