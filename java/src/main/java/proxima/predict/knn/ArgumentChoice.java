package proxima.predict.knn;

/** Something to write in a hole, and what it adds to the step's score. */
record ArgumentChoice(String text, double score) {}
