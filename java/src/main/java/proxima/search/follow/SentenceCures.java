package proxima.search.follow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proxima.coq.source.Source;
import proxima.coq.tactic.Words;
import proxima.script.Clauses;
import proxima.script.Script;
import proxima.script.Script.Branches;
import proxima.script.Script.By;
import proxima.script.Script.Solve;
import proxima.script.Script.Step;
import proxima.script.Script.Try;

/** Proposes edits inside the sentence at a cursor. */
record SentenceCures(Cursor cursor, Stepper coq, LineRunner runner, LineEdits edits) {
  private static final int MOST_HYPOTHESES = 14;

  /** Proposes other names for one that the step cites, from the likeliest. */
  List<Cure> renamings(Fault fault, String old, List<String> names, double cost) {
    List<Cure> cures = new ArrayList<>();
    Line line = cursor.next();
    for (String name : names.stream().filter(it -> !it.equals(old)).distinct().toList()) {
      Supplier<@Nullable Cursor> edit =
          () -> {
            Stepper.Result trial =
                trial(fault, Words.of(fault.part().text()).rename(Map.of(old, name), 0));
            boolean lacksAnother =
                !trial.missing().isEmpty() && !List.of(old, name).contains(trial.missing());
            // Any constant can be unfolded where it does not occur.
            boolean isIdle =
                !names.get(0).equals(name)
                    && !fault.part().selectsGoals()
                    && trial.after() != null
                    && trial.after().goals().equals(fault.state().goals());
            if (isIdle || (trial.after() == null && !lacksAnother)) {
              return null;
            }
            String text =
                Source.encode(
                    Words.of(Source.decode(line.textOf(fault.part())))
                        .rename(Map.of(old, name), 0));
            Cursor renamed = edits.replace(cursor, line.with(fault.part(), text), true);
            return old.equals(fault.missing()) ? renamed.renaming(old, name) : renamed;
          };
      cures.add(new Cure(cost + 0.4 * Math.log(1 + cures.size()), edit, Cure.Kind.PREPARATION));
    }
    return cures;
  }

  /** Proposes the edits that need no search and no other lemma. */
  List<Cure> at(Fault fault, List<String> hypotheses) {
    List<Cure> cures = new ArrayList<>();
    Script part = fault.part();
    List<String> newest = new ArrayList<>(hypotheses);
    Collections.reverse(newest);
    newest = newest.subList(0, Math.min(MOST_HYPOTHESES, newest.size()));
    for (String name : part.words().names()) {
      if (name.equals(fault.missing())
          || (fault.missing().isEmpty() && hypotheses.contains(name))) {
        cures.addAll(renamings(fault, name, newest, name.equals(fault.missing()) ? 1 : 2));
      }
    }
    if (part instanceof Step step) {
      Words words = Words.of(step.text());
      replacing(fault, StepEdits.ofNames(step.clauses(), Set.copyOf(hypotheses)), 0.8, cures);
      replacing(fault, StepEdits.ofCases(words), 0.8, cures);
      replacing(fault, StepEdits.ofClauses(step.clauses()), 1.2, cures);
      replacing(fault, StepEdits.ofArguments(words), 1.6, cures);
      replacing(fault, StepEdits.withNewPremise(words), 2.2, cures);
      inByClause(step, cures);
    } else if (part instanceof Branches) {
      withOtherCases(part, fault.state().goals().size(), cures);
    }
    if (!fault.around().isEmpty()
        && fault.around().get(fault.around().size() - 1) instanceof Branches cases) {
      withOtherCases(cases, cases.children().size(), cures);
    }
    withoutPart(fault, cures);
    return cures;
  }

  /** Proposes other steps in place of the one that fails. */
  void replacing(Fault fault, List<String> steps, double cost, List<Cure> cures) {
    int rank = 0;
    for (String step : new LinkedHashSet<>(steps)) {
      Supplier<@Nullable Cursor> edit =
          () ->
              trial(fault, step).after() == null
                  ? null
                  : edits.replace(
                      cursor, cursor.next().with(fault.part(), Source.encode(step)), false);
      int lost = Math.max(0, fault.part().words().all().size() - Words.of(step).all().size());
      cures.add(new Cure(cost + 0.3 * Math.log(++rank) + 0.04 * lost, edit, Cure.Kind.GUESS));
    }
  }

  /** Proposes other names in the steps that run. A wrong name shows only at a later step. */
  List<Cure> ofPatterns(double cost) {
    List<Cure> cures = new ArrayList<>();
    for (Step step : cursor.next().script().steps()) {
      List<String> others = new ArrayList<>(StepEdits.ofNames(step.clauses(), Set.of()));
      others.addAll(StepEdits.ofCases(step.words()));
      others.forEach(
          it ->
              cures.add(
                  guess(
                      cost + 0.2 * Math.log(1 + cures.size()),
                      cursor.next().with(step, Source.encode(it)))));
    }
    return cures;
  }

