package proxima.knn;

/**
 * How much a step gains by standing near the goal. Steps are numbered from the oldest: other
 * packages, then the goal's package, then its file.
 */
record Nearness(int packageStart, int fileStart, int end) {
  float of(int step) {
    double place =
        step >= fileStart
            ? Weights.sameFile() + Weights.samePackage()
            : step >= packageStart ? Weights.samePackage() : 0;
    double distance = step >= packageStart ? end - step : Double.POSITIVE_INFINITY;
    return (float) (place + Weights.nearness() / (1 + distance / Weights.halfway()));
  }
}
