package proxima.search.follow;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import proxima.coq.graph.GlobalName;
import proxima.coq.source.Source;
import proxima.coq.tactic.Words;
import proxima.script.Script.Step;
import proxima.search.Search;
import proxima.search.follow.Stepper.State;
import proxima.search.prover.Goal;

/** Proposes the cures for a break, each at its cost. */
final class Planner {
  /** A cure costs this much more for each sentence that lies between it and the break. */
  private static final double GOING_BACK = 0.8;

  private static final double FIRST_SEARCH = 2.6;
  private static final double EACH_TURN = 1;
  private static final int SENTENCES_BACK = 4;
  private static final int MOST_TURNS = 20;

  private static final int MOST_SIMILAR_NAMES = 25;
  private static final int MOST_NEARBY_NAMES = 300;
  private static final int MOST_BRIDGES = 25;

  /** Easy cases would make a wide split look like progress. */
  private static final int MOST_GOALS_OF_BRIDGE = 3;

  private static final List<String> CLOSERS =
      List.of("auto", "lia", "easy", "done", "ring", "congruence");
  private static final List<String> BRIDGES =
      List.of("intros", "intro", "simpl", "simpl in *", "subst", "symmetry");

  private final Follower.Tools tools;
  private final CureQueue queue;
  private final LineRunner runner;
  private final LineEdits edits;
  private final Goals goals;
  private final GoalSearches searches;
  private final @Nullable Function<Goal, @Nullable String> knownProof;
  private final boolean defines;
  private final Map<String, List<String>> similar = new HashMap<>();
  private final Map<String, String> knownRenames = new HashMap<>();
  private @Nullable List<String> globalNames;

  Planner(
      Follower.Tools tools,
      Task task,
      CureQueue queue,
      LineRunner runner,
      LineEdits edits,
      Goals goals) {
    this.tools = tools;
    this.queue = queue;
    this.runner = runner;
    this.edits = edits;
    this.goals = goals;
    searches = task.searches();
    knownProof = task.knownProof();
    defines = task.following().defines();
    task.following().renames().forEach(it -> knownRenames.putIfAbsent(it.old(), it.now()));
  }

  /** Other steps for a goal that is data would define another value. */
  private boolean mayEdit(State state) {
    return !defines || goals.isProposition(state);
  }

  private String error(Fault fault) {
    return runner.explain(fault);
  }

  /** The last resort is a search for the whole proof. */
  void anew(Cursor start, double cost) {
    Cursor first = start;
    while (first.next().kind() == Line.Kind.COMMAND) {
      first = requireNonNull(runner.step(first));
    }
    search(new Break(first, null, cost, null), first, 2.5, 0);
  }

  void plan(Break at) {
    Cursor cursor = at.cursor();
    Fault fault = at.fault();
    if (cursor.next().kind() == Line.Kind.END && !cursor.hasGoal()) {
      queue.offer(at, new Cure(0.5, () -> edits.insert(cursor, "Unshelve"), Cure.Kind.PREPARATION));
    }
    if (!cursor.hasGoal() && cursor.rest().get(cursor.blockEnd()).isMissingBrace()) {
      queue.offer(at, new Cure(0, () -> edits.closeBrace(cursor), Cure.Kind.PREPARATION));
    }
    if (fault != null && !fault.missing().isEmpty()) {
      String missing = fault.missing();
      String known = cursor.renames().getOrDefault(missing, knownRenames.get(missing));
      cures(cursor)
          .renamings(fault, missing, known == null ? List.of() : List.of(known), 0)
          .forEach(it -> queue.offer(at, it));
    }
    if (fault != null && !fault.missing().isEmpty() && mayEdit(fault.state())) {
      String missing = fault.missing();
      queue.later(
          at.cost() + 0.3,
          () ->
              cures(cursor)
                  .renamings(fault, missing, similarTo(missing), 0.4)
                  .forEach(it -> queue.offer(at, it)));
      queue.later(
          at.cost() + 2,
          () ->
              cures(cursor)
                  .renamings(
                      fault,
                      missing,
                      spelt(
                          missing,
                          NameGuesser.nearby(globalNames(), tools.library(), MOST_NEARBY_NAMES)),
                      2)
                  .forEach(it -> queue.offer(at, it)));
      queue.offer(
          at, new Cure(1, () -> edits.insert(cursor, "intros until " + missing), Cure.Kind.GUESS));
    }
    if (fault != null && mayEdit(fault.state())) {
      queue.later(
          at.cost() + 0.5,
          () ->
              cures(cursor)
                  .at(fault, goals.hypotheses(fault.state()))
                  .forEach(it -> queue.offer(at, it)));
      queue.later(at.cost() + 2.2, () -> otherLemmas(at, fault));
    }
    planAt(at, cursor, 0);
    queue.later(at.cost() + GOING_BACK + 1, () -> goBack(at));
    if (knownProof != null) {
      queue.offer(at, new Cure(0.3, () -> closingAsKnown(cursor), Cure.Kind.CLOSER));
    }
  }

