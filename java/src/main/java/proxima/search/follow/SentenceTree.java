package proxima.search.follow;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import proxima.script.Script;
import proxima.script.Script.Admit;
import proxima.script.Script.Branches;
import proxima.script.Script.Select;
import proxima.script.Script.Step;
import proxima.script.Script.Then;
import proxima.search.follow.Stepper.State;

/**
 * The sentences that have run, each at the goal that it ran on, whatever bullets and selectors led
 * there. {@code split. 2: lia. auto.} is the tree of {@code split; [auto | lia]}.
 */
final class SentenceTree {
  private State state;

  /** A goal that unification has solved keeps this. */
  private Script tactic = Step.IDTAC;

  private List<SentenceTree> children = List.of();

  private SentenceTree(State state, int goal) {
    this.state = state.on(List.of(goal));
  }

  /** Returns nothing if the script has several first goals, or a sentence that mixes goals. */
  static Optional<SentenceTree> of(Cursor end, LineRunner runner) {
    List<Cursor> cursors = path(end);
    State first = cursors.get(0).state();
    if (first.goals().size() != 1) {
      return Optional.empty();
    }
    SentenceTree root = new SentenceTree(first, first.goals().get(0));
    Map<Integer, SentenceTree> open = new HashMap<>(Map.of(first.goals().get(0), root));
    for (Cursor after : cursors.subList(1, cursors.size())) {
      Cursor at = requireNonNull(after.before());
      if (at.next().kind() == Line.Kind.TACTIC && !addSentence(at, after.state(), open, runner)) {
        return Optional.empty();
      } else if (at.next().unshelves() && !at.state().shelf().isEmpty()) {
        root.grow(unshelving(root.script()), after.state(), at.state().shelf(), open);
      }
    }
    return Optional.of(root);
  }

  /** Joins the sentences in their own order, on which existential variables may depend. */
  static Script inOrder(Cursor end, LineRunner runner) {
    List<Script> parts = new ArrayList<>();
    for (Cursor at : path(end)) {
      if (at.next().unshelves() && !parts.isEmpty()) {
        parts = new ArrayList<>(List.of(unshelving(Script.then(parts))));
      } else if (at.next().kind() == Line.Kind.TACTIC) {
        int earlier = at.waiting().stream().mapToInt(it -> it.earlier().size()).sum();
        List<Integer> range = runner.selection(at.next(), at.state());
        int from = earlier + range.get(0) + 1;
        int to = earlier + range.get(1);
        if (from <= to) {
          String selector = "only " + from + (from == to ? "" : "-" + to) + ":";
          parts.add(new Select(selector, runner.tactic(at.next())));
        }
      }
    }
    return parts.isEmpty() ? Step.IDTAC : Script.then(parts);
  }

  private static Script unshelving(Script script) {
    return new Step("unshelve (" + script.text() + ")", Script.Binding.LOOSE);
  }

  private static List<Cursor> path(Cursor end) {
    List<Cursor> cursors = new ArrayList<>(end.past());
    Collections.reverse(cursors);
    cursors.add(end);
    return cursors;
  }

  private static boolean addSentence(
      Cursor at, State after, Map<Integer, SentenceTree> open, LineRunner runner) {
    List<Integer> range = runner.selection(at.next(), at.state());
    List<Integer> selected = at.state().goals().subList(range.get(0), range.get(1));
    List<Integer> left =
        after.goals().stream()
            .filter(it -> selected.contains(it) || !at.state().goals().contains(it))
            .toList();
    Script tactic = runner.tactic(at.next());
    boolean onlyReorders = selected.size() > 1 && Set.copyOf(left).equals(Set.copyOf(selected));
    if (onlyReorders || tactic.text().equals(Step.IDTAC.text())) {
      return true;
    }
    int used = 0;
    for (int goal : selected) {
      State own = at.state().on(List.of(goal));
      State alone =
          selected.size() == 1
              ? after.on(left)
              : runner.onAll(own, tactic.text(), runner.sentenceMillis()).after();
      SentenceTree node = open.remove(goal);
      if (node == null || alone == null || used + alone.goals().size() > left.size()) {
        return false;
      }
      node.state = own;
      node.grow(tactic, after, left.subList(used, used + alone.goals().size()), open);
      used += alone.goals().size();
    }
    return used == left.size();
  }

  private void grow(
      Script step, State after, List<Integer> goals, Map<Integer, SentenceTree> open) {
    tactic = step;
    children = goals.stream().map(it -> new SentenceTree(after, it)).toList();
    for (int i = 0; i < goals.size(); i++) {
      open.put(goals.get(i), children.get(i));
    }
  }

  Script script() {
    return children.isEmpty()
        ? tactic
        : new Then(
            List.of(
                tactic, new Branches(children.stream().map(SentenceTree::script).toList(), false)));
  }

  /**
   * Hands each goal to {@code proved} with its tree, or to {@code open} if there is an {@code
   * admit} under it. Returns whether this one is proved.
   */
  boolean sort(BiConsumer<State, SentenceTree> proved, List<State> open) {
    boolean isProved = !(tactic instanceof Admit);
    for (SentenceTree child : children) {
      isProved &= child.sort(proved, open);
    }
    if (!isProved) {
      open.add(state);
    } else if (!tactic.text().equals(Step.IDTAC.text())) {
      proved.accept(state, this);
    }
    return isProved;
  }
}
