package proxima.search.agenda;

import proxima.coq.tactic.Tactic;
import proxima.search.prover.Outcome;

/** What one search has learnt about a tactic. All goals on which it is offered share this. */
public final class TacticHistory {
  private final String text;
  private final String template;
  private final boolean hasArguments;
  private final TimePenalty own;
  private final TimePenalty ofTemplate;
  private boolean isUnreadable;

  TacticHistory(Tactic tactic, TimePenalty own, TimePenalty ofTemplate) {
    this.text = tactic.text();
    this.template = tactic.template().pattern();
    this.hasArguments = !tactic.arguments().isEmpty();
    this.own = own;
    this.ofTemplate = ofTemplate;
  }

  public String text() {
    return text;
  }

  public String template() {
    return template;
  }

  /** Returns whether Coq could not read the tactic, which then fails on every goal. */
  boolean isUnreadable() {
    return isUnreadable;
  }

  /** Takes the larger penalty: most uses of {@code apply} are quick, but one may never end. */
  double penalty() {
    return Math.max(own.cost(), ofTemplate.cost());
  }

  public void observe(Outcome outcome) {
    own.observe(outcome);
    ofTemplate.observe(outcome);
    isUnreadable =
        outcome instanceof Outcome.Failure failure && failure.kind() == Outcome.Kind.UNREADABLE;
  }

  boolean hasArguments() {
    return hasArguments;
  }
}