  /**
   * Returns the cursor after another script's proof of the first goal, or null if there is none.
   */
  @Nullable Cursor closingAsKnown(Cursor cursor) {
    String script =
        knownProof != null && cursor.hasGoal() && mayEdit(cursor.state())
            ? knownProof.apply(goals.first(cursor.state()))
            : null;
    return script == null
        ? null
        : closing(cursor, edits.insertCase(cursor, Source.encode(script) + "."));
  }

  /** Plans the cures that keep the sentences as they are, at the break or at a cursor before it. */
  private void planAt(Break at, Cursor cursor, double distance) {
    if (!mayEdit(cursor.state())) {
      return;
    }
    List<Integer> ends = cursor.unitEnds();
    if (cursor.hasGoal()
        && cursor.next().kind() == Line.Kind.OPEN
        && cursor.next().isBullet()
        && ends.size() >= cursor.state().goals().size()) {
      matchCases(at, cursor, distance);
      return;
    }
    for (int i = cursor.hasGoal() ? 0 : Math.max(0, ends.size() - 1); i < ends.size(); i++) {
      int end = ends.get(i);
      double cost = cursor.hasGoal() ? 1.2 + 0.7 * Math.log(end) : 0.2;
      queue.offer(at, new Cure(distance + cost, () -> dropping(cursor, end), Cure.Kind.GUESS));
    }
    if (!cursor.hasGoal()) {
      return;
    }
    for (List<Line> sibling : cursor.siblings()) {
      queue.offer(
          at,
          new Cure(
              distance + 0.9,
              () -> closing(cursor, edits.insertBlock(cursor, sibling)),
              Cure.Kind.CLOSER));
    }
    boolean isExtra = cursor.next().endsBlock();
    for (String closer : CLOSERS) {
      queue.offer(
          at,
          new Cure(
              distance + (isExtra ? 0.5 : 1.7), () -> closing(cursor, closer), Cure.Kind.CLOSER));
    }
    for (String bridge : cursor.next().kind() == Line.Kind.TACTIC ? BRIDGES : List.<String>of()) {
      queue.offer(
          at, new Cure(distance + 1.9, () -> edits.insert(cursor, bridge), Cure.Kind.GUESS));
    }
    search(at, cursor, distance - (isExtra ? 1 : 0), 0);
  }

  /** No goal lacks a bullet, so a case has gone or the cases have another order. */
  private void matchCases(Break at, Cursor cursor, double distance) {
    List<Integer> ends = cursor.unitEnds();
    int spare = ends.size() - cursor.state().goals().size();
    for (int i = 0; i < ends.size(); i++) {
      int start = i == 0 ? 0 : ends.get(i - 1);
      int end = ends.get(i);
      if (i < spare) {
        queue.offer(
            at, new Cure(distance + 0.2, () -> edits.drop(cursor, 0, end, false), Cure.Kind.GUESS));
      }
      if (i > 0) {
        queue.offer(
            at,
            new Cure(
                distance + 0.8,
                () -> closed(edits.moveUp(cursor, start, end), end - start),
                Cure.Kind.PREPARATION));
      }
    }
  }

