package proxima.knn;

/**
 * How much a step gains by standing near the goal. Steps are numbered from the oldest: other
 * packages, then the goal's package, then its file.
 */
record Nearness(int packageStart, int fileStart, int end) {
  float of(int step) {
    double place =
        step >= fileStart
            ? Weights.SAME_FILE + Weights.SAME_PACKAGE
            : step >= packageStart ? Weights.SAME_PACKAGE : 0;
    double distance = step >= packageStart ? end - step : Double.POSITIVE_INFINITY;
    return (float) (place + Weights.JUST_ABOVE / (1 + distance / Weights.HALFWAY));
  }
}
