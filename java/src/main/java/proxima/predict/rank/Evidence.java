package proxima.predict.rank;

/** One fact about a candidate that bears on its cost. A plain yes has the amount 1. */
public record Evidence(Signal signal, double amount) {}
