package proxima.search.agenda;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import proxima.coq.tactic.Tactic;
import proxima.neural.ranker.Features;
import proxima.search.limits.Limits;
import proxima.search.prediction.Prediction;
import proxima.search.prediction.PredictorStage;
import proxima.search.prover.Goal;
import proxima.search.trace.Trace;

/**
 * Asks each stage at most once about each goal, and fills agendas with the answers. A goal with
 * existential variables can be first in several OR nodes, so its answers are kept.
 */
public final class PredictionCache {
  record Answer(TacticHistory[] tactics, float[] costs, float[] commitments, Features[] evidence) {}

  private final List<PredictorStage> stages;
  private final Limits limits;
  private final Trace trace;
  private final Map<Long, Answer> answers = new HashMap<>();
  private final Map<String, TacticHistory> tactics = new HashMap<>();
  private final Map<String, RunStatistics> templates = new HashMap<>();
  private int calls;
  private int offers;

  public PredictionCache(List<PredictorStage> stages, Limits limits, Trace trace) {
    this.stages = stages;
    this.limits = limits;
    this.trace = trace;
  }

  /** Returns how often a predictor has been asked. */
  public int calls() {
    return calls;
  }

  /**
   * Returns how many tactics the stages have put on agendas. They take most of the engine's memory.
   */
  public int offers() {
    return offers;
  }

  /** Returns the budget at which the agenda gets its next stage, or infinity after the last. */
  public double nextThreshold(Agenda agenda) {
    return agenda.stages() < stages.size()
        ? stages.get(agenda.stages()).threshold().getAsDouble() + agenda.surcharge()
        : Double.POSITIVE_INFINITY;
  }

  public void addNextStage(Agenda agenda, Goal goal) {
    PredictorStage stage = stages.get(agenda.stages());
    Answer answer = answers.get(key(agenda, goal));
    if (answer == null) {
      List<Prediction> predictions = stage.predictor().predict(goal);
      trace.predicted(goal, predictions);
      answer = pack(predictions);
      calls++;
      if (goal.mentions().length > 0) {
        answers.put(key(agenda, goal), answer);
      }
    }
    offers += answer.tactics.length;
    agenda.addStage(answer, stage.weight());
  }

  private long key(Agenda agenda, Goal goal) {
    return (long) goal.node() * stages.size() + agenda.stages();
  }

  private Answer pack(List<Prediction> predictions) {
    Answer answer =
        new Answer(
            new TacticHistory[predictions.size()],
            new float[predictions.size()],
            new float[predictions.size()],
            new Features[predictions.size()]);
    for (int i = 0; i < predictions.size(); i++) {
      answer.tactics[i] = history(predictions.get(i).tactic());
      answer.costs[i] = (float) predictions.get(i).cost();
      answer.commitments[i] = (float) predictions.get(i).commitment();
      answer.evidence[i] = predictions.get(i).evidence();
    }
    return answer;
  }

  private TacticHistory history(Tactic tactic) {
    String key = tactic.canonicalText();
    TacticHistory history = tactics.get(key);
    if (history == null) {
      RunStatistics ofTemplate =
          templates.computeIfAbsent(
              tactic.template().pattern(), unused -> new RunStatistics(limits));
      history = new TacticHistory(tactic, new RunStatistics(limits), ofTemplate);
      tactics.put(key, history);
    }
    return history;
  }
}
