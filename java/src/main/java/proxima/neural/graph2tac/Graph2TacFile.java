package proxima.neural.graph2tac;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import proxima.coq.step.BaseTactic;
import proxima.neural.model.Manifest;
import proxima.neural.model.ModelFile;
import proxima.neural.model.ModelKind;

/** A model file that holds Graph2Tac, with the shape and the base tactics from its manifest. */
public record Graph2TacFile(ModelFile file, Graph2TacShape shape, List<BaseTactic> tactics) {
  public static Path shipped() {
    return ModelKind.GRAPH2TAC.shipped();
  }

  public static Graph2TacFile open(Path path) throws IOException {
    ModelFile file = ModelFile.open(path, ModelKind.GRAPH2TAC);
    return file.fromManifest(it -> new Graph2TacFile(file, shape(it), tactics(it)));
  }

  public Path path() {
    return file.path();
  }

  public String id() {
    return file.id();
  }

  static Manifest manifest(Graph2TacNetwork network, Map<String, String> provenance) {
    Graph2TacShape shape = network.shape();
    Manifest manifest =
        Manifest.of(ModelKind.GRAPH2TAC, provenance)
            .put("variant", shape.variant())
            .put("width", shape.width())
            .put("hops", shape.hops())
            .put("focus", shape.isFocused())
            .put("nearness", shape.knowsProximity())
            .put("habits", shape.knowsHabits())
            .put("tactics", network.tactics().size());
    for (int i = 0; i < network.tactics().size(); i++) {
      BaseTactic tactic = network.tactics().get(i);
      manifest.put(
          "tactic." + i, tactic.arity() + " " + tactic.introduces() + " " + tactic.pattern());
    }
    return manifest;
  }

  private static Graph2TacShape shape(Manifest manifest) {
    return new Graph2TacShape(
        Graph2TacShape.Variant.valueOf(manifest.text("variant").toUpperCase(Locale.ROOT)),
        manifest.number("width"),
        manifest.number("hops"),
        Boolean.parseBoolean(manifest.text("focus")),
        Boolean.parseBoolean(manifest.text("nearness")),
        Boolean.parseBoolean(manifest.text("habits")));
  }

  private static List<BaseTactic> tactics(Manifest manifest) {
    List<BaseTactic> tactics = new ArrayList<>();
    for (int count = manifest.number("tactics"); tactics.size() < count; ) {
      String[] parts = manifest.text("tactic." + tactics.size()).split(" ", 3);
      BaseTactic tactic =
          new BaseTactic(parts[2], Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
      if (!tactic.isWellFormed()) {
        throw new IllegalArgumentException("tactic " + tactics.size());
      }
      tactics.add(tactic);
    }
    return tactics;
  }
}