  private Stepper.Result trial(Fault fault, String step) {
    return fault.part().selectsGoals()
        ? new Stepper.Result(fault.state(), "", "")
        : runner.onAll(fault.state(), step, LineRunner.TRIAL_MILLIS);
  }

  private Cure guess(double cost, String sentence) {
    return new Cure(cost, () -> edits.replace(cursor, sentence, false), Cure.Kind.GUESS);
  }

  private Cure preparation(double cost, String sentences) {
    return new Cure(cost, () -> edits.replace(cursor, sentences, true), Cure.Kind.PREPARATION);
  }

  /** The proof in {@code assert P by t} becomes a sentence, which can then be mended. */
  private void inByClause(Step step, List<Cure> cures) {
    Line line = cursor.next();
    Clauses clauses = step.clauses();
    if (clauses.has("by")
        && line.script() instanceof Step
        && List.of("assert", "have").contains(step.verb())) {
      String proof = step.verb().equals("have") ? "by %s." : "{ %s. }";
      cures.add(
          preparation(
              0.7,
              Source.encode(
                  clauses.without("by").text() + ". " + proof.formatted(clauses.get("by")))));
    }
  }

  /** A new case first gets a neighbour's script. */
  private void withOtherCases(Script branches, int goals, List<Cure> cures) {
    Line line = cursor.next();
    List<String> cases = branches.children().stream().map(line::textOf).toList();
    int more = goals - cases.size();
    List<List<String>> lists = new ArrayList<>();
    for (int at = cases.size(); at >= 0; at--) {
      if (more > 0) {
        for (String added :
            List.of(
                cases.get(Math.max(0, at - 1)),
                cases.get(Math.min(at, cases.size() - 1)),
                "idtac")) {
          lists.add(new ArrayList<>(cases));
          lists.get(lists.size() - 1).addAll(at, Collections.nCopies(more, added));
        }
      } else if (more < 0 && goals > 0 && at - more <= cases.size()) {
        lists.add(new ArrayList<>(cases));
        lists.get(lists.size() - 1).subList(at, at - more).clear();
      } else if (more == 0 && at + 1 < cases.size()) {
        lists.add(new ArrayList<>(cases));
        Collections.swap(lists.get(lists.size() - 1), at, at + 1);
      }
    }
    for (List<String> list : lists) {
      cures.add(
          guess(
              list.contains("idtac") || more == 0 ? 1.8 : 0.8,
              line.with(branches, "[" + String.join(" | ", list) + "]")));
    }
  }

  /** The goals that these edits leave are the later sentences' to close. */
  private void withoutPart(Fault fault, List<Cure> cures) {
    Line line = cursor.next();
    Script part = fault.part();
    List<Script> parts = fault.siblings();
    int place = fault.place();
    Script last = parts.get(parts.size() - 1);
    Script closing =
        Stream.concat(fault.around().stream(), Stream.of(part))
            .filter(it -> it instanceof By || it instanceof Solve)
            .findFirst()
            .orElse(null);
    if (closing != null && closing.children().size() == 1) {
      String body = line.textOf(closing.children().get(0));
      cures.add(preparation(0.6, line.with(closing, body)));
      if (closing instanceof By by) {
        cures.add(preparation(0.8, line.with(by, body + "; try " + by.closer().text())));
      }
    }
    if (place > 0) {
      int end = line.endOf(parts.get(place - 1));
      cures.add(guess(1.3, line.with(end, line.endOf(part), "")));
      cures.add(guess(1.8, line.with(end, line.endOf(last), "")));
      if (fault.around().size() == 1 && !fault.worksElsewhere() && !part.selectsGoals()) {
        cures.add(preparation(0.9, line.with(end, line.startOf(part), ". ")));
      }
    } else if (parts.size() > 1) {
      cures.add(guess(1.3, line.with(line.startOf(part), line.startOf(parts.get(1)), "")));
    }
    if (fault.worksElsewhere()) {
      for (Script tried : List.of(part, Script.then(parts.subList(place, parts.size())))) {
        int end = line.endOf(tried.parts().size() > 1 ? last : part);
        cures.add(
            guess(1.2, line.with(line.startOf(part), end, Source.encode(new Try(tried).text()))));
      }
    }
    // Without its script, a case is left open.
    for (int i = 0; i < fault.around().size(); i++) {
      if (fault.around().get(i) instanceof Branches) {
        cures.add(
            guess(
                2,
                line.with(
                    i + 1 < fault.around().size() ? fault.around().get(i + 1) : part, "idtac")));
      }
    }
  }
}
