package proxima.neural.model;

import java.nio.file.Path;
import java.util.Locale;
import proxima.support.StandardFolders;

/** The architectures that a model file can hold. */
public enum ModelKind {
  GRAPH2TAC("Graph2Tac", 1),

  /**
   * Its files start at format 2, so that a release that knows only Graph2Tac asks to be upgraded.
   */
  TRANSFORMER("the transformer", 2);

  private final String title;
  final int format;

  ModelKind(String title, int format) {
    this.title = title;
    this.format = format;
  }

  /** Returns its name as it stands in a sentence. */
  public String title() {
    return title;
  }

  public Path shipped() {
    return StandardFolders.installed(this + ".pt");
  }

  /** Returns its name as a solver and as a value of {@code --architecture}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
