package proxima.engine.llm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import proxima.engine.connection.CoqEnvironment;
import proxima.predict.prompt.AnswerScript;
import proxima.script.Script;
import proxima.search.follow.Drafts;
import proxima.search.follow.Gap;
import proxima.search.follow.Patience;
import proxima.search.limits.Deadline;

/** Finds the goal that each script of an answer is for, and hands it to the follower there. */
record AnswerReader(Drafts drafts, CoqEnvironment coq) {
  private static final int MOST_SCRIPTS = 16;

  /** An answer often shows a fragment or a first try beside its proof. */
  private static final int MOST_FOR_A_GOAL = 2;

  // The share of a script that runs on a goal is from 0 to 1, and these count beside it.
  private static final double WORTH_OF_LABEL = 0.8;
  private static final double WORTH_OF_ORDER = 0.02;

  private record Match(Gap target, String script, boolean isWhole, double score) {}

  /** {@code asked} are the open goals of the request. Returns false if there is no script. */
  boolean read(String answer, List<Gap> asked, Patience patience) {
    List<AnswerScript> scripts =
        AnswerScript.allIn(answer).stream().filter(it -> hasTactic(it.text())).toList();
    List<Match> matches = new ArrayList<>();
    for (int i = Math.max(0, scripts.size() - MOST_SCRIPTS); i < scripts.size(); i++) {
      matches.add(0, best(scripts.get(i), i + 1, asked, patience.end()));
    }
    matches.sort(Comparator.comparingDouble(it -> -it.score));
    Map<Integer, Integer> counts = new HashMap<>();
    matches.removeIf(
        it -> counts.merge(it.target.goal().node(), 1, Integer::sum) > MOST_FOR_A_GOAL);
    // A further request is about the last script for a goal, so that is the longest.
    matches.sort(Comparator.comparingInt(it -> it.isWhole ? 0 : it.script.length()));
    for (Match match : matches) {
      if (!drafts.isDone() && !drafts.hasProved(match.target)) {
        drafts.add(match.target, match.script, patience);
      }
    }
    drafts.combine(patience);
    return !scripts.isEmpty();
  }

  /** Prose can parse as calls of tactics, but not of those that exist. */
  private boolean hasTactic(String script) {
    List<String> steps =
        coq.parseProof(script).steps().stream().map(Script::text).distinct().toList();
    return !coq.readable(steps).isEmpty();
  }

  private Match best(AnswerScript script, int place, List<Gap> asked, Deadline deadline) {
    Match best = match(script, drafts.root(), AnswerScript.WHOLE, place, deadline);
    for (int i = 0; i < asked.size(); i++) {
      Match other = match(script, asked.get(i), i + 1, place, deadline);
      best = other.score > best.score ? other : best;
    }
    return best;
  }

  private Match match(AnswerScript script, Gap target, int number, int place, Deadline deadline) {
    double share = drafts.shareThatRuns(target, script.text(), deadline);
    double score =
        share
            + (script.goal() == number ? WORTH_OF_LABEL : 0)
            + (place == number ? WORTH_OF_ORDER : 0);
    return new Match(target, script.text(), share == 1, score);
  }
}
