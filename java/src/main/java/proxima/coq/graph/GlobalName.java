package proxima.coq.graph;

/** The parts of a global name, which the plugin writes as {@code Library.Path:Module.label}. */
public final class GlobalName {
  private GlobalName() {}

  /** Tells a global's name from a hypothesis's, which has no library in it. */
  public static boolean isGlobal(String name) {
    return name.indexOf(':') >= 0;
  }

  /** Returns the last part, which survives a functor's application and an {@code Include}. */
  public static String label(String name) {
    int start = name.length();
    while (start > 0 && name.charAt(start - 1) != '.' && name.charAt(start - 1) != ':') {
      start--;
    }
    return name.substring(start);
  }

  /**
   * Returns whether Coq made the name up, as it does for {@code Goal}. A script that cites such a
   * name breaks at the next edit.
   */
  public static boolean isMadeUp(String label) {
    return label.startsWith("Unnamed_thm");
  }

  /** Returns the modules and the label, which do not depend on what the file is called. */
  public static String inLibrary(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  /** Returns the label after its modules, or after its file if it is in none. */
  public static String qualified(String name) {
    String inner = inLibrary(name);
    return inner.contains(".") ? inner : label(name.substring(0, name.indexOf(':'))) + "." + inner;
  }

  /** Returns the name as a user writes it. */
  public static String written(String name) {
    return name.replace(':', '.');
  }

  /**
   * Returns the first part of a library's name or a global's: {@code Coq} for {@code
   * Coq.Lists.List}.
   */
  public static String packageOf(String name) {
    int end = 0;
    while (end < name.length() && name.charAt(end) != '.' && name.charAt(end) != ':') {
      end++;
    }
    return name.substring(0, end);
  }

  /** Returns whether two libraries or globals belong to one package. */
  public static boolean inSamePackage(String name, String other) {
    return packageOf(name).equals(packageOf(other));
  }

  /**
   * Returns whether a global can only be written with its file's name, as a {@code Local} one can.
   */
  public static boolean needsItsFile(String name, String spelling) {
    return isGlobal(name) && spelling.endsWith("." + inLibrary(name));
  }
}