  /** Returns the cursor after this many lines, or null if one fails. */
  private @Nullable Cursor closed(Cursor from, int lines) {
    Cursor at = from;
    for (int left = lines; at != null && left > 0; left--) {
      at = runner.step(at);
    }
    return at;
  }

  /** Dropping several sentences is a cure only if the next one then runs. */
  private @Nullable Cursor dropping(Cursor cursor, int end) {
    Cursor shorter = edits.drop(cursor, 0, end, false);
    return end == 1 || !cursor.hasGoal() || runner.step(shorter) != null ? shorter : null;
  }

  /** The step that fails is often not the one to blame. */
  private void goBack(Break at) {
    List<Cursor> past =
        at.cursor().past().stream()
            .filter(
                it -> it.next().kind() == Line.Kind.TACTIC || it.next().kind() == Line.Kind.OPEN)
            .toList();
    for (int i = 0; i < Math.min(SENTENCES_BACK, past.size()); i++) {
      Cursor cursor = past.get(i);
      double distance = GOING_BACK * (i + 1);
      queue.later(at.cost() + distance + 1, () -> planAt(at, cursor, distance));
    }
    // A case may have come in before the block that fails.
    past.stream()
        .filter(
            it ->
                it.next().kind() == Line.Kind.OPEN
                    && it.waiting().size() < at.cursor().waiting().size())
        .findFirst()
        .ifPresent(it -> planAt(at, it, GOING_BACK));
    List<Cursor> ancestors =
        at.cursor().ancestors().stream().filter(it -> mayEdit(it.state())).toList();
    if (at.fault() != null && mayEdit(at.cursor().state())) {
      cures(at.cursor()).ofPatterns(2.2).forEach(it -> queue.offer(at, it));
    }
    for (int i = 0; i < ancestors.size(); i++) {
      Cursor cursor = ancestors.get(i);
      double distance = GOING_BACK * (1 + Math.log(1 + i));
      queue.later(
          at.cost() + distance + 1.5,
          () -> cures(cursor).ofPatterns(distance + 1.5).forEach(it -> queue.offer(at, it)));
      search(at, cursor, GOING_BACK * (1 + Math.sqrt(i)) + 0.3 * i, 0);
    }
  }

  private @Nullable Cursor closing(Cursor cursor, String tactic) {
    State first = cursor.state().on(cursor.state().goals().subList(0, 1));
    State after = runner.onAll(first, tactic, LineRunner.TRIAL_MILLIS).after();
    return after == null || !after.goals().isEmpty()
        ? null
        : closing(cursor, edits.insertCase(cursor, Source.encode(tactic) + "."));
  }

  /** Runs the lines that were inserted. Returns null if one fails. */
  private @Nullable Cursor closing(Cursor cursor, Cursor inserted) {
    return closed(inserted, inserted.rest().size() - cursor.rest().size());
  }

  private void search(Break at, Cursor cursor, double distance, int turn) {
    if (!mayEdit(cursor.state())) {
      return;
    }
    queue.later(
        at.cost() + distance + FIRST_SEARCH + EACH_TURN * turn,
        () -> {
          Goal goal = goals.first(cursor.state());
          if (searches.isElsewhere(goal)) {
            return;
          }
          Search.Resumable search = searches.after(turn, goal);
          String script = search.script();
          if (script != null) {
            queue.offer(
                at,
                new Cure(
                    distance + 1,
                    () -> closing(cursor, edits.insertCase(cursor, Source.encode(script) + ".")),
                    Cure.Kind.CLOSER));
          } else if (search.canGoOn() && turn < MOST_TURNS) {
            search(at, cursor, distance, turn + 1);
          }
          if (script == null && turn == 0 && cursor.next().kind() == Line.Kind.TACTIC) {
            bridges(at, cursor, search.firstSteps(), distance + 2);
          }
        });
  }

