package proxima.search.follow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import proxima.script.Script;
import proxima.script.ScriptPrinter;
import proxima.search.follow.Stepper.State;
import proxima.search.limits.Deadline;
import proxima.search.limits.Limits;
import proxima.search.prover.Goal;
import proxima.search.prover.Prover;
import proxima.search.prover.Verdict;

/**
 * Several scripts for one proof, none of which need be right. Each is followed to its end, with a
 * gap wherever it cannot be mended. The goals that one has closed are cures for the others, so two
 * scripts that fail in different cases make a proof. A later script may be for a gap alone.
 */
public final class Drafts {
  /** A script that loops must leave time for the others. */
  private static final int SENTENCE_MILLIS = 4000;

  /** A script and what has come of it. */
  private static final class Draft {
    final Gap target;
    final String text;
    List<Gap> gaps = List.of();

    /** These are the shapes of its goals that have a gap under them and no proof to try yet. */
    final Set<Long> wanted = new HashSet<>();

    Draft(Gap target, String text) {
      this.target = target;
      this.text = text;
    }
  }

  private final Follower.Tools tools;
  private final Prover prover;
  private final Gap root;
  private final Goals goals;
  private final GoalSearches searches;
  private final ProvedGoals proved;
  private final BestAttempt attempt;
  private final List<Draft> drafts = new ArrayList<>();
  private final Map<Integer, String> checked = new HashMap<>();
  private final Map<Integer, String> tidied = new HashMap<>();
  private @Nullable Follower author;
  private @Nullable Draft authors;
  private @Nullable Mend repaired;
  private @Nullable Script proof;
  private final Map<String, String> renames = new LinkedHashMap<>();
  private String refusal = "";

  /** The caller has a search of its own for {@code goal}. */
  public Drafts(Follower.Tools tools, Prover prover, Goal goal, Deadline deadline) {
    this.tools = tools;
    this.prover = prover;
    root = new Gap(goal, new State(0, List.of(goal.evar()), List.of()), "", "");
    goals = new Goals(tools.coq(), tools.reader());
    searches = new GoalSearches(tools.search(), deadline, goal.node());
    proved = new ProvedGoals(tools.reader());
    attempt = new BestAttempt(prover, goal);
  }

  /** Makes the proof that this follower mends the one to complete. It keeps its author's text. */
  public void repair(Follower follower) {
    author = follower;
  }

  /** Follows the author's script to its end. Returns no gaps if there is no such script. */
  public List<Gap> gapsOfAuthor(Patience patience) {
    if (author == null) {
      return List.of();
    }
    authors = new Draft(root, "");
    drafts.add(authors);
    follow(authors, patience);
    return gaps();
  }

  /** Returns the whole proof's goal, as a place for a script. */
  public Gap root() {
    return root;
  }

  public double shareThatRuns(Gap target, String script, Deadline deadline) {
    return follower(new Draft(target, script), new Patience(0, deadline, deadline)).shareThatRuns();
  }

  public void add(Gap target, String script, Patience patience) {
    Draft draft = new Draft(target, script);
    drafts.add(draft);
    follow(draft, patience);
  }

  /** Follows each script again for which another has since closed a goal. */
  public void combine(Patience patience) {
    while (!isDone() && !patience.end().hasPassed()) {
      Optional<Draft> helped =
          unfinished().stream().filter(it -> it.wanted.removeIf(proved::has)).findFirst();
      if (helped.isEmpty()) {
        return;
      }
      follow(helped.get(), patience);
    }
  }

  /** Follows all scripts again, and the searches at their gaps go on where they paused. */
  public void improve(Patience patience) {
    for (Draft draft : unfinished()) {
      if (mayImprove(draft) && !isDone() && !patience.end().hasPassed()) {
        follow(draft, patience);
        combine(patience);
      }
    }
  }

  public boolean mayImprove() {
    return unfinished().stream().anyMatch(this::mayImprove);
  }

  /** The author's script has a follower of its own. */
  private boolean mayImprove(Draft draft) {
    return draft != authors && !hasProved(draft.target);
  }

  public boolean hasProved(Gap target) {
    return proved.has(target.goal().shape());
  }

  public boolean isDone() {
    return author == null ? proof != null : repaired != null;
  }

  /** Coq has accepted this proof of the root. */
  public Optional<Script> proof() {
    return Optional.ofNullable(proof);
  }

  /** Coq has replayed this tactic, which closes some cases of the root and admits the others. */
  public Optional<String> attempt() {
    return attempt.text();
  }

  public Optional<Mend> repaired() {
    return Optional.ofNullable(repaired);
  }

