package proxima.search.limits;

/**
 * The tuned numbers of the search. Those that are costs are on the scale that {@code Cost}
 * describes, and times are amounts of work, as in {@link Deadline}. {@link TimeShare} has the times
 * of the later phases.
 *
 * @param stepCost added to every step, so that a run of near-certain steps does not go on for free
 * @param subgoalCost added for each subgoal after the first, since each gets the whole budget left
 * @param evarCost added to a step that leaves goals which share a new existential variable, as most
 *     tactics then succeed with a wrong value for it
 * @param boundIncrement the least that the bound grows by. Tactics are not run again, so an
 *     iteration is cheap, and a small increment keeps the order close to Dijkstra's.
 * @param renormalisation from 0 to 1: how much of the probability of a goal's failed tactics passes
 *     to its others. Not all, for a goal on which the likely tactics fail is often a bad goal.
 * @param leastMass the probability that is taken to remain however many tactics fail, which bounds
 *     that discount
 * @param timePenalty an untried tactic costs {@code timePenalty * ln(1 + mean / freeMillis)} more,
 *     for the mean time that it or its template has spent without closing a goal
 * @param freeMillis the time under which a tactic is about as good as free
 * @param tacticMillis the time for one tactic in a search that gives no later runs. Few that
 *     succeed need more, and time-outs are the main waste of a short search.
 * @param tacticShare the share of a longer search's time that one tactic gets instead
 * @param maxTacticMillis the most that this comes to
 * @param firstRunMillis the least time for a first run, where there are later ones
 * @param patienceCost what a tactic costs more for each time that it has run out of time
 * @param patienceFactor how many times as long its next run may take
 * @param maxPatienceMillis the most that this comes to, since a search reports no progress
 *     meanwhile
 * @param patienceShare the share of the search's time that all runs may take beyond {@code
 *     tacticMillis}
 * @param batchSize the most tactics in one round trip. More would save little, and would run before
 *     the first of them has shown that its template is slow.
 * @param maxGoals bounds memory: the goals in the graph, and the goal states that Coq keeps
 * @param maxOffers bounds the engine's memory: the tactics on all agendas
 * @param maxDepth bounds the stack of the walk
 * @param maxSteps bounds a script, which shared subproofs could make exponentially long
 * @param checkMillis the least time for replaying a proof
 * @param checkShare the share of the time left that a replay gets if that is more. The rest is for
 *     finding another proof, in case the kernel's check does not end.
 * @param suggestMillis the tactics' time after which {@code Suggest} starts no further batch
 * @param stuckGoals how many goals a failure shows
 */
public record Limits(
    double stepCost,
    double subgoalCost,
    double evarCost,
    double boundIncrement,
    double renormalisation,
    double leastMass,
    double timePenalty,
    double freeMillis,
    int tacticMillis,
    double tacticShare,
    int maxTacticMillis,
    int firstRunMillis,
    double patienceCost,
    int patienceFactor,
    int maxPatienceMillis,
    double patienceShare,
    int batchSize,
    int maxGoals,
    int maxOffers,
    int maxDepth,
    int maxSteps,
    int checkMillis,
    double checkShare,
    int suggestMillis,
    int stuckGoals) {

  public static final Limits DEFAULT =
      new Limits(
          /* stepCost= */ 0.25,
          /* subgoalCost= */ 0.15,
          /* evarCost= */ 0.7,
          /* boundIncrement= */ 0.3,
          /* renormalisation= */ 0.5,
          /* leastMass= */ 0.05,
          /* timePenalty= */ 0.9,
          /* freeMillis= */ 5,
          /* tacticMillis= */ 150,
          /* tacticShare= */ 0.015,
          /* maxTacticMillis= */ 2_000,
          /* firstRunMillis= */ 25,
          /* patienceCost= */ 2.8,
          /* patienceFactor= */ 5,
          /* maxPatienceMillis= */ 3_000,
          /* patienceShare= */ 0.2,
          /* batchSize= */ 8,
          /* maxGoals= */ Integer.getInteger("proxima.goals", 20_000),
          /* maxOffers= */ 600_000,
          /* maxDepth= */ 100,
          /* maxSteps= */ 500,
          /* checkMillis= */ 5_000,
          /* checkShare= */ 0.8,
          /* suggestMillis= */ 2_000,
          /* stuckGoals= */ 3);

  public int tacticMillisWithin(long searchMillis) {
    return (int) Math.max(tacticMillis, Math.min(maxTacticMillis, tacticShare * searchMillis));
  }

  public int checkMillisWithin(long millisLeft) {
    return (int) Math.max(checkMillis, checkShare * millisLeft);
  }
}
