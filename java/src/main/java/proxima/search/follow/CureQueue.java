package proxima.search.follow;

/** Where the cures of all breaks wait, by their cost. */
interface CureQueue {
  void offer(Break at, Cure cure);

  /** Puts off work that finds more cures, until nothing cheaper is left. */
  void later(double cost, Runnable work);
}
