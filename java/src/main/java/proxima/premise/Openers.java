package proxima.premise;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import proxima.graph.Graph;
import proxima.predict.Scope;
import proxima.release.Release;
import proxima.search.Prediction;
import proxima.wire.Wire.Label;

/** Opens the goal's definitions: unfolds them, and splits on what they recurse or match on. */
final class Openers {
  private static final double UNFOLD_COST = 2.6;
  private static final double FOREIGN_UNFOLD_COST = 4;
  private static final double UNFOLD_EVERYWHERE_COST = 2.2;
  private static final double INDUCTION_COST = 2;
  private static final double CASE_COST = 2.2;
  private static final double SIMPL_COST = 1.2;

  /** For a step that loses nothing, and for one that commits to a choice or to a proof by hand. */
  private static final double SAFE_COST = 1.3;

  private static final double BOLD_COST = 2.1;

  /** What each later constant or variable costs more than the one before. */
  private static final double DISTANCE_COST = 0.3;

  private static final int MOST_OF_A_KIND = 4;
  private static final int MOST_GENERALISED = 4;
  private static final int NEWEST_HYPOTHESES = 6;
  private static final int SUBTERMS_IN_HYPOTHESIS = 24;

  private final Terms terms;
  private final Graph graph;
  private final Reputation reputation;
  private final Scope scope;

  Openers(Terms terms, Reputation reputation, Scope scope) {
    this.terms = terms;
    this.reputation = reputation;
    this.scope = scope;
    graph = terms.graph;
  }

  List<Prediction> predict(Situation situation) {
    IntArrayList inContext = new IntArrayList();
    int count = Math.min(NEWEST_HYPOTHESES, situation.hypotheses.size());
    for (Premise hypothesis : situation.hypotheses.subList(0, count)) {
      if (!terms.head(hypothesis.conclusion).isType) {
        inContext.addAll(terms.subterms(hypothesis.statement, SUBTERMS_IN_HYPOTHESIS));
      }
    }
    List<Prediction> predictions = new ArrayList<>();
    unfold(situation.subterms, inContext, predictions);
    split(situation, situation.subterms, "", predictions);
    split(situation, inContext, " in *", predictions);
    onDerivations(situation, situation.hypotheses.subList(0, count), predictions);
    onConnectives(situation, situation.hypotheses.subList(0, count), predictions);
    return predictions;
  }

  /** Coq's tactics see a connective through the definition that hides it. */
  private void onConnectives(Situation situation, List<Premise> newest, List<Prediction> into) {
    switch (hiddenForm(situation.goal.conclusion())) {
      case FORALL -> offer("intro; intros", "", BOLD_COST, into);
      case AND -> offer("split", "", SAFE_COST, into);
      case EXISTS -> offer("eexists", "", SAFE_COST, into);
      case OR -> List.of("left", "right").forEach(side -> offer(side, "", BOLD_COST, into));
      case RECORD -> offer("econstructor", "", BOLD_COST, into);
      case OTHER -> {}
    }
    double distance = 0;
    List<String> bundles = new ArrayList<>();
    for (Premise hypothesis : newest) {
      if (List.of(Form.AND, Form.EXISTS).contains(Form.of(terms, hypothesis.statement))) {
        bundles.add(0, hypothesis.name);
      }
      Form form = hiddenForm(hypothesis.statement);
      boolean isOfSection = situation.goal.isSectionVariable(situation.goal.find(hypothesis.name));
      if (form != Form.OTHER && form != Form.FORALL && !(form == Form.RECORD && isOfSection)) {
        double cost = form == Form.OR || form == Form.RECORD ? BOLD_COST : SAFE_COST;
        offer("destruct ", hypothesis.name, cost + distance, into);
        distance += 2 * DISTANCE_COST;
      }
    }
    if (bundles.size() > 1) {
      offer("destruct ", String.join(", ", bundles), SAFE_COST - DISTANCE_COST, into);
    }
  }

  private Form hiddenForm(int proposition) {
    Symbol head = terms.head(proposition);
    return Release.isInPrelude(head.name) ? Form.OTHER : head.form;
  }

  private void unfold(IntArrayList inConclusion, IntArrayList inContext, List<Prediction> into) {
    Set<String> own = new LinkedHashSet<>();
    int count = 0;
    for (Symbol symbol : terms.symbols(inConclusion)) {
      String name = count < MOST_OF_A_KIND ? unfoldable(symbol) : "";
      if (!name.isEmpty()) {
        boolean isOwn = reputation.isOfPackage(symbol.name);
        double cost = (isOwn ? UNFOLD_COST : FOREIGN_UNFOLD_COST) + DISTANCE_COST * count++;
        offer("unfold ", name, cost, into);
        if (isOwn) {
          own.add(name);
        }
      }
    }
    if (own.size() > 1) {
      offer("unfold ", String.join(", ", own), UNFOLD_COST, into);
    }
    count = 0;
    for (Symbol symbol : terms.symbols(inContext)) {
      boolean isWanted = count < MOST_OF_A_KIND && reputation.isOfPackage(symbol.name);
      String name = isWanted ? unfoldable(symbol) : "";
      if (!name.isEmpty()) {
        double cost = own.contains(name) ? UNFOLD_EVERYWHERE_COST : UNFOLD_COST + 1;
        offer("unfold ", name + " in *", cost + DISTANCE_COST * count++, into);
      }
    }
  }

