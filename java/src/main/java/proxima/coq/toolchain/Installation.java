package proxima.coq.toolchain;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import proxima.coq.release.Release;
import proxima.support.StandardFolders;

/** Where {@code make install} puts things under a prefix. */
public record Installation(Path prefix) {
  private static final Path JAR = Path.of("lib/coq-proxima/proxima.jar");

  /** Returns the installation that holds the running jar, wherever it has been moved. */
  public static Installation running() throws IOException {
    Path jar = StandardFolders.runningJar();
    if (!jar.endsWith(JAR)) {
      throw new IOException(
          jar + " is not part of an installation; run `make install` and use its bin/proxima");
    }
    return new Installation(jar.resolve("../../..").normalize());
  }

  public Path jar() {
    return prefix.resolve(JAR);
  }

  /** Returns the folder of the library {@code Proxima}. */
  public Path theory() {
    return prefix.resolve("lib/coq/user-contrib/Proxima");
  }

  /** Returns a text that differs between builds of Proxima, and for one build with another Coq. */
  public String build() throws IOException {
    return Files.size(jar()) + " " + Files.getLastModifiedTime(jar()) + " " + coqVersion();
  }

  /** Returns the version of Coq that the plugin was compiled against. */
  public String coqVersion() throws IOException {
    Path file = jar().resolveSibling("coq-version");
    if (!Files.isReadable(file)) {
      throw new IOException("there is no " + file + "; install Proxima again");
    }
    return Files.readString(file).strip();
  }

  /**
   * Returns the search paths of an environment, each with this installation first and only once.
   */
  public Map<String, String> searchPaths(Map<String, String> environment) throws IOException {
    Map<String, String> paths = new LinkedHashMap<>();
    paths.put(Release.of(coqVersion()).pathVariable(), "lib/coq/user-contrib");
    paths.put("OCAMLPATH", "lib");
    paths.put("PATH", "bin");
    paths.replaceAll(
        (name, folder) -> prepend(prefix.resolve(folder), environment.getOrDefault(name, "")));
    return paths;
  }

  private static String prepend(Path folder, String searchPath) {
    List<String> folders = new ArrayList<>();
    if (!searchPath.isEmpty()) {
      folders.addAll(List.of(searchPath.split(":", -1)));
    }
    folders.removeIf(folder.toString()::equals);
    folders.add(0, folder.toString());
    return String.join(":", folders);
  }
}
