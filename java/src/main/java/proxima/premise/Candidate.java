package proxima.premise;

/** A rule that matches, and where. */
final class Candidate {
  final Premise.Rule rule;

  /** The name of the hypothesis that it acts on, or empty for the conclusion. */
  final String place;

  final float[] clues = new float[Clue.COUNT];

  /** What must follow the premise's name to fill its variables, such as {@code with (1 := H)}. */
  String binding = "";

  double chance;

  Candidate(Premise.Rule rule, String place) {
    this.rule = rule;
    this.place = place;
  }

  void set(Clue clue, double value) {
    clues[clue.ordinal()] = (float) value;
  }

  void set(Clue clue, boolean holds) {
    set(clue, holds ? 1 : 0);
  }

  void count(Clue clue, double count) {
    set(clue, count == 0 ? 0 : Math.log(1 + count));
  }

  boolean has(Clue clue) {
    return clues[clue.ordinal()] != 0;
  }

  String tactic(String premise) {
    String existential = has(Clue.LEAVES_VARIABLES) ? "e" : "";
    String verb =
        switch (rule.use()) {
          case APPLY, FORWARD -> existential + "apply ";
          case REWRITE -> existential + "rewrite ";
          case REVERSE -> existential + "rewrite <- ";
          case VIEW -> place.isEmpty() ? "apply/" : "move/";
        };
    return verb + premise + binding + (place.isEmpty() ? "" : " in " + place);
  }
}
