package proxima.search;

/** A tactic's text, held once for all the goals that it is predicted for. */
final class Tactic {
  final String text;
  final Template template;
  boolean unreadable;

  Tactic(String text, Template template) {
    this.text = text;
    this.template = template;
  }
}
