package proxima.knowledge.library;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import proxima.knowledge.store.LibraryKey;

/**
 * A library on the load path. Either of its files may be missing.
 *
 * @param stem the path of its files, without an extension
 */
public record Library(String name, Path stem, Mapping mapping) {
  public Path vo() {
    return Path.of(stem + ".vo");
  }

  public LibraryKey key() throws IOException {
    return LibraryKey.of(name, vo());
  }

  public Path source() {
    return Path.of(stem + ".v");
  }

  /** Returns the best guess at how long a replay takes. */
  public long sourceBytes() {
    return source().toFile().length();
  }

  /** Returns its name without the last part. */
  public String qualifier() {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }

  public boolean isWithin(String prefix) {
    return name.equals(prefix) || name.startsWith(prefix + ".");
  }

  /** Returns the {@code -R} that an installed package was probably built with, and may rely on. */
  public Optional<Mapping> ownPackage() {
    if (mapping.kind() != Mapping.Kind.INSTALLED
        || !mapping.name().isEmpty()
        || qualifier().isEmpty()) {
      return Optional.empty();
    }
    String root = name.substring(0, name.indexOf('.'));
    return Optional.of(new Mapping(Mapping.Kind.RECURSIVE, mapping.folder().resolve(root), root));
  }
}
