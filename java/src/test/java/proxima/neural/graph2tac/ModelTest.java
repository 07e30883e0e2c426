package proxima.neural.graph2tac;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proxima.Fuzz;
import proxima.coq.graph.TermBuilder;
import proxima.neural.model.ModelFile;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.TensorScopes;

class ModelTest {
  private static final TreeMap<String, String> PROVENANCE =
      new TreeMap<>(Map.of("from", "a = \"é\"\n#"));

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void save() throws IOException {
    file = folder.resolve("a model.pt");
    try (Graph2TacModel model = Toys.model(5, -9, 2)) {
      model.save(file, PROVENANCE);
    }
  }

  @Test
  void exportAndLoadChangeNoOutput() throws IOException {
    TermBuilder terms = new TermBuilder();
    List<Integer> goal = List.of(Toys.goal(terms, new Random(3)));
    Graph2TacFile opened = Graph2TacFile.open(file);
    try (Graph2TacModel before = Toys.model(5, -9, 2);
        Graph2TacModel after = Graph2TacModel.load(opened, ComputeDevice.cpu())) {
      assertEquals(before.network().shape(), opened.shape());
      assertEquals(Toys.TACTICS, opened.tactics());
      PROVENANCE.forEach(
          (key, value) -> assertEquals(value, opened.file().manifest().provenance(key)));
      assertArrayEquals(
          Toys.scores(Toys.beams(before.network(), terms.graph(), goal, BeamLimits.DEFAULT).get(0)),
          Toys.scores(Toys.beams(after.network(), terms.graph(), goal, BeamLimits.DEFAULT).get(0)));
      assertArrayEquals(new long[] {-9, 2, 5}, after.table().hashes());
      float[] table = after.table().embeddings().values();
      assertArrayEquals(
          Arrays.copyOf(before.table().embeddings().values(), table.length), table, 5e-4f);
    }
  }

  @Test
  void theIdFollowsTheWeights() throws IOException {
    String id = Graph2TacFile.open(file).id();
    try (Graph2TacModel same = Toys.model(5, -9, 2);
        Graph2TacModel other = Toys.model(5, -9, 3)) {
      same.save(folder.resolve("same.pt"), new TreeMap<>());
      other.save(folder.resolve("other.pt"), PROVENANCE);
    }
    assertEquals(id, Graph2TacFile.open(folder.resolve("same.pt")).id());
    assertNotEquals(id, Graph2TacFile.open(folder.resolve("other.pt")).id());
  }

  @Test
  void aTruncatedOrDamagedModelIsRefusedByName() throws IOException {
    byte[] whole = Files.readAllBytes(file);
    for (int length : new int[] {0, 3, whole.length / 2, whole.length - 1}) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertRefused("truncated");
    }
    whole[5000] ^= 1;
    Files.write(file, whole);
    assertRefused("damaged");
  }

  @Test
  void anyDamageIsHarmlessOrRefused() throws IOException {
    Graph2TacFile sound = Graph2TacFile.open(file);
    Fuzz.file(file, 300, () -> assertEquals(sound.tactics(), Graph2TacFile.open(file).tactics()));
  }

  @Test
  void aForeignModelIsRefusedByName() throws IOException {
    try (Graph2TacModel model = Toys.model()) {
      TensorScopes.run(() -> model.network().script().module().save(file.toString()));
    }
    assertRefused("not a model of Proxima's");
  }

  @Test
  void aNewerModelIsRefusedByName() throws IOException {
    editManifest("format=1", "format=2");
    assertRefused("format 2");
  }

  @Test
  void aManifestThatLiesIsRefusedByName() throws IOException {
    editManifest("tactics=5", "tactics=4");
    assertRefused("disagree");
    editManifest("tactics=4", "tactics=2000000000");
    assertRefused("damaged manifest");
  }

  private void assertRefused(String cause) {
    String message =
        assertThrows(
                IOException.class,
                () -> Graph2TacModel.load(Graph2TacFile.open(file), ComputeDevice.cpu()))
            .getMessage();
    assertTrue(message.startsWith(file.toString()) && message.contains(cause), message);
  }

  private void editManifest(String from, String to) throws IOException {
    Path original = Files.move(file, folder.resolve("original.zip"));
    try (ZipFile in = new ZipFile(original.toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        byte[] content = in.getInputStream(entry).readAllBytes();
        boolean isManifest = entry.getName().endsWith(ModelFile.MANIFEST);
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(
            isManifest ? new String(content, UTF_8).replace(from, to).getBytes(UTF_8) : content);
      }
    }
    Files.delete(original);
  }
}
