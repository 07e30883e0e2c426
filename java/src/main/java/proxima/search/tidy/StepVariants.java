package proxima.search.tidy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import proxima.coq.tactic.Words;
import proxima.script.Clauses;
import proxima.script.Script;
import proxima.script.Script.Binding;
import proxima.script.Script.Solve;
import proxima.script.Script.Step;
import proxima.script.Script.Then;

/** Proposes plainer ways to write a step. Each is only a guess until it has run. */
final class StepVariants {
  private static final Set<String> WITH_EVARS =
      Set.of("eauto", "eapply", "eassumption", "econstructor", "erewrite", "edestruct");

  /**
   * The generators' strongest closer is {@code solve [intuition (...)]}. One of these mostly does.
   */
  private static final List<String> PLAIN_CLOSERS =
      List.of(
          "auto",
          "congruence",
          "lia",
          "tauto",
          "intuition congruence",
          "intuition lia",
          "intuition (subst; auto)");

  private StepVariants() {}

  /** Returns steps that do less or search less. */
  static List<Script> weaker(Script tactic) {
    List<Script> variants = new ArrayList<>();
    if (tactic instanceof Step step) {
      weaker(step.clauses()).forEach(it -> variants.add(step.with(it.text())));
    } else if (tactic instanceof Solve && tactic.children().size() == 1) {
      Script only = tactic.children().get(0);
      if (only.verb().equals("intuition") && only.words().at(1).equals("(")) {
        PLAIN_CLOSERS.forEach(
            it -> variants.add(new Step(it, it.contains(" ") ? Binding.OPEN : Binding.TIGHT)));
      }
      variants.add(only);
    } else if (tactic instanceof Then) {
      for (int place : List.of(0, tactic.parts().size() - 1)) {
        for (Script variant : weaker(tactic.parts().get(place))) {
          List<Script> parts = new ArrayList<>(tactic.parts());
          parts.set(place, variant);
          variants.add(new Then(parts));
        }
      }
      withoutEach(tactic.parts()).forEach(it -> variants.add(Script.then(it)));
    }
    return variants;
  }

  private static List<Clauses> weaker(Clauses step) {
    List<Clauses> variants = new ArrayList<>();
    Words arguments = Words.of(step.arguments());
    Clauses bare = step.with(Clauses.ARGUMENTS, "");
    String verb = step.verb();
    if (verb.equals("generalize") && arguments.at(0).equals("dependent")) {
      String names = arguments.text().substring("dependent".length()).strip();
      variants.add(step.withVerb("revert").with(Clauses.ARGUMENTS, names));
    } else if (verb.equals("exact") && arguments.isOneName()) {
      variants.add(bare.withVerb("assumption"));
    } else if (verb.equals("cbn") && arguments.at(0).equals("[")) {
      variants.add(bare.withVerb("simpl"));
    } else if (Set.of("discriminate", "contradiction", "auto").contains(verb)
        && arguments.all().size() == 1) {
      variants.add(bare);
    } else if (verb.equals("unfold")) {
      withoutEach(arguments.split(","))
          .forEach(it -> variants.add(step.with(Clauses.ARGUMENTS, String.join(", ", it))));
    }
    if (step.has("eqn")) {
      variants.add(step.without("eqn"));
    }
    if (step.get("in").equals("*")) {
      variants.add(step.without("in"));
    }
    if (WITH_EVARS.contains(verb)) {
      variants.add(step.withVerb(verb.substring(1)));
    }
    if (verb.endsWith("auto") && step.has("with")) {
      variants.add(step.without("with"));
    }
    return variants;
  }

  private static <T> List<List<T>> withoutEach(List<T> items) {
    List<List<T>> lists = new ArrayList<>();
    for (int dropped = items.size() - 1; items.size() > 1 && dropped >= 0; dropped--) {
      List<T> kept = new ArrayList<>(items);
      kept.remove(dropped);
      lists.add(kept);
    }
    return lists;
  }
}