  /** Its spelling, or empty. */
  private String unfoldable(Symbol symbol) {
    boolean isDefinition = symbol.isGlobal() && symbol.mayUnfold;
    return isDefinition && !symbol.isRecursive && !symbol.isType ? scope.spelling(symbol.name) : "";
  }

  private void split(
      Situation situation, IntArrayList subterms, String where, List<Prediction> into) {
    double distance = where.isEmpty() ? 0 : MOST_OF_A_KIND * DISTANCE_COST;
    IntArrayList seen = new IntArrayList();
    for (int i = 0; i < subterms.size() && seen.size() < MOST_OF_A_KIND; i++) {
      int term = subterms.getInt(i);
      int subject = subjectOf(term);
      if (subject < 0 || seen.contains(subject)) {
        continue;
      }
      double more = distance + DISTANCE_COST * seen.size();
      if (graph.label(subject) == Label.VARIABLE) {
        onVariable(situation, subject, terms.head(term).isRecursive, more, into);
      } else if (graph.label(graph.head(subject)) == Label.CONSTRUCTOR) {
        offer("simpl", where, SIMPL_COST + more, into);
      } else if (graph.label(term) == Label.CASES && graph.isClosed(subject)) {
        onTest(terms.head(subject), more, into);
      } else {
        continue;
      }
      seen.add(subject);
    }
  }

  /** What the term's value waits for, or -1. */
  private int subjectOf(int term) {
    if (graph.label(term) == Label.CASES) {
      return graph.child(term, 1);
    }
    int decisive = terms.head(term).decisive;
    return decisive >= 0 && decisive < terms.arguments(term) ? graph.child(term, decisive + 1) : -1;
  }

  private void onVariable(
      Situation situation, int variable, boolean recurses, double more, List<Prediction> into) {
    String name = graph.text(variable);
    offer("destruct ", name + "; simpl in *", CASE_COST + more + (recurses ? 0.5 : 0), into);
    if (!recurses) {
      withItsKind(situation, name, more, into);
      return;
    }
    offer("induction ", name + "; simpl in *", INDUCTION_COST + more, into);
    generalising(situation, name, Set.of(name), more, into);
  }

  /** Splits at once the conclusion's variables of the same type, as for a law of booleans. */
  private void withItsKind(Situation situation, String name, double more, List<Prediction> into) {
    int subject = situation.goal.find(name);
    List<String> names = new ArrayList<>();
    for (Symbol symbol : terms.symbols(situation.subterms)) {
      int place = situation.goal.find(symbol.name);
      if (subject >= 0
          && place >= 0
          && situation.goal.type(place) == situation.goal.type(subject)) {
        names.add(symbol.name);
      }
    }
    if (more == 0 && names.size() > 1 && names.size() <= MOST_OF_A_KIND) {
      offer("destruct ", String.join(", ", names) + "; simpl in *", CASE_COST, into);
    }
  }

  /** Induction on a derivation, as of {@code n <= m}. */
  private void onDerivations(Situation situation, List<Premise> newest, List<Prediction> into) {
    for (Premise hypothesis : newest) {
      Symbol head = terms.head(hypothesis.statement);
      if (graph.label(graph.head(hypothesis.statement)) == Label.INDUCTIVE
          && !head.isType
          && reputation.isOfPackage(head.name)) {
        Set<String> indices = new HashSet<>();
        Arrays.stream(hypothesis.symbols).forEach(symbol -> indices.add(symbol.name));
        generalising(situation, hypothesis.name, indices, 1, into);
      }
    }
  }

  /** An induction whose hypothesis holds for all values of the conclusion's other variables. */
  private void generalising(
      Situation situation, String subject, Set<String> fixed, double more, List<Prediction> into) {
    List<String> others = new ArrayList<>();
    for (Symbol symbol : terms.symbols(situation.subterms)) {
      int place = situation.goal.find(symbol.name);
      if (place >= 0
          && !fixed.contains(symbol.name)
          && !situation.goal.isSectionVariable(place)
          && terms.head(situation.goal.type(place)).isType
          && others.size() < MOST_GENERALISED) {
        others.add(symbol.name);
      }
    }
    if (!others.isEmpty()) {
      String steps = String.join("; generalize dependent ", others) + "; induction " + subject;
      offer("generalize dependent ", steps + "; simpl; intros", INDUCTION_COST + more, into);
    }
  }

  /** Given only the function, {@code destruct} finds its arguments in the goal. */
  private void onTest(Symbol function, double more, List<Prediction> into) {
    String name = function.isGlobal() ? scope.spelling(function.name) : function.name;
    if (!name.isEmpty()) {
      offer("destruct ", name + " eqn:?", CASE_COST + more - DISTANCE_COST, into);
    }
  }

  private static void offer(String verb, String rest, double cost, List<Prediction> into) {
    into.add(new Prediction(verb + rest, verb, cost, "openers"));
  }
}
