package proxima.knn;

/** Something to write in a hole, and what it adds to the step's score. */
record Choice(String text, double score) {}
