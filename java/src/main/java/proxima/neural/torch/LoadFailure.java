package proxima.neural.torch;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a system that libtorch does not support from a broken installation. */
final class LoadFailure {
  /** These are Java's names for the systems that scripts/platform has a build for. */
  private static final List<String> SUPPORTED =
      List.of("Linux on amd64", "Mac OS X on aarch64", "Mac OS X on x86_64");

  private static final Pattern MISSING_VERSION =
      Pattern.compile("version .(GLIBC|GLIBCXX|CXXABI)_([0-9.]+). not found");

  private LoadFailure() {}

  /**
   * Words the loader's {@code message} for the user. {@code isBundled} says whether any build is
   * installed.
   */
  static IOException explain(String system, String message, boolean isBundled) {
    if (!SUPPORTED.contains(system)) {
      return new UnsupportedSystemException("there is no build of it for " + system);
    }
    if (!isBundled) {
      return new UnsupportedSystemException(
          "this installation has no build for "
              + system
              + "; to get one, install from git or from an archive for this system");
    }
    Matcher version = MISSING_VERSION.matcher(message);
    if (version.find()) {
      String needed = version.group(1) + "_" + version.group(2);
      return new UnsupportedSystemException(
          version.group(1).equals("GLIBC")
              ? "it needs glibc 2.35 or newer, and this system's lacks " + needed
              : "it needs a newer libstdc++, and this system's lacks " + needed);
    }
    if (message.contains("ld-linux") || message.contains("Error relocating")) {
      return new UnsupportedSystemException(
          "it needs glibc, and this system has another C library");
    }
    return new IOException("libtorch cannot load (" + message + "); install Proxima again");
  }
}
