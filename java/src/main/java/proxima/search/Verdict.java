package proxima.search;

import java.util.List;

/**
 * The kernel's answer to a script.
 *
 * @param reason why it was refused
 * @param axioms the axioms and admitted lemmas that an accepted proof uses directly
 */
public record Verdict(boolean accepted, String reason, List<String> axioms) {}