  /** A step that the search has found may lead to the author's next, or take its place. */
  private void bridges(Break at, Cursor cursor, List<String> steps, double cost) {
    for (int i = 0; i < Math.min(MOST_BRIDGES, steps.size()); i++) {
      String step = steps.get(i);
      double own = cost + 0.3 * Math.log(1 + i);
      queue.offer(at, new Cure(own, () -> narrow(edits.insert(cursor, step)), Cure.Kind.GUESS));
      queue.offer(
          at,
          new Cure(
              own + 0.3,
              () -> narrow(followed(edits.replace(cursor, Source.encode(step) + ".", false))),
              Cure.Kind.GUESS));
    }
    Fault fault = at.fault();
    if (fault != null
        && !fault.missing().isEmpty()
        && cursor.rest().size() == at.cursor().rest().size()) {
      List<String> names =
          steps.stream().flatMap(it -> Words.of(it).names().stream().skip(1)).toList();
      cures(cursor)
          .renamings(fault, fault.missing(), names, cost - 1)
          .forEach(it -> queue.offer(at, it));
    }
  }

  private @Nullable Cursor narrow(@Nullable Cursor bridged) {
    Cursor next = bridged == null ? null : runner.step(bridged);
    return bridged != null
            && next != null
            && next.openGoals() - bridged.openGoals() < MOST_GOALS_OF_BRIDGE
        ? bridged
        : null;
  }

  /** Any step can take another's place, so it counts only if the author's next one then runs. */
  private @Nullable Cursor followed(Cursor replaced) {
    Cursor next = runner.step(replaced);
    Cursor after = next == null ? null : runner.step(next);
    return next == null || after == null || after.state().goals().equals(next.state().goals())
        ? null
        : replaced;
  }

  /** A lemma that exists may have been deprecated, or have given its statement to another. */
  private void otherLemmas(Break at, Fault fault) {
    List<String> hypotheses = goals.hypotheses(fault.state());
    List<String> cited =
        fault.part().words().names().stream()
            .skip(1)
            .filter(it -> it.length() > 3 && !hypotheses.contains(it))
            .limit(2)
            .toList();
    for (String name :
        fault.missing().isEmpty() && fault.part() instanceof Step ? cited : List.<String>of()) {
      if (!tools.coq().spellings(GlobalName.label(name)).isEmpty()) {
        List<String> others = new ArrayList<>(spelt(name, List.of(GlobalName.label(name))));
        if (error(fault).contains("deprecated")) {
          Words.of(error(fault)).names().stream()
              .filter(it -> it.contains("_") || it.contains("."))
              .forEach(others::add);
        }
        similarTo(name).stream().limit(8).forEach(others::add);
        cures(at.cursor()).renamings(fault, name, others, 2.2).forEach(it -> queue.offer(at, it));
      }
    }
  }

  private List<String> globalNames() {
    if (globalNames == null) {
      globalNames = tools.coq().globals();
    }
    return globalNames;
  }

  private List<String> similarTo(String name) {
    return similar.computeIfAbsent(
        name,
        it ->
            spelt(
                name,
                tools.names().like(name, globalNames(), tools.library(), MOST_SIMILAR_NAMES)));
  }

  /** Coq gives no spelling for a tactic. */
  private List<String> spelt(String missing, List<String> labels) {
    return labels.stream()
        .flatMap(
            label ->
                tools.coq().spellings(label).isEmpty()
                    ? Stream.of(label)
                    : NameGuesser.likestFirst(missing, tools.coq().spellings(label)).stream())
        .toList();
  }

  private SentenceCures cures(Cursor cursor) {
    return new SentenceCures(cursor, tools.coq(), runner, edits);
  }
}
