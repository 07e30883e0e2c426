package proxima.search.agenda;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import org.jspecify.annotations.Nullable;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.coq.tactic.Words;
import proxima.neural.ranker.Features;
import proxima.search.prediction.Describer;
import proxima.search.prover.Outcome;

/** What one search has learnt about a tactic. All goals on which it is offered share this. */
public final class TacticHistory {
  static final int NO_SUBJECT = 0;

  private final Tactic tactic;
  private final String text;
  private final int verb;
  private final int subject;
  private final RunStatistics own;
  private final RunStatistics ofTemplate;
  private @Nullable Features features;
  private boolean isUnreadable;

  /** This has the tactic's last outcome on each conclusion, and in each context. */
  private @Nullable Int2ObjectOpenHashMap<String> outcomes;

  TacticHistory(Tactic tactic, RunStatistics own, RunStatistics ofTemplate) {
    this.tactic = tactic;
    this.text = tactic.text();
    verb = Words.verb(text).hashCode();
    subject = subjectOf(tactic);
    this.own = own;
    this.ofTemplate = ofTemplate;
  }

  private static int subjectOf(Tactic tactic) {
    for (Argument argument : tactic.arguments()) {
      if (!(argument instanceof Argument.NewName)) {
        return argument.text().hashCode();
      }
    }
    return NO_SUBJECT;
  }

  public Tactic tactic() {
    return tactic;
  }

  public String text() {
    return text;
  }

  public String template() {
    return tactic.template().pattern();
  }

  /** Returns the hash of its {@link Verb}. */
  int verb() {
    return verb;
  }

  /** Returns the hash of the first lemma, hypothesis or term that it names. */
  int subject() {
    return subject;
  }

  /** Returns whether Coq could not read the tactic, which then fails on every goal. */
  boolean isUnreadable() {
    return isUnreadable;
  }

  /** Takes the larger penalty: most uses of {@code apply} are quick, but one may never end. */
  double penalty() {
    return Math.max(own.penalty(), ofTemplate.penalty());
  }

  void observe(Outcome outcome) {
    own.observe(outcome);
    ofTemplate.observe(outcome);
    isUnreadable =
        outcome instanceof Outcome.Failure failure && failure.kind() == Outcome.Kind.UNREADABLE;
  }

  /** Notes that it is the first step of a goal's proof. */
  public void ledToProof() {
    own.ledToProof();
    ofTemplate.ledToProof();
  }

  /** Keeps the outcome under the hash of a part of its goal. */
  void remember(int part, Outcome outcome) {
    if (outcomes == null) {
      outcomes = new Int2ObjectOpenHashMap<>(2);
    }
    outcomes.put(
        part,
        outcome instanceof Outcome.Failure failure
            ? failure.kind().name()
            : ((Outcome.Success) outcome).goals().isEmpty() ? "CLOSED" : "WORKED");
  }

  void describeOutcome(String name, int part, Features.Builder into) {
    String outcome = outcomes == null ? null : outcomes.get(part);
    if (outcome != null) {
      into.choice(name, outcome);
    }
  }

  boolean hasArguments() {
    return !tactic.arguments().isEmpty();
  }

  Features features(Describer describer) {
    if (features == null) {
      features = describer.tactic(tactic);
    }
    return features;
  }

  void describeRuns(Features.Builder into) {
    own.describe("runs of the tactic", into);
    if (hasArguments()) {
      ofTemplate.describe("runs of the template", into);
    }
  }
}
