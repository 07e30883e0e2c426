package proxima.predict.rank;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.coq.tactic.Template;
import proxima.coq.tactic.Words;
import proxima.coq.wire.Wire.Label;
import proxima.neural.ranker.Features;
import proxima.predict.rank.GoalSummaries.Summary;
import proxima.search.prediction.Describer;
import proxima.search.prover.Goal;

/**
 * Describes goals, tactics and steps to the learnt ranker. No feature names a user's definition.
 */
public final class GraphDescriber implements Describer {
  private static final int MOST_WORDS = 8;
  private static final int MOST_SUBGOALS = 5;

  private final Graph graph;
  private final GoalSummaries summaries;
  private final Map<String, Features> templates = new HashMap<>();

  public GraphDescriber(Sequent root) {
    graph = root.graph();

    summaries = new GoalSummaries(root);
  }

  @Override
  public Features goal(Goal goal) {
    return summaries.of(goal).features();
  }

  @Override
  public int conclusion(Goal goal) {
    return summaries.of(goal).goal().conclusion();
  }

  @Override
  public int context(Goal goal) {
    return summaries.of(goal).context();
  }

  @Override
  public int form(Goal goal) {
    return summaries.of(goal).form();
  }

  @Override
  public Features tactic(Tactic tactic) {
    Features.Builder features = new Features.Builder();
    features.addAll(
        templates.computeIfAbsent(tactic.template().pattern(), GraphDescriber::template));
    int hypotheses = 0;
    int globals = 0;
    int termLength = 0;
    for (Argument argument : tactic.arguments()) {
      hypotheses += argument instanceof Argument.Hypothesis ? 1 : 0;
      globals += argument instanceof Argument.Global ? 1 : 0;
      termLength += argument instanceof Argument.Term ? argument.text().length() : 0;
    }
    features.count("hypothesis arguments", 4 * hypotheses);
    features.count("global arguments", 4 * globals);
    features.count("term arguments", termLength);

    return features.build();
  }

  private static Features template(String pattern) {
    Features.Builder features = new Features.Builder();
    String verb = Words.verb(pattern);
    features.choice("verb", verb);
    features.count("length", pattern.length());
    Set<String> words = new LinkedHashSet<>();
    for (Words.Word found : Words.of(pattern).all()) {
      String word = found.text();
      if (words.size() < MOST_WORDS
          && word.charAt(0) != Template.HOLE
          && !word.equals(verb)
          && words.add(word)) {
        features.choice("word", word);
      }
    }
    return features.build();
  }

  /**
   * Describes the last hypothesis among the arguments, which is the one that the tactic acts on.
   */
  @Override
  public void arguments(Tactic tactic, Goal goal, @Nullable Goal parent, Features.Builder into) {
    for (int i = tactic.arguments().size() - 1; i >= 0; i--) {
      if (tactic.arguments().get(i) instanceof Argument.Hypothesis argument) {
        hypothesis(argument.text(), summaries.of(goal).goal(), parent, into);
        return;
      }
    }
  }

  private void hypothesis(String name, Sequent goal, @Nullable Goal parent, Features.Builder into) {
    int place = goal.find(name);
    if (place < 0) {
      return;
    }
    int type = goal.type(place);
    into.choice("argument", summaries.kind(type));
    into.count("argument's age", goal.size() - 1 - place);
    into.count("argument's size", summaries.ofTerm(type).size());
    into.flag("argument in the conclusion", occurs(name, summaries.ofTerm(goal.conclusion())));
    into.add(
        "argument's share in the conclusion",
        summaries.sharedShare(summaries.ofTerm(type), summaries.ofTerm(goal.conclusion())));
    into.flag("argument of the section", goal.isSectionVariable(place));
    into.flag("argument from an induction", name.startsWith("IH"));
    into.flag(
        "argument has the head",
        graph.head(graph.conclusion(type)) == graph.head(goal.conclusion()));
    if (parent != null) {
      Sequent before = summaries.of(parent).goal();
      int old = before.find(name);
      into.choice("argument is", old < 0 ? "new" : before.type(old) == type ? "old" : "changed");
    }
  }

