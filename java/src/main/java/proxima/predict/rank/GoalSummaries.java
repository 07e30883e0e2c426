package proxima.predict.rank;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Hashing;
import proxima.coq.graph.Sequent;
import proxima.coq.release.Release;
import proxima.coq.wire.Wire.Label;
import proxima.neural.ranker.Features;
import proxima.predict.logic.Connective;
import proxima.predict.logic.Theories;
import proxima.search.prover.Goal;

/** Measures the goals of one search, each once. */
final class GoalSummaries {
  /**
   * What the ranker sees of a goal.
   *
   * @param body the conclusion under its binders
   * @param context a hash of its hypotheses
   * @param form a hash of the {@link #kind} of its conclusion
   * @param earlier how many earlier goals of the search have the same conclusion
   * @param foreign the share of the conclusion's constants that the search's first goal lacks
   * @param isTrivial it is assumed, or relates a term to itself
   * @param contextSize the sizes of its hypotheses together
   * @param covered the share of the conclusion's applications that a hypothesis has too
   * @param balance for a relation, the share of subterms that both sides have
   * @param repeated how many hypotheses say what another does
   */
  record Summary(
      Sequent goal,
      TermSummary conclusion,
      TermSummary body,
      int binders,
      int context,
      int form,
      int earlier,
      double foreign,
      boolean isTrivial,
      int contextSize,
      double covered,
      double balance,
      int repeated,
      Features features) {
    int size() {
      return conclusion.size() + contextSize;
    }
  }

  private static final List<Label> NOTABLE =
      List.of(
          Label.CASES,
          Label.FIX,
          Label.LAMBDA,
          Label.LET_IN,
          Label.EVAR,
          Label.PRODUCT,
          Label.VARIABLE,
          Label.CONSTRUCTOR);

  /** Only the newest are read, so that a vast context takes no longer. */
  private static final int MOST_HYPOTHESES = 40;

  private final Graph graph;
  private final Theories theories;
  private final Int2ObjectOpenHashMap<TermSummary> terms = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectOpenHashMap<Summary> goals = new Int2ObjectOpenHashMap<>();

  private final Int2IntOpenHashMap conclusions = new Int2IntOpenHashMap();
  private final IntOpenHashSet inRoot = new IntOpenHashSet();
  private final int rootSize;

  /** A node is in the current set if its mark equals {@link #mark}. */
  private int[] marks = {};

  private int mark;

  GoalSummaries(Sequent root) {
    graph = root.graph();
    theories = new Theories(graph);
    for (int i = Math.max(0, root.size() - MOST_HYPOTHESES); i < root.size(); i++) {
      inRoot.addAll(IntArrayList.wrap(ofTerm(root.type(i)).nodes()));
    }
    inRoot.addAll(IntArrayList.wrap(ofTerm(root.conclusion()).nodes()));
    rootSize = ofTerm(graph.conclusion(root.conclusion())).size();
  }

  TermSummary ofTerm(int term) {
    TermSummary summary = terms.get(term);
    if (summary == null) {
      summary = TermSummary.of(graph, term);
      terms.put(term, summary);
    }
    return summary;
  }

  Summary of(Goal goal) {
    Summary summary = goals.get(goal.node());
    if (summary == null) {
      summary = measure(new Sequent(graph, goal.node()));
      goals.put(goal.node(), summary);
    }
    return summary;
  }

