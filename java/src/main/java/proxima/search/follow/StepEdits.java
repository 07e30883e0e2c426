package proxima.search.follow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import proxima.coq.tactic.Words;
import proxima.script.Clauses;

/**
 * Proposes other arguments, clauses and patterns for one step. Each is only a guess until it has
 * run.
 */
final class StepEdits {
  private static final Set<String> INTRODUCING = Set.of("intro", "intros");
  private static final Set<String> REWRITING =
      Set.of("rewrite", "erewrite", "unfold", "clear", "generalize", "revert", "subst");
  private static final Set<String> WITH_EVARS =
      Set.of("apply", "rewrite", "auto", "destruct", "constructor", "exists");
  private static final List<String> NEW_ARGUMENTS = List.of("_", "ltac:(auto)");

  private StepEdits() {}

  /** Returns the step with its clauses, rules and direction changed. */
  static List<String> ofClauses(Clauses step) {
    List<Clauses> edits = new ArrayList<>();
    for (String keyword : List.of("with", "at", "using", "as", "eqn", "in", "by")) {
      if (step.has(keyword)) {
        edits.add(step.without(keyword));
      }
    }
    if (step.verb().equals("rewrite") && step.has("=>")) {
      edits.add(Clauses.of("move=> " + step.get("=>")));
    }
    if (WITH_EVARS.contains(step.verb())) {
      edits.add(step.withVerb("e" + step.verb()));
      edits.add(step.withVerb("e" + step.verb()).without("with"));
    } else if (step.verb().startsWith("exact")) {
      edits.add(step.withVerb("apply"));
    }
    if (REWRITING.contains(step.verb())) {
      rules(step).forEach(it -> edits.add(step.with(Clauses.ARGUMENTS, it)));
    }
    return edits.stream().map(Clauses::text).toList();
  }

  /** Ltac lists rules with commas, and SSReflect with spaces. */
  private static List<String> rules(Clauses step) {
    Words words = Words.of(step.arguments());
    boolean hasCommas =
        words.split(",").size() > 1 || words.at(0).equals("<-") || words.at(0).equals("->");
    List<String> rules = hasCommas ? words.split(",") : spaced(words);
    List<String> lists = new ArrayList<>();
    for (int i = 0; i < rules.size(); i++) {
      String rule = rules.get(i);
      String bare = rule.replaceFirst("^(<-|->|-)\\s*", "");
      List<String> others = new ArrayList<>(List.of(""));
      if (step.verb().endsWith("rewrite")) {
        others.addAll(
            bare.equals(rule) || rule.startsWith("->")
                ? List.of("<- " + bare, "-" + bare)
                : List.of(bare));
        // A lemma's arguments are mostly those that Coq would find.
        if (bare.startsWith("(")) {
          others.add(rule.substring(0, rule.length() - bare.length()) + Words.of(bare).at(1));
        }
      }
      for (String other : others) {
        List<String> edited = new ArrayList<>(rules);
        edited.set(i, other);
        edited.remove("");
        if (!edited.isEmpty()) {
          lists.add(String.join(hasCommas ? ", " : " ", edited));
        }
      }
    }
    return lists;
  }

  /** Returns the step with one argument more or fewer, or two exchanged, in each application. */
  static List<String> ofArguments(Words step) {
    List<String> edits = new ArrayList<>();
    for (int open = 0; open < step.all().size(); open++) {
      int close = step.at(open).equals("(") ? step.closing(open) : -1;
      if (close > open + 1
          && (step.all().get(open + 1).isName() || step.at(open + 1).equals("@"))) {
        int start = step.all().get(open).end();
        int end = step.all().get(close).start();
        List<String> items = spaced(Words.of(step.text().substring(start, end)));
        if (items.stream().allMatch(it -> it.matches("[\\p{L}\\d_@(].*"))) {
          for (List<String> edited : lists(items, 1, NEW_ARGUMENTS)) {
            edits.add(
                step.text().substring(0, start)
                    + String.join(" ", edited)
                    + step.text().substring(end));
          }
        }
      }
    }
    return edits;
  }

  /**
   * Returns the step with one more argument in an application, whose proof becomes the first goal.
   */
  static List<String> withNewPremise(Words step) {
    String verb = step.at(0);
    String open =
        verb.equals("exact")
            ? "refine"
            : WITH_EVARS.contains(verb) || verb.equals("pose") ? "e" + verb : verb;
    return ofArguments(step).stream()
        .filter(it -> it.length() == step.text().length() + " _".length())
        .map(it -> "unshelve " + open + it.substring(verb.length()))
        .toList();
  }

