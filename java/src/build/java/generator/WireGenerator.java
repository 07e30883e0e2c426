package generator;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Set;

/**
 * Generates the Java or OCaml accessors of a Cap'n Proto schema.
 *
 * <p>Every offset and tag comes from {@code capnp compile -ocapnp}, which echoes the schema with
 * its layout in comments.
 */
public final class WireGenerator {
  private WireGenerator() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    try {
      if (arguments.length != 3 || !Set.of("java", "ocaml").contains(arguments[0])) {
        throw new Refusal("usage: generate-wire (java|ocaml) SCHEMA OUTDIR");
      }
      Schema schema = new Parser(layout(Path.of(arguments[1]))).parse();
      Path folder = Path.of(arguments[2]);
      if (arguments[0].equals("java")) {
        write(folder.resolve("proxima/coq/wire/Wire.java"), new JavaSource(schema).text());
      } else {
        write(folder.resolve("wire.ml"), new OCamlSource(schema).implementation());
        write(folder.resolve("wire.mli"), new OCamlSource(schema).signature());
      }
    } catch (Refusal refusal) {
      System.err.println("WireGenerator: " + refusal.getMessage());
      System.exit(1);
    }
  }

  private static String layout(Path schema) throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder("capnp", "compile", "-ocapnp", schema.getFileName().toString())
            .directory(schema.toAbsolutePath().resolveSibling("").toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    command.environment().remove("PWD"); // capnp warns when it is stale
    Process capnp;
    try {
      capnp = command.start();
    } catch (IOException e) {
      throw new Refusal("cannot run capnp (Debian's package is capnproto): " + e.getMessage());
    }
    String layout = new String(capnp.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (capnp.waitFor() != 0) {
      throw new Refusal("capnp refused " + schema + "; correct the error above");
    }
    return layout;
  }

  /** Leaves an unchanged file alone, so that nothing is recompiled for it. */
  private static void write(Path file, String text) throws IOException {
    if (Files.exists(file) && Files.readString(file).equals(text)) {
      return;
    }
    Files.createDirectories(file.toAbsolutePath().getParent());
    Path draft = Files.writeString(file.resolveSibling(file.getFileName() + ".tmp"), text);
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }
}