  /** Returns what the newest script for the root still lacks, with the scripts for its gaps. */
  public List<Gap> gaps() {
    Map<Long, Gap> distinct = new LinkedHashMap<>();
    addGaps(root, -1, distinct);
    return List.copyOf(distinct.values());
  }

  /** Returns the missing names that were replaced on the way to the gaps, perhaps wrongly. */
  public Map<String, String> renames() {
    return Collections.unmodifiableMap(renames);
  }

  private void addGaps(Gap gap, int after, Map<Long, Gap> into) {
    for (int place = drafts.size() - 1; place > after; place--) {
      if (drafts.get(place).target.goal().shape() == gap.goal().shape()) {
        for (Gap inner : drafts.get(place).gaps) {
          addGaps(inner, place, into);
        }
        return;
      }
    }
    into.putIfAbsent(gap.goal().shape(), gap);
  }

  /** Returns them from the newest, as those are for the gaps of the older. */
  private List<Draft> unfinished() {
    return drafts.stream()
        .filter(it -> !it.gaps.isEmpty())
        .sorted(Comparator.comparingInt(it -> -drafts.indexOf(it)))
        .toList();
  }

  private Follower follower(Draft draft, Patience patience) {
    if (author != null && draft == authors) {
      return author.again(this::tidiedProof, patience);
    }
    Task task =
        new Task(
            Task.onOneGoal(draft.target.state().goals().get(0), draft.text),
            draft.target.state(),
            it -> accept(draft.target, it),
            searches,
            this::checkedProof,
            SENTENCE_MILLIS);
    return new Follower(tools, task, patience.end(), patience.mending());
  }

  private void follow(Draft draft, Patience patience) {
    refusal = "";
    Follower follower = follower(draft, patience);
    Mend mend = follower.mendAroundGaps(patience.atBreak());
    draft.wanted.add(draft.target.goal().shape());
    if (follower.hasProved()) {
      draft.gaps = List.of();
      repaired = draft == authors ? mend : repaired;
    } else if (patience.end().hasPassed() || mend.gaps().isEmpty()) {
      Gap whole = new Gap(draft.target.goal(), draft.target.state(), "", refusal);
      draft.gaps = draft.gaps.isEmpty() ? List.of(whole) : draft.gaps;
    } else {
      draft.gaps = mend.gaps();
      renames.putAll(mend.renames());
      keepParts(draft, mend);
    }
    draft.wanted.removeIf(proved::has);
  }

  private void keepParts(Draft draft, Mend mend) {
    List<State> open = new ArrayList<>(mend.gaps().stream().map(Gap::state).toList());
    Map<State, SentenceTree> closed = new LinkedHashMap<>();
    Optional<SentenceTree> tree = mend.tree();
    tree.ifPresent(it -> it.sort(closed::put, open));
    // A part of the author's would come back without its layout.
    if (draft != authors) {
      closed.forEach((state, part) -> proved.add(goals.first(state), part::script));
    }
    if (author == null && draft.target.equals(root)) {
      tree.ifPresent(it -> attempt.offer(it.script(), closed.size(), mend.gaps()));
    }
    open.forEach(it -> draft.wanted.add(goals.first(it).shape()));
  }

  private boolean accept(Gap target, Mend mend) {
    for (Script script : List.of(mend.asTactic(), mend.inOrder())) {
      if (isAccepted(target.goal(), script)) {
        proved.remove(target.goal());
        proved.add(target.goal(), () -> script);
        proof = target.goal().node() == root.goal().node() ? script : proof;
        return true;
      }
    }
    return false;
  }

  private boolean isAccepted(Goal goal, Script script) {
    Verdict verdict = prover.check(goal, ScriptPrinter.print(script), Limits.DEFAULT.checkMillis());
    if (verdict instanceof Verdict.Refused refused && refusal.isEmpty()) {
      refusal = refused.reason();
    }
    return verdict.isAccepted();
  }

  private Optional<Script> acceptedProof(Goal goal) {
    return proved.scripts(goal).stream().filter(it -> isAccepted(goal, it)).findFirst();
  }

  private @Nullable String checkedProof(Goal goal) {
    return checked.computeIfAbsent(
        goal.node(), unused -> acceptedProof(goal).map(Script::text).orElse(null));
  }

  /** What goes into the author's text is not tidied later. */
  private @Nullable String tidiedProof(Goal goal) {
    return tidied.computeIfAbsent(
        goal.node(),
        unused -> acceptedProof(goal).map(it -> searches.tidied(goal, it)).orElse(null));
  }
}
