package proxima.search;

/** A tactic's text, held once for all the goals that it is predicted for. */
final class Tactic {
  final String text;
  boolean unreadable;
  private final Waste own;
  private final Waste ofTemplate;

  Tactic(String text, Waste own, Waste ofTemplate) {
    this.text = text;
    this.own = own;
    this.ofTemplate = ofTemplate;
  }

  /** Most uses of {@code apply} are quick, which must not excuse the one that never ends. */
  double surcharge() {
    return Math.max(own.surcharge(), ofTemplate.surcharge());
  }

  void observe(Outcome outcome) {
    own.observe(outcome);
    ofTemplate.observe(outcome);
  }
}