  /** Returns the step with one name more or fewer, or two exchanged, in what it introduces. */
  static List<String> ofNames(Clauses step, Set<String> taken) {
    String keyword = INTRODUCING.contains(step.verb()) ? Clauses.ARGUMENTS : "=>";
    Clauses plural = step.verb().equals("intro") ? step.withVerb("intros") : step;
    List<String> names =
        step.get(keyword).isEmpty() ? List.of() : spaced(Words.of(step.get(keyword)));
    List<List<String>> lists = new ArrayList<>();
    // The statement may now bind as parameters what it used to quantify.
    lists.add(names.stream().filter(it -> !taken.contains(it)).toList());
    lists.add(names.stream().map(it -> taken.contains(it) ? it + "'" : it).toList());
    lists.addAll(lists(names, 0, names.isEmpty() ? List.of() : List.of("?")));
    List<String> edits = new ArrayList<>();
    lists.stream()
        .filter(it -> !it.equals(names) && !it.isEmpty())
        .forEach(it -> edits.add(plural.with(keyword, String.join(" ", it)).text()));
    return edits;
  }

  /** Returns the step with one case more or fewer in its patterns, or one name in one case. */
  static List<String> ofCases(Words step) {
    List<String> edits = new ArrayList<>();
    Map<Integer, List<Integer>> bySize = new TreeMap<>(Comparator.reverseOrder());
    boolean isPattern = INTRODUCING.contains(step.at(0));
    for (int open = 0; open < step.all().size(); open++) {
      isPattern |= step.at(open).equals("as") || step.at(open).startsWith("=>");
      if (isPattern && step.at(open).equals("[") && step.closing(open) > 0) {
        bySize.computeIfAbsent(cases(step, open).size(), it -> new ArrayList<>()).add(0, open);
      }
    }
    // Patterns with as many cases are mostly of one type, and so change together.
    bySize.forEach(
        (size, brackets) -> {
          for (int place = size; place >= 0; place--) {
            int at = place;
            edits.add(withCases(step, brackets, it -> it.add(at, it.get(Math.max(0, at - 1)))));
            edits.add(withCases(step, brackets, it -> it.add(at, " ")));
            if (at < size && size > 1) {
              edits.add(withCases(step, brackets, it -> it.remove(at)));
            }
          }
        });
    for (int open : bySize.values().stream().flatMap(List::stream).toList()) {
      List<String> cases = cases(step, open);
      for (int place = 0; place < cases.size(); place++) {
        int at = place;
        for (List<String> names :
            cases.get(at).isBlank()
                ? List.<List<String>>of()
                : lists(spaced(Words.of(cases.get(at))), 0, List.of("?"))) {
          edits.add(
              withCases(
                  step,
                  List.of(open),
                  it -> it.set(at, String.join(" ", names) + (names.isEmpty() ? " " : ""))));
        }
      }
    }
    return edits;
  }

  private static List<String> cases(Words step, int open) {
    List<String> cases = new ArrayList<>();
    int start = step.all().get(open).end();
    for (int at = open + 1, close = step.closing(open); at <= close; at++) {
      Words.Word word = step.all().get(at);
      if (at == close
          || (word.text().equals("|") && word.depth() == step.all().get(open).depth() + 1)) {
        cases.add(step.text().substring(start, word.start()));
        start = word.end();
      }
    }
    return cases;
  }

  /** The brackets come from the right, so an edit moves none that is yet to be edited. */
  private static String withCases(Words step, List<Integer> brackets, Consumer<List<String>> edit) {
    Words edited = step;
    for (int open : brackets) {
      List<String> cases = cases(edited, open);
      edit.accept(cases);
      String text = edited.text();
      edited =
          Words.of(
              text.substring(0, edited.all().get(open).end())
                  + String.join("|", cases).replace("||", "| |")
                  + text.substring(edited.all().get(edited.closing(open)).start()));
    }
    return edited.text();
  }

  /**
   * Returns the lists with one item more or fewer, or two neighbours exchanged, from this place on.
   */
  static List<List<String>> lists(List<String> items, int from, List<String> added) {
    List<List<String>> lists = new ArrayList<>();
    // An edit further right moves fewer names to other things.
    for (int at = items.size(); at >= from; at--) {
      for (String item : added) {
        lists.add(new ArrayList<>(items));
        lists.get(lists.size() - 1).add(at, item);
      }
      if (at < items.size()) {
        lists.add(new ArrayList<>(items));
        lists.get(lists.size() - 1).remove(at);
      }
      if (at + 1 < items.size()) {
        lists.add(new ArrayList<>(items));
        Collections.swap(lists.get(lists.size() - 1), at, at + 1);
      }
    }
    return lists;
  }

  /** Splits at the blanks that are outside all brackets. */
  private static List<String> spaced(Words words) {
    List<String> items = new ArrayList<>();
    int start = 0;
    for (int at = 1; at < words.all().size(); at++) {
      Words.Word word = words.all().get(at);
      Words.Word last = words.all().get(at - 1);
      boolean isInside = word.depth() > 0 || last.depth() > 0 || "([{".contains(last.text());
      if (!isInside && last.end() < word.start()) {
        items.add(words.text().substring(start, last.end()).strip());
        start = word.start();
      }
    }
    items.add(words.text().substring(start).strip());
    return items;
  }
}