  private boolean occurs(String variable, TermSummary term) {
    for (int node : term.nodes()) {
      if (graph.label(node) == Label.VARIABLE && graph.text(node).equals(variable)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Features change(Goal goal, List<Goal> left) {
    Features.Builder features = new Features.Builder();
    Summary before = summaries.of(goal);
    Summary largest = null;
    int subgoals = 0;
    int unknowns = 0;
    double leastCovered = 1;
    int trivial = 0;
    int sizes = 0;
    int earlier = 0;
    for (Goal subgoal : left) {
      if (subgoal.isNew() && subgoals++ < MOST_SUBGOALS) {
        Summary after = summaries.of(subgoal);
        largest =
            largest == null || after.conclusion().size() > largest.conclusion().size()
                ? after
                : largest;
        unknowns = Math.max(unknowns, subgoal.mentions().length);
        leastCovered = Math.min(leastCovered, after.covered());
        trivial += after.isTrivial() ? 1 : 0;
        sizes += after.isTrivial() ? 0 : after.body().size();
        earlier = Math.max(earlier, after.earlier());
      }
    }
    features.choice("subgoals", Math.min(MOST_SUBGOALS, subgoals));
    features.choice("more unknowns", Integer.signum(unknowns - goal.mentions().length));
    features.add("least covered subgoal", leastCovered);
    features.count("trivial subgoals", 3 * trivial);
    features.flag("only trivial subgoals", trivial == subgoals);
    features.add("growth of all subgoals", 2 * TermSummary.growth(before.body().size(), sizes));
    features.count("earlier goals of a new conclusion", earlier);
    if (largest != null) {
      compare(before, largest, features);
    }
    return features.build();
  }

  private void compare(Summary before, Summary after, Features.Builder features) {
    double growth = TermSummary.growth(before.conclusion().size(), after.conclusion().size());
    features.add("growth", 2 * growth);
    features.choice(
        "growth", Integer.signum(after.conclusion().size() - before.conclusion().size()));
    features.add(
        "growth of the context", 2 * TermSummary.growth(before.contextSize(), after.contextSize()));
    features.choice(
        "more hypotheses", Math.max(-1, Math.min(3, after.goal().size() - before.goal().size())));
    features.flag("same conclusion", after.goal().conclusion() == before.goal().conclusion());
    features.choice("new conclusion", summaries.kind(after.goal().conclusion()));
    features.add(
        "growth of the body", 2 * TermSummary.growth(before.body().size(), after.body().size()));
    features.add("growth of the whole", 4 * TermSummary.growth(before.size(), after.size()));
    features.add("more foreign symbols", 3 * (after.foreign() - before.foreign()));
    features.flag("same context", after.context() == before.context());
    features.flag("same form", after.form() == before.form());
    features.choice("more binders", Integer.signum(after.binders() - before.binders()));
    features.flag(
        "moves binders",
        after.binders() != before.binders()
            && after.binders() + after.goal().size() == before.binders() + before.goal().size()
            && after.body().size() == before.body().size());
    features.add("more covered", 2 * (after.covered() - before.covered()));
    features.add("more balance", 2 * (after.balance() - before.balance()));
    features.add("new balance", after.balance());
    features.flag("more repeated", after.repeated() > before.repeated());
    features.add(
        "new symbols", summaries.shareOfNewSymbols(after.conclusion(), before.conclusion()));
    features.add(
        "lost symbols", summaries.shareOfNewSymbols(before.conclusion(), after.conclusion()));
    for (Label label : List.of(Label.CASES, Label.FIX, Label.LAMBDA)) {
      int change = Boolean.compare(after.conclusion().has(label), before.conclusion().has(label));
      features.add(Features.of("gains", label.ordinal()), change);
    }
  }
}
