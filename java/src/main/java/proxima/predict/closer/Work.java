package proxima.predict.closer;

/** Counts the closer's steps, so that it stops at the same point on every machine. */
final class Work {
  private long steps;

  void spend(int more) {
    steps += more;
  }

  long steps() {
    return steps;
  }
}
