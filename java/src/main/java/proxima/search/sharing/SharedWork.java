package proxima.search.sharing;

/** What the rounds and the workers of one call know of each other's searches. */
public record SharedWork(SolvedGoals solvedGoals, Claims claims) {
  public static SharedWork forJobs(int jobs) {
    return new SharedWork(new SolvedGoals(), jobs > 1 ? new Claims() : Claims.NONE);
  }

  public SharedWork of(int worker) {
    return new SharedWork(solvedGoals, claims.of(worker));
  }
}
