package proxima.neural.model;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a model says about itself, as Java properties: its kind, its shape and its provenance. */
public final class Manifest {
  private static final String PROVENANCE = "provenance.";

  private final ModelKind kind;
  private final Properties properties;

  private Manifest(ModelKind kind, Properties properties) {
    this.kind = kind;
    this.properties = properties;
  }

  public static Manifest of(ModelKind kind, Map<String, String> provenance) {
    Manifest manifest = new Manifest(kind, new Properties());
    provenance.forEach((key, value) -> manifest.put(PROVENANCE + key, value));
    return manifest.put("format", kind.format).put("architecture", kind);
  }

  /** Throws an exception whose message goes on from the file's name. */
  static Manifest read(byte[] text) throws IOException {
    try {
      Properties properties = new Properties();
      properties.load(new ByteArrayInputStream(text));
      String name = properties.getProperty("architecture", ModelKind.GRAPH2TAC.toString());
      Optional<ModelKind> kind =
          Stream.of(ModelKind.values()).filter(it -> it.toString().equals(name)).findFirst();
      if (kind.isEmpty()) {
        throw new IOException("has the unknown architecture " + name + "; upgrade Proxima");
      }
      Manifest manifest = new Manifest(kind.get(), properties);
      if (manifest.number("format") > kind.get().format) {
        throw new IOException(
            "is a model of format %d, and this Proxima reads up to %d; upgrade Proxima"
                .formatted(manifest.number("format"), kind.get().format));
      }
      return manifest;
    } catch (IllegalArgumentException e) {
      throw new IOException(damage(e), e);
    }
  }

  static String damage(RuntimeException cause) {
    return "has a damaged manifest (" + cause.getMessage() + "); copy or train it again";
  }

  String write() throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    properties.store(text, null);
    // The comment is the time of day, which would make equal models differ.
    return text.toString(StandardCharsets.US_ASCII)
        .lines()
        .filter(line -> !line.startsWith("#"))
        .sorted()
        .collect(Collectors.joining("\n", "", "\n"));
  }

  public ModelKind kind() {
    return kind;
  }

  public Manifest put(String key, Object value) {
    properties.setProperty(key, value.toString());
    return this;
  }

  public String text(String key) {
    return properties.getProperty(key, "");
  }

  public int number(String key) {
    return Integer.parseInt(text(key));
  }

  public String provenance(String key) {
    return text(PROVENANCE + key);
  }

  /** Returns the libraries whose proofs the model has learnt from. */
  public Set<String> libraries() {
    Set<String> names = new TreeSet<>(List.of(provenance("libraries").split(" ", -1)));
    names.remove("");
    return names;
  }
}