  private Summary measure(Sequent goal) {
    Features.Builder features = new Features.Builder();
    int conclusion = graph.conclusion(goal.conclusion());
    TermSummary whole = ofTerm(goal.conclusion());
    features.choice("conclusion", kind(goal.conclusion()));
    features.choice("head", headName(conclusion));
    features.count("size", whole.size());
    features.choice("size", Integer.numberOfLeadingZeros(whole.size()));
    theories.topics(goal.conclusion()).forEach(topic -> features.choice("topic", topic.name()));
    for (Label label : NOTABLE) {
      features.add(Features.of("conclusion has", label.ordinal()), whole.has(label) ? 1 : 0);
    }
    double balance = describeSides(conclusion, features);
    int first = Math.max(0, goal.size() - MOST_HYPOTHESES);
    describeContext(goal, first, features);
    clearMarks();
    int contextSize = 0;
    int repeated = 0;
    int context = -1;
    IntOpenHashSet stated = new IntOpenHashSet();
    for (int i = first; i < goal.size(); i++) {
      TermSummary type = ofTerm(goal.type(i));
      contextSize += type.size();
      context = (int) Hashing.mix(context, goal.declaration(i));
      repeated += !stated.add(goal.type(i)) && type.has(Label.VARIABLE) && type.size() > 3 ? 1 : 0;
      markAll(type);
    }
    double covered = markedShare(whole, node -> graph.label(node) == Label.APPLICATION);
    features.add("covered", covered);
    features.add(
        "covered symbols", markedShare(whole, node -> graph.label(node) == Label.CONSTANT));
    features.add(
        "covered variables", markedShare(whole, node -> graph.label(node) == Label.VARIABLE));
    features.flag("occurs in the context", marks[conclusion] == mark);
    features.flag("assumed", stated.contains(goal.conclusion()));
    features.count("context size", contextSize / 4.0);
    features.count("repeated", repeated);
    int earlier = conclusions.addTo(goal.conclusion(), 1);
    features.count("earlier goals of this conclusion", earlier);
    TermSummary body = ofTerm(conclusion);
    features.add("growth from the root", 2 * TermSummary.growth(rootSize, body.size()));
    double foreign = shareOfForeignSymbols(whole);
    features.add("foreign symbols", foreign);
    features.add("nearest hypothesis", nearestHypothesis(goal, first, conclusion));
    int binders = 0;
    for (int rest = goal.conclusion(); rest != conclusion; binders++) {
      rest = graph.child(rest, graph.arity(rest) - 1);
    }
    features.count("binders", binders);
    boolean isTrivial = stated.contains(goal.conclusion()) || hasSameSides(conclusion);
    return new Summary(
        goal,
        whole,
        body,
        binders,
        context,
        kind(goal.conclusion()).hashCode(),
        earlier,
        foreign,
        isTrivial,
        contextSize,
        covered,
        balance,
        repeated,
        features.build());
  }

  private boolean hasSameSides(int relation) {
    int arity = graph.label(relation) == Label.APPLICATION ? graph.arity(relation) : 0;
    return arity > 2 && graph.child(relation, arity - 2) == graph.child(relation, arity - 1);
  }

  private double shareOfForeignSymbols(TermSummary term) {
    int all = 0;
    int foreign = 0;
    for (int node : term.nodes()) {
      if (graph.label(node) == Label.CONSTANT) {
        all++;
        foreign += inRoot.contains(node) ? 0 : 1;
      }
    }
    return foreign / (all + 1.0);
  }

  /** Returns how alike the conclusion is to the nearest hypothesis with its head, from 0 to 1. */
  private double nearestHypothesis(Sequent goal, int first, int conclusion) {
    double nearest = 0;
    clearMarks();
    markAll(ofTerm(conclusion));
    for (int i = first; i < goal.size(); i++) {
      int says = graph.conclusion(goal.type(i));
      if (graph.head(says) == graph.head(conclusion)) {
        TermSummary other = ofTerm(says);
        double shared = other.size() * markedShare(other, node -> true);
        nearest = Math.max(nearest, shared / (other.size() + ofTerm(conclusion).size() - shared));
      }
    }
    return nearest;
  }

