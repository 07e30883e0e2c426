package proxima.predict.knn;

/**
 * How much a step gains by standing near the goal. Steps are numbered from the oldest: other
 * packages, then the goal's package, then its file.
 */
record RecencyBonus(int packageStart, int fileStart, int end) {
  float of(int step) {
    double place =
        step >= fileStart
            ? KnnWeights.SAME_FILE + KnnWeights.SAME_PACKAGE
            : step >= packageStart ? KnnWeights.SAME_PACKAGE : 0;
    double distance = step >= packageStart ? end - step : Double.POSITIVE_INFINITY;
    return (float) (place + KnnWeights.JUST_ABOVE / (1 + distance / KnnWeights.HALFWAY));
  }
}
