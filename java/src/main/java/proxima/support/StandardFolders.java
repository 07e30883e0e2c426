package proxima.support;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the user's cache and settings, and the installation's own files. */
public final class StandardFolders {
  private StandardFolders() {}

  public static Path cache(String name) {
    return inHome("XDG_CACHE_HOME", ".cache", name);
  }

  /**
   * Call this before writing to a folder. If that is in the cache, only the user can then reach it.
   */
  public static void protectCache(Path folder) throws IOException {
    if (folder.startsWith(cache(""))) {
      Folders.createPrivate(cache(""));
    }
  }

  public static Path setting(String name) {
    return inHome("XDG_CONFIG_HOME", ".config", name);
  }

  private static Path inHome(String variable, String usualFolder, String name) {
    String folder = System.getenv(variable);
    if (folder != null && folder.startsWith("/")) {
      return Path.of(folder, "proxima", name);
    }
    String home = System.getenv("HOME");
    boolean isSet = home != null && !home.isEmpty();
    return Path.of(isSet ? home : System.getProperty("user.home"), usualFolder, "proxima", name);
  }

  /** The archive of {@code make trainer} brings its own Java, and has no libtorch and no plugin. */
  public static boolean isTrainer() {
    return Files.isDirectory(installed("java"));
  }

  /**
   * Returns a path beside the running jar, unless the property {@code proxima.home} names another
   * folder.
   */
  public static Path installed(String name) {
    String home = System.getProperty("proxima.home");
    return home == null ? runningJar().resolveSibling(name) : Path.of(home, name);
  }

  /**
   * The code source would not do: on Java 21, a class from the class archive names the place where
   * the jar was when that archive was made.
   */
  public static Path runningJar() {
    String own = String.valueOf(StandardFolders.class.getResource("StandardFolders.class"));
    return Path.of(URI.create(own.replaceFirst("^jar:(.*)!/.*", "$1")));
  }
}
