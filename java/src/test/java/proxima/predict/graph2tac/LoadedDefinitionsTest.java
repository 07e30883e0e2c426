package proxima.predict.graph2tac;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proxima.ReleasedFormatsTest;
import proxima.coq.graph.DefinitionHasher;
import proxima.coq.graph.Graph;
import proxima.coq.graph.TermBuilder;
import proxima.coq.wire.Wire;
import proxima.coq.wire.Wire.Label;
import proxima.neural.graph2tac.EmbeddingSource;
import proxima.neural.graph2tac.Graph2TacFile;
import proxima.neural.graph2tac.Graph2TacModel;
import proxima.neural.graph2tac.Proximity;
import proxima.neural.graph2tac.Toys;
import proxima.neural.model.Manifest;
import proxima.neural.model.ModelFile;
import proxima.neural.model.ModelKind;

class LoadedDefinitionsTest {
  @TempDir Path folder;
  private final List<String> asked = new ArrayList<>();
  private final Map<String, Wire.Described> libraries =
      new HashMap<>(
          Map.of(
              "P.Base", library("P.Base", "zero", "", "one", "P.Base:zero", "two", "P.Base:one"),
              "P.Top", library("P.Top", "three", "P.Base:two", "copy", "P.Base:zero")));
  private final Graph2TacModel model = Toys.model(hashOfZero());

  /** Each label comes with the name of its value, which is empty for a sort. */
  private static Wire.Described library(String name, String... definitions) {
    TermBuilder terms = new TermBuilder();
    int set = terms.node(Label.SET, 0);
    int[] clusters = new int[definitions.length / 2];
    for (int i = 0; i < clusters.length; i++) {
      String used = definitions[2 * i + 1];
      int value = used.isEmpty() ? set : terms.named(Label.CONSTANT, used);
      int root = terms.named(Label.DEFINE_CONSTANT, name + ":" + definitions[2 * i], set, value);
      clusters[i] = terms.node(Label.CLUSTER, 0, root);
    }
    return new Wire.Described(name, terms.wire(), clusters, List.of(), 0);
  }

  private long hashOfZero() {
    Wire.Described base = libraries.get("P.Base");
    return new DefinitionHasher(Graph.of(base.graph()), name -> 0).hashes(base.clusters()[0])[0];
  }

  @Test
  void theEmbeddingsOfTheFirstReleaseAreRead() throws IOException {
    Path released = ReleasedFormatsTest.copyInto(folder);
    EmbeddingCache cache =
        EmbeddingCache.within(
            released.resolve("knowledge"),
            Graph2TacFile.open(released.resolve("tiny.pt")),
            EmbeddingSource.UPDATE);
    LibraryEmbeddings stored = cache.read(ReleasedFormatsTest.KEY).orElseThrow();
    assertEquals(18, stored.embeddings().size());
    assertTrue(stored.names().contains("Fixture.Tiny:six"));
    assertEquals(1, stored.embeddings().similarity(17, 17), 1e-3);
  }

  private LoadedDefinitions loadedDefinitions(EmbeddingSource embeddingSource) {
    ModelFile file = new ModelFile(folder, "id", Manifest.of(ModelKind.GRAPH2TAC, Map.of()));
    EmbeddingCache cache =
        EmbeddingCache.within(
            folder, new Graph2TacFile(file, model.network().shape(), List.of()), embeddingSource);
    return new LoadedDefinitions(new DefinitionEmbeddings(model, embeddingSource), cache);
  }

  private LoadedDefinitions update(LoadedDefinitions loadedDefinitions, boolean hasTime)
      throws IOException {
    Path vo = folder.resolve("Base.vo");
    if (!Files.exists(vo)) {
      Files.write(vo, ByteBuffer.allocate(20).putInt(0x436F7121).putInt(0).putLong(16).array());
    }
    asked.clear();
    loadedDefinitions.update(
        List.of(new Wire.Library("P.Base", vo.toString(), false, new byte[0], false, 0)),
        "P.Top",
        name -> {
          asked.add(name);
          return libraries.get(name);
        },
        () -> hasTime);
    return loadedDefinitions;
  }

  private static float[] embedding(LoadedDefinitions loadedDefinitions, String name) {
    int row = loadedDefinitions.embeddingTable().rowOf(name);
    return Arrays.copyOfRange(
        loadedDefinitions.embeddingTable().embeddings().values(),
        row * Toys.WIDTH,
        (row + 1) * Toys.WIDTH);
  }

