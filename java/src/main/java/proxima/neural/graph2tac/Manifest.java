package proxima.neural.graph2tac;

import proxima.coq.step.BaseTactic;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import proxima.neural.graph2tac.Architecture.Variant;

/** What a model says of itself, as Java properties. */
public record Manifest(
    Architecture architecture, List<BaseTactic> tactics, SortedMap<String, String> provenance) {
  static final int FORMAT = 1;
  private static final String PROVENANCE = "provenance.";

  String write() throws IOException {
    Properties properties = new Properties();
    properties.setProperty("format", "" + FORMAT);
    properties.setProperty("variant", architecture.variant().toString());
    properties.setProperty("width", "" + architecture.width());
    properties.setProperty("hops", "" + architecture.hops());
    properties.setProperty("focus", "" + architecture.isFocused());
    properties.setProperty("nearness", "" + architecture.knowsProximity());
    properties.setProperty("tactics", "" + tactics.size());
    for (int i = 0; i < tactics.size(); i++) {
      BaseTactic tactic = tactics.get(i);
      properties.setProperty(
          "tactic." + i, tactic.arity() + " " + tactic.introduces() + " " + tactic.pattern());
    }
    provenance.forEach((key, value) -> properties.setProperty(PROVENANCE + key, value));
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    properties.store(text, null);
    // The comment is the time of day.
    return text.toString(StandardCharsets.US_ASCII)
        .lines()
        .filter(line -> !line.startsWith("#"))
        .sorted()
        .collect(Collectors.joining("\n", "", "\n"));
  }

  /** The message of a failure goes on from the file's name. */
  static Manifest read(byte[] text) throws IOException {
    try {
      Properties properties = new Properties();
      properties.load(new ByteArrayInputStream(text));
      int format = number(properties, "format");
      if (format > FORMAT) {
        throw new IOException(
            "is a model of format %d, and this Proxima reads up to %d; upgrade Proxima"
                .formatted(format, FORMAT));
      }
      return new Manifest(architecture(properties), tactics(properties), provenance(properties));
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new IOException(
          "has a damaged manifest (" + e.getMessage() + "); copy or train it again", e);
    }
  }

  private static Architecture architecture(Properties properties) {
    return new Architecture(
        Variant.valueOf(properties.getProperty("variant", "").toUpperCase(Locale.ROOT)),
        number(properties, "width"),
        number(properties, "hops"),
        Boolean.parseBoolean(properties.getProperty("focus")),
        Boolean.parseBoolean(properties.getProperty("nearness")));
  }

  private static List<BaseTactic> tactics(Properties properties) {
    List<BaseTactic> tactics = new ArrayList<>();
    for (int count = number(properties, "tactics"); tactics.size() < count; ) {
      String[] parts = properties.getProperty("tactic." + tactics.size(), "").split(" ", 3);
      BaseTactic tactic =
          new BaseTactic(parts[2], Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
      if (!tactic.isWellFormed()) {
        throw new IllegalArgumentException("tactic " + tactics.size());
      }
      tactics.add(tactic);
    }
    return tactics;
  }

  /** Those whose proofs the model has learnt from. */
  public Set<String> libraries() {
    Set<String> names =
        new TreeSet<>(List.of(provenance.getOrDefault("libraries", "").split(" ", -1)));
    names.remove("");
    return names;
  }

  private static SortedMap<String, String> provenance(Properties properties) {
    SortedMap<String, String> provenance = new TreeMap<>();
    for (String key : properties.stringPropertyNames()) {
      if (key.startsWith(PROVENANCE)) {
        provenance.put(key.substring(PROVENANCE.length()), properties.getProperty(key));
      }
    }
    return provenance;
  }

  private static int number(Properties properties, String key) {
    return Integer.parseInt(properties.getProperty(key, ""));
  }
}