  private double describeSides(int conclusion, Features.Builder features) {
    int arity = graph.label(conclusion) == Label.APPLICATION ? graph.arity(conclusion) : 0;
    if (arity < 3) {
      return 0;
    }
    int left = graph.child(conclusion, arity - 2);
    int right = graph.child(conclusion, arity - 1);
    if (Connective.of(graph, conclusion) == Connective.EQUALS) {
      features.choice("equation in", headName(graph.child(conclusion, 1)));
    }
    features.choice("left", graph.label(graph.head(left)).ordinal());
    features.choice("right", graph.label(graph.head(right)).ordinal());
    features.flag("same heads", graph.head(left) == graph.head(right));
    features.flag("same sides", hasSameSides(conclusion));
    clearMarks();
    markAll(ofTerm(left));
    double rightInLeft = markedShare(ofTerm(right), node -> true);
    double rightAtoms = markedShare(ofTerm(right), node -> graph.arity(node) == 0);
    clearMarks();
    markAll(ofTerm(right));
    double balance = (rightInLeft + markedShare(ofTerm(left), node -> true)) / 2;
    features.add("balance", balance);
    features.flag(
        "same atoms",
        rightAtoms == 1 && markedShare(ofTerm(left), node -> graph.arity(node) == 0) == 1);
    return balance;
  }

  private void describeContext(Sequent goal, int first, Features.Builder features) {
    Map<String, Integer> counts = new TreeMap<>();
    int head = graph.head(graph.conclusion(goal.conclusion()));
    for (int i = first; i < goal.size(); i++) {
      int type = goal.type(i);
      counts.merge(goal.isSectionVariable(i) ? "section" : kind(type), 1, Integer::sum);
      if (graph.head(graph.conclusion(type)) == head) {
        counts.merge(
            graph.conclusion(type) == type ? "same head" : "same head under binders",
            1,
            Integer::sum);
      }
      if (!goal.isSectionVariable(i)) {
        theories.topics(type).forEach(topic -> counts.merge(topic.name(), 1, Integer::sum));
        if (ofTerm(type).has(Label.CASES)) {
          counts.merge("match", 1, Integer::sum);
        }
        if (goal.name(i).startsWith("IH")) {
          counts.merge("induction", 1, Integer::sum);
        }
      }
    }
    counts.forEach(
        (what, count) ->
            features.add(Features.of("hypotheses", what.hashCode()), Math.log1p(count) / 2));
    features.count("hypotheses", goal.size());
  }

  /** Names the connective of a statement, or else the kind of node at its head. */
  String kind(int statement) {
    Connective connective = Connective.of(graph, statement);
    return connective == Connective.OTHER
        ? graph.label(graph.head(statement)).name()
        : connective.name();
  }

  private String headName(int term) {
    int head = graph.head(term);
    boolean isStandard = Graph.isGlobal(graph.label(head)) && Release.isStandard(graph.text(head));
    return isStandard ? GlobalName.label(graph.text(head)) : "";
  }

  /** Returns the share of the first term's constants that the second lacks. */
  double shareOfNewSymbols(TermSummary term, TermSummary old) {
    clearMarks();
    markAll(old);
    return 1 - markedShare(term, node -> graph.label(node) == Label.CONSTANT);
  }

  /** Returns the share of the first term's subterms that the second has too. */
  double sharedShare(TermSummary term, TermSummary other) {
    clearMarks();
    markAll(other);
    return markedShare(term, node -> true);
  }

  private void clearMarks() {
    if (marks.length < graph.size()) {
      marks = new int[2 * graph.size()];
    }
    mark++;
  }

  private void markAll(TermSummary term) {
    for (int node : term.nodes()) {
      marks[node] = mark;
    }
  }

  /** Returns 1 if no subterm counts. */
  private double markedShare(TermSummary term, IntPredicate counts) {
    int all = 0;
    int marked = 0;
    for (int node : term.nodes()) {
      if (counts.test(node)) {
        all++;
        marked += marks[node] == mark ? 1 : 0;
      }
    }
    return all == 0 ? 1 : (double) marked / all;
  }
}