  @Test
  void knownDefinitionsAreMatchedByHashAndTheRestFollowTheRefresh() throws IOException {
    LoadedDefinitions update = update(loadedDefinitions(EmbeddingSource.UPDATE), true);
    LoadedDefinitions recalc = update(loadedDefinitions(EmbeddingSource.RECALC), true);
    LoadedDefinitions frozen = update(loadedDefinitions(EmbeddingSource.FROZEN), true);
    float[] trained = Arrays.copyOf(model.table().embeddings().values(), Toys.WIDTH);
    assertArrayEquals(trained, embedding(update, "P.Base:zero"));
    assertArrayEquals(trained, embedding(frozen, "P.Base:zero"));
    assertFalse(Arrays.equals(trained, embedding(recalc, "P.Base:zero")));
    assertFalse(Arrays.equals(embedding(update, "P.Base:one"), embedding(frozen, "P.Base:one")));
    assertArrayEquals(embedding(update, "P.Base:one"), embedding(update, "P.Top:copy"));
  }

  @Test
  void aLibraryGetsWhatItsDefinitionsGetOneAtATime() {
    String[] chain =
        IntStream.range(0, 600)
            .boxed()
            .flatMap(i -> Stream.of("d" + i, i == 0 ? "" : "L:d" + (i % 7 == 0 ? i - 1 : i / 2)))
            .toArray(String[]::new);
    DefinitionEmbeddings together = new DefinitionEmbeddings(model, EmbeddingSource.UPDATE);
    together.add(library("L", chain), () -> true);
    DefinitionEmbeddings singly = new DefinitionEmbeddings(model, EmbeddingSource.UPDATE);
    for (int i = 0; i < chain.length; i += 2) {
      singly.add(library("L", chain[i], chain[i + 1]), () -> true);
    }
    assertArrayEquals(
        singly.since(0).embeddings().values(), together.since(0).embeddings().values(), 1e-4f);
  }

  @Test
  void theCacheSparesDescribingAndMendsItself() throws IOException {
    float[] first =
        embedding(update(loadedDefinitions(EmbeddingSource.UPDATE), true), "P.Top:three");
    assertEquals(List.of("P.Base", "P.Top"), asked);
    assertArrayEquals(
        first, embedding(update(loadedDefinitions(EmbeddingSource.UPDATE), false), "P.Top:three"));
    assertEquals(List.of("P.Top"), asked);
    try (Stream<Path> files = Files.list(folder.resolve("embeddings/id-update"))) {
      Path file = files.findFirst().orElseThrow();
      Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 40));
    }
    assertArrayEquals(
        first, embedding(update(loadedDefinitions(EmbeddingSource.UPDATE), true), "P.Top:three"));
    assertEquals(List.of("P.Base", "P.Top"), asked);
  }

  @Test
  void aLibraryThatThereIsNoTimeForWaits() throws IOException {
    LoadedDefinitions loadedDefinitions = update(loadedDefinitions(EmbeddingSource.UPDATE), false);
    assertEquals(-1, loadedDefinitions.embeddingTable().rowOf("P.Base:one"));
    assertArrayEquals(
        embedding(update(loadedDefinitions, true), "P.Top:three"),
        embedding(update(loadedDefinitions(EmbeddingSource.UPDATE), true), "P.Top:three"));
  }

  @Test
  void undoForgets() throws IOException {
    LoadedDefinitions loadedDefinitions = update(loadedDefinitions(EmbeddingSource.UPDATE), true);
    libraries.put("P.Top", library("P.Top", "three", "", "lemma", "", "Unnamed_thm", ""));
    update(loadedDefinitions, true);
    assertEquals(-1, loadedDefinitions.embeddingTable().rowOf("P.Top:copy"));
    assertArrayEquals(
        embedding(loadedDefinitions, "P.Base:zero"), embedding(loadedDefinitions, "P.Top:three"));
    int folderMate = Proximity.SAME_FOLDER;
    assertArrayEquals(
        new int[] {
          folderMate,
          folderMate,
          folderMate,
          Proximity.SAME_FILE,
          Proximity.ofTheorem(2),
          Proximity.OUT_OF_SCOPE
        },
        loadedDefinitions.proximity("P.Top", List.of("lemma", "Unnamed_thm")));
  }
}
