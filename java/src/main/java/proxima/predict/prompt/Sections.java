package proxima.predict.prompt;

/** Lays out the parts of a prompt. */
public final class Sections {
  private static final String CUT = "\n[...]\n";

  private Sections() {}

  /** Returns nothing if there is no code. No text inside the code can end its fence. */
  public static String of(String heading, String code) {
    String fence = "```";
    while (code.contains(fence)) {
      fence += "`";
    }
    return code.isBlank()
        ? ""
        : heading + ":\n" + fence + "coq\n" + code.strip() + "\n" + fence + "\n\n";
  }

  /** Leaves out the middle of a text that is too long. */
  public static String clipped(String text, int characters) {
    int kept = Math.max(0, characters - CUT.length());
    return text.length() <= characters
        ? text
        : text.substring(0, kept / 3) + CUT + text.substring(text.length() - kept + kept / 3);
  }
}
