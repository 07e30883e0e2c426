package proxima.search.agenda;

import org.jspecify.annotations.Nullable;
import proxima.coq.tactic.Tactic;
import proxima.neural.ranker.Features;
import proxima.search.prediction.Describer;
import proxima.search.prediction.Verb;
import proxima.search.prover.Outcome;

/** What one search has learnt about a tactic. All goals on which it is offered share this. */
public final class TacticHistory {
  private final Tactic tactic;
  private final String text;
  private final String verb;
  private final RunStatistics own;
  private final RunStatistics ofTemplate;
  private @Nullable Features features;
  private boolean isUnreadable;

  TacticHistory(Tactic tactic, RunStatistics own, RunStatistics ofTemplate) {
    this.tactic = tactic;
    this.text = tactic.text();
    this.verb = Verb.of(text);
    this.own = own;
    this.ofTemplate = ofTemplate;
  }

  Tactic tactic() {
    return tactic;
  }

  public String text() {
    return text;
  }

  public String template() {
    return tactic.template().pattern();
  }

  String verb() {
    return verb;
  }

  /** Returns whether Coq could not read the tactic, which then fails on every goal. */
  boolean isUnreadable() {
    return isUnreadable;
  }

  /** Takes the larger penalty: most uses of {@code apply} are quick, but one may never end. */
  double penalty() {
    return Math.max(own.penalty(), ofTemplate.penalty());
  }

  public void observe(Outcome outcome) {
    own.observe(outcome);
    ofTemplate.observe(outcome);
    isUnreadable =
        outcome instanceof Outcome.Failure failure && failure.kind() == Outcome.Kind.UNREADABLE;
  }

  boolean hasArguments() {
    return !tactic.arguments().isEmpty();
  }

  boolean sharesFirstArgument(TacticHistory other) {
    return hasArguments()
        && other.hasArguments()
        && tactic.arguments().get(0).text().equals(other.tactic.arguments().get(0).text());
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
