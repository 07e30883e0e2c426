package proxima.predict.premise.match;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.neural.ranker.Features;
import proxima.predict.premise.index.Premise;

/** A rule that matches, where it matches, and the features that its chance is computed from. */
public final class PremiseMatch {
  private static final double LOG_ODDS_SCALE = 8;

  public final Premise.Rule rule;

  /** This is the name of the hypothesis that it acts on, or empty for the conclusion. */
  public final String place;

  public final float[] features = new float[PremiseFeature.COUNT];

  /**
   * These hypotheses fill the premise's variables, by the number of the condition that each meets.
   */
  public final SortedMap<Integer, String> bindings = new TreeMap<>();

  boolean isUnderBinder;

  /** These are its odds whatever else matches. Its chance is their share. */
  public double odds;

  public double chance;

  PremiseMatch(Premise.Rule rule, String place) {
    this.rule = rule;
    this.place = place;
  }

  void set(PremiseFeature feature, double value) {
    features[feature.ordinal()] = (float) value;
  }

  void set(PremiseFeature feature, boolean holds) {
    set(feature, holds ? 1 : 0);
  }

  void count(PremiseFeature feature, double count) {
    set(feature, count == 0 ? 0 : Math.log(1 + count));
  }

  public boolean has(PremiseFeature feature) {
    return features[feature.ordinal()] != 0;
  }

  /** Returns what the learnt ranker is told of the match, beside its chance. */
  public Features details() {
    Features.Builder details = new Features.Builder();
    for (PremiseFeature feature : PremiseFeature.FOR_RANKER) {
      float value = features[feature.ordinal()];
      details.add(
          Features.of("premise", feature.name().hashCode()), value / (1 + Math.abs(value) / 2));
    }
    details.choice("use", rule.use().name());
    details.add("odds of the premise", Math.max(-LOG_ODDS_SCALE, Math.log(odds)) / LOG_ODDS_SCALE);
    return details.build();
  }

  public Tactic tactic(Argument premise) {
    String prefix = has(PremiseFeature.LEAVES_VARIABLES) ? "e" : "";
    StringBuilder template =
        new StringBuilder(
            switch (rule.use()) {
              case APPLY, FORWARD -> prefix + "apply $";
              case REWRITE -> (isUnderBinder ? "setoid_" : prefix) + "rewrite $";
              case REVERSE -> prefix + "rewrite <- $";
              case VIEW -> place.isEmpty() ? "apply/$" : "move/$";
            });
    List<Argument> arguments = new ArrayList<>(List.of(premise));
    template.append(bindings.isEmpty() ? "" : " with");
    bindings.forEach(
        (condition, hypothesis) -> {
          template.append(" (").append(condition).append(" := $)");
          arguments.add(new Argument.Hypothesis(hypothesis));
        });
    if (!place.isEmpty()) {
      template.append(" in $");
      arguments.add(new Argument.Hypothesis(place));
    }
    return Tactic.of(template.toString(), arguments);
  }
}
