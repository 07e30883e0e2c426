package proxima.neural.graph2tac;

import proxima.coq.graph.GlobalName;
import proxima.coq.release.Release;

/** Where a definition stands, as seen from a goal. Models store one weight for each value. */
public final class Proximity {
  public static final int OUT_OF_SCOPE = 0;
  public static final int IN_CONCLUSION = 1;
  public static final int IN_CONTEXT = 2;
  public static final int OTHER_PACKAGE = 3;
  public static final int SAME_PACKAGE = 4;
  public static final int SAME_FOLDER = 5;

  /**
   * The definition is in the goal's file and is no theorem. The values after this are for theorems,
   * by the logarithm of their distance.
   */
  public static final int SAME_FILE = 6;

  static final int VALUES = 16;

  private Proximity() {}

  /**
   * Returns the proximity of one library to another. The standard library's folders are as far
   * apart as packages.
   */
  public static int between(String library, String other) {
    if (library.equals(other)) {
      return SAME_FILE;
    }
    if (folderOf(library).equals(folderOf(other))) {
      return SAME_FOLDER;
    }
    String name = GlobalName.packageOf(library);
    boolean isShared = !Release.isStandard(library) && name.equals(GlobalName.packageOf(other));
    return isShared ? SAME_PACKAGE : OTHER_PACKAGE;
  }

  private static String folderOf(String library) {
    return library.substring(0, Math.max(0, library.lastIndexOf('.')));
  }

  /**
   * Returns the proximity of a theorem in the goal's own file. The one just above is at distance 1.
   */
  public static int ofTheorem(int distance) {
    int logarithm = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, distance) - 1);
    return Math.min(VALUES - 1, SAME_FILE + 1 + logarithm);
  }
}
