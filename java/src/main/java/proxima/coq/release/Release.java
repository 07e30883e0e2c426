package proxima.coq.release;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The two families of releases. Rocq 9 renamed the programs and the variables of Coq 8, and split
 * the library {@code Coq} into {@code Corelib} and {@code Stdlib}.
 *
 * <p>The methods on names are static and take either family's, since one server answers both.
 */
public enum Release {
  COQ_8,
  ROCQ_9;

  /** Rocq 9 cut each of these libraries out of the one that it is mapped to. */
  private static final Map<String, String> CUT_FROM =
      Map.of(
          "BinNums.IntDef", "ZArith.BinInt",
          "BinNums.NatDef", "NArith.BinNat",
          "BinNums.PosDef", "PArith.BinPos");

  private static final List<String> STANDARD_PREFIXES = List.of("Coq", "Corelib", "Stdlib");

  /** Returns the family of a version as {@code --print-version} prints it. */
  public static Release of(String version) {
    return version.startsWith("8.") ? COQ_8 : ROCQ_9;
  }

  /**
   * Returns the family that comes first on the {@code PATH}. A switch of Rocq 9 need not have
   * {@code coqc}, and the system's {@code coqc} may then be another release.
   */
  public static Release onPath() {
    for (String folder : System.getenv().getOrDefault("PATH", "").split(":", -1)) {
      for (Release release : List.of(ROCQ_9, COQ_8)) {
        File program = new File(folder.isEmpty() ? "." : folder, release.compiler().get(0));
        if (program.isFile() && program.canExecute()) {
          return release;
        }
      }
    }
    return COQ_8;
  }

  public List<String> compiler() {
    return this == COQ_8 ? List.of("coqc") : List.of("rocq", "c");
  }

  public List<String> dependencyScanner() {
    return this == COQ_8 ? List.of("coqdep") : List.of("rocq", "dep");
  }

  public List<String> makefileGenerator() {
    return this == COQ_8 ? List.of("coq_makefile") : List.of("rocq", "makefile");
  }

  /** Returns the names of a project's file, from the one that this release prefers. */
  public List<String> projectFiles() {
    return this == COQ_8
        ? List.of("_CoqProject", "_RocqProject")
        : List.of("_RocqProject", "_CoqProject");
  }

  /**
   * Returns the compiler's arguments in a command of either family, or empty if it runs another
   * tool.
   */
  public static Optional<List<String>> compilerArguments(List<String> command) {
    String program = command.isEmpty() ? "" : new File(command.get(0)).getName();
    boolean isRocq =
        program.equals("rocq") && command.size() > 1 && command.get(1).matches("c|compile");
    return isRocq || program.matches("coqc(\\.opt)?")
        ? Optional.of(command.subList(isRocq ? 2 : 1, command.size()))
        : Optional.empty();
  }

  /** Returns the variable that names more folders of libraries. Rocq 9 warns of {@code COQPATH}. */
  public String pathVariable() {
    return this == COQ_8 ? "COQPATH" : "ROCQPATH";
  }

  /** Returns the folders that an environment adds, of which the first hides the others. */
  public List<String> libraryFolders(Map<String, String> environment) {
    List<String> folders = new ArrayList<>();
    for (String variable : this == COQ_8 ? List.of("COQPATH") : List.of("ROCQPATH", "COQPATH")) {
      folders.addAll(List.of(environment.getOrDefault(variable, "").split(":", -1)));
    }
    folders.removeIf(String::isEmpty);
    return folders;
  }

  /** Returns the logical name of the folder {@code theories} in Coq's installation. */
  public String corePrefix() {
    return this == COQ_8 ? "Coq" : "Corelib";
  }

  /** Returns what users of this release call the whole standard library. */
  public String standardPrefix() {
    return this == COQ_8 ? "Coq" : "Stdlib";
  }

  /**
   * Returns whether a library, a global or a tactic is in the prelude, which needs {@code -noinit}.
   */
  public static boolean isInPrelude(String name) {
    return name.startsWith("Coq.Init.") || name.startsWith("Corelib.Init.");
  }

  /** Returns whether a library, a global or a tactic is in the standard library. */
  public static boolean isStandard(String name) {
    return !withinStandard(name).isEmpty();
  }

  /**
   * Returns a name without the standard library's prefix, such as {@code Init.Logic:eq}. Outside
   * that library it returns the empty string.
   */
  public static String withinStandard(String name) {
    for (String prefix : STANDARD_PREFIXES) {
      if (name.startsWith(prefix) && name.startsWith(".", prefix.length())) {
        return name.substring(prefix.length() + 1);
      }
    }
    return "";
  }

  /**
   * Returns the standard library that held a global in Coq 8, as {@code ZArith.BinInt}, or empty.
   */
  public static String standardLibraryOf(String global) {
    String name = withinStandard(global);
    String library = name.substring(0, Math.max(0, name.indexOf(':')));
    return CUT_FROM.getOrDefault(library, library);
  }

  /**
   * Returns what a user may mean by a library's name or by a prefix. {@code Coq} and {@code Stdlib}
   * stand for the standard library in every release, so that one command serves all.
   */
  public static List<String> synonyms(String name) {
    for (String prefix : List.of("Coq", "Stdlib")) {
      if (name.equals(prefix) || name.startsWith(prefix + ".")) {
        return STANDARD_PREFIXES.stream().map(it -> it + name.substring(prefix.length())).toList();
      }
    }
    return List.of(name);
  }
}
