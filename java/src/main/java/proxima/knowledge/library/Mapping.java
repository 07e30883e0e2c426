package proxima.knowledge.library;

import java.nio.file.Path;
import java.util.List;

/** A folder of libraries and the logical name that it stands for, which may be empty. */
public record Mapping(Kind kind, Path folder, String name) {
  public enum Kind {
    /** The user gave it with {@code -R}. */
    RECURSIVE,
    /** The user gave it with {@code -Q}. */
    QUALIFIED,
    /**
     * Coq finds it on its own: in the standard library, {@code user-contrib} or {@code COQPATH}.
     */
    INSTALLED
  }

  public List<String> flags() {
    return switch (kind) {
      case RECURSIVE -> List.of("-R", folder.toString(), name);
      case QUALIFIED -> List.of("-Q", folder.toString(), name);
      case INSTALLED -> List.of();
    };
  }
}
