package proxima.search;

/**
 * The sentences of another proof, which may suit this goal.
 *
 * @param theorem the one that they proved
 * @param likeness of the two theorems, which is about 1 if they differ in one name
 */
public record BorrowedScript(String theorem, String text, double likeness) {}
