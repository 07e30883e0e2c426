package proxima.neural.ranker;

/** How an output is compared with its target. */
enum Loss {
  /** The output is the logarithm of the odds that the target is 1. */
  LOGISTIC {
    @Override
    double of(double output, double target) {
      return Math.log1p(Math.exp(-Math.abs(output))) + Math.max(output, 0) - output * target;
    }

    @Override
    double slope(double output, double target) {
      return SparseNetwork.probability(output) - target;
    }
  },
  /** The output is the logarithm of the target's mean, so the rare slow run counts in full. */
  GAMMA {
    /** A single time-out would otherwise undo thousands of updates. */
    private static final double STEEPEST = 30;

    private static final double SCALE = 0.2;

    @Override
    double of(double output, double target) {
      return output + target * Math.exp(-output);
    }

    @Override
    double slope(double output, double target) {
      return SCALE * Math.max(-STEEPEST, 1 - target * Math.exp(-output));
    }
  };

  abstract double of(double output, double target);

  abstract double slope(double output, double target);
}
