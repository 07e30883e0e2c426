package proxima.knowledge.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proxima.Fuzz;
import proxima.coq.wire.Wire;

class KnowledgeStoreTest {
  private static final LibraryKey KEY = new LibraryKey("Pkg.A", "1a");
  private static final byte[] RECORDING = recording("Pkg.A");
  private static final String INDEX = "Pkg.A by 1";

  @TempDir Path root;

  private record NameIndexer(int version) implements Indexer {
    @Override
    public byte[] index(Wire.Recording recording) {
      return (recording.library() + " by " + version).getBytes(UTF_8);
    }
  }

  @Test
  void givesBackAMappedIndexAndTheRecording() throws IOException {
    assertInstanceOf(StoredIndex.Absent.class, store(1).open(KEY));
    assertEquals(INDEX, text(store(1).save(KEY, RECORDING)));

    ByteBuffer index = assertInstanceOf(StoredIndex.Present.class, store(1).open(KEY)).index();
    assertEquals(INDEX, text(index));
    assertTrue(index.isDirect());
    assertEquals(ByteOrder.LITTLE_ENDIAN, index.order());
    assertEquals(0, index.alignmentOffset(0, 8));
    assertArrayEquals(RECORDING, store(1).recording(KEY).orElseThrow());
    assertInstanceOf(StoredIndex.Absent.class, store(1).open(new LibraryKey("Pkg.A", "2b")));
  }

  @Test
  void aFileFromAnotherMachineIsReadOrRefused() throws IOException {
    store(1).save(KEY, RECORDING);
    Fuzz.bytes(
        Files.readAllBytes(file()),
        1000,
        bytes -> assertArrayEquals(RECORDING, KnowledgeStore.recordingIn(bytes)));
  }

  @Test
  void everyFlippedByteAndTruncationIsMendedOrReported() throws IOException {
    store(1).save(KEY, RECORDING);
    byte[] sound = Files.readAllBytes(file());
    for (int at = 0; at < sound.length; at++) {
      byte[] flipped = sound.clone();
      flipped[at] ^= (byte) (1 << (at % 8));
      for (byte[] damaged : List.of(flipped, Arrays.copyOf(sound, at))) {
        Files.write(file(), damaged);
        assertTrue(store(1).damage(KEY).isPresent());
        if (at < sound.length - INDEX.length()) {
          assertEquals(
              file(), assertInstanceOf(StoredIndex.Damaged.class, store(1).open(KEY)).file());
          store(1).save(KEY, RECORDING);
        } else {
          assertEquals(INDEX, text(store(1).open(KEY)));
        }
        assertArrayEquals(sound, Files.readAllBytes(file()));
      }
    }
  }

  @Property(seed = "1", tries = 50)
  void damageAnywhereInALargeFileIsSeen(
      @ForAll @IntRange(max = 300_000) int place,
      @ForAll @IntRange(min = 1, max = 255) int mask,
      @ForAll boolean truncate)
      throws IOException {
    Path folder = Files.createTempDirectory("proxima-test");
    Path file = new CacheFolder(folder, ".knowledge").fileOf(KEY);
    try {
      KnowledgeStore store = new KnowledgeStore(folder, List.of(), new NameIndexer(1));
      store.save(KEY, recording("x".repeat(200_000)));
      assertEquals(Optional.empty(), store.damage(KEY));
      byte[] bytes = Files.readAllBytes(file);
      int at = place % bytes.length;
      bytes[at] ^= (byte) mask;
      Files.write(file, truncate ? Arrays.copyOf(bytes, at) : bytes);
      assertTrue(store.damage(KEY).isPresent());
    } finally {
      Files.deleteIfExists(file);
      Files.delete(folder);
    }
  }

  @Test
  void anInstalledIndexOfAnotherVersionIsRebuiltInTheCache() throws IOException {
    installed().save(KEY, RECORDING);
    assertEquals(INDEX, text(store(1).open(KEY)));
    assertFalse(Files.exists(file()));

    assertEquals("Pkg.A by 2", text(store(2).open(KEY)));
    assertTrue(Files.exists(file()));
    assertEquals(INDEX, text(installed().open(KEY)));
  }

  @Test
  void anUnwritableCacheStillGivesTheRebuiltIndex() throws IOException {
    installed().save(KEY, RECORDING);
    Files.writeString(root.resolve("cache"), "not a folder");
    assertEquals("Pkg.A by 2", text(store(2).open(KEY)));
    IOException refusal = assertThrows(IOException.class, () -> store(2).save(KEY, RECORDING));
    assertTrue(refusal.getMessage().contains("XDG_CACHE_HOME"), refusal.getMessage());
  }

  @Test
  void anInstalledCopyStandsInForADamagedOne() throws IOException {
    installed().save(KEY, RECORDING);
    store(1).keep(KEY);
    byte[] sound = Files.readAllBytes(file());
    Files.writeString(file(), "junk");
    assertEquals(INDEX, text(store(1).open(KEY)));
    store(1).keep(KEY);
    assertArrayEquals(sound, Files.readAllBytes(file()));
  }

  @Test
  void aNewerFormatIsNamedAndKept() throws IOException {
    store(1).save(KEY, RECORDING);
    byte[] newer = Files.readAllBytes(file());
    ByteBuffer preamble = ByteBuffer.wrap(newer).order(ByteOrder.LITTLE_ENDIAN).putInt(8, 99);
    CRC32C crc = new CRC32C();
    crc.update(newer, 0, 12);
    preamble.putInt(12, (int) crc.getValue());
    Files.write(file(), newer);

    String reason = assertInstanceOf(StoredIndex.Damaged.class, store(1).open(KEY)).reason();
    assertTrue(reason.contains("format 99"), reason);
    assertThrows(IOException.class, () -> store(1).save(KEY, RECORDING));
    assertArrayEquals(newer, Files.readAllBytes(file()));
  }

  @Test
  void refusesWhatIsNotACurrentRecording() {
    byte[] old = Wire.encodeRecording(new Wire.Recording(0, "A", List.of(), List.of()));
    assertThrows(IOException.class, () -> store(1).save(KEY, old));
    assertThrows(IOException.class, () -> store(1).save(KEY, new byte[3]));
  }

  @Test
  void anyLibraryNameMakesAFileName() throws IOException {
    for (String name : List.of("Théorie.λ'", "../A", "Long".repeat(200))) {
      LibraryKey key = new LibraryKey(name, "1a");
      store(1).save(key, RECORDING);
      assertEquals(INDEX, text(store(1).open(key)));
    }
    assertEquals(3, cached().size());
  }

  @Test
  void savingSweepsStaleDraftsAndUnusedBuilds() throws IOException {
    LibraryKey used = new LibraryKey("Pkg.A", "2b");
    LibraryKey other = new LibraryKey("Pkg.AB", "3c");
    for (LibraryKey key : List.of(KEY, used, other)) {
      store(1).save(key, RECORDING);
    }
    Files.createFile(root.resolve("cache/B-1.knowledge.old.tmp"));
    for (String name : cached()) {
      FileTime longAgo = FileTime.from(Instant.now().minus(Duration.ofDays(31)));
      Files.setLastModifiedTime(root.resolve("cache").resolve(name), longAgo);
    }
    Files.createFile(root.resolve("cache/B-1.knowledge.new.tmp"));
    store(1).open(used);

    store(1).save(new LibraryKey("Pkg.A", "4d"), RECORDING);

    assertEquals(
        List.of(
            "B-1.knowledge.new.tmp",
            "Pkg.A-2b.knowledge",
            "Pkg.A-4d.knowledge",
            "Pkg.AB-3c.knowledge"),
        cached());
  }

  @Test
  void concurrentWritersNeverShowAPartialFile() throws Exception {
    Callable<Integer> writer =
        () -> {
          KnowledgeStore store = store(1);
          for (int size = 1; size <= 40; size++) {
            store.save(KEY, recording("x".repeat(1000 * size)));
            assertEquals(Optional.empty(), store.damage(KEY));
            assertTrue(text(store.open(KEY)).endsWith("x by 1"));
          }
          return 0;
        };
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      for (Future<Integer> done : pool.invokeAll(Collections.nCopies(4, writer))) {
        done.get();
      }
    } finally {
      pool.shutdown();
    }
    assertEquals(List.of("Pkg.A-1a.knowledge"), cached());
  }

  private KnowledgeStore store(int indexVersion) {
    return new KnowledgeStore(
        root.resolve("cache"), List.of(root.resolve("installed")), new NameIndexer(indexVersion));
  }

  private KnowledgeStore installed() {
    return new KnowledgeStore(root.resolve("installed"), List.of(), new NameIndexer(1));
  }

  private Path file() {
    return new CacheFolder(root.resolve("cache"), ".knowledge").fileOf(KEY);
  }

  private List<String> cached() throws IOException {
    try (Stream<Path> files = Files.list(root.resolve("cache"))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  private static byte[] recording(String library) {
    return Wire.encodeRecording(
        new Wire.Recording(Wire.RECORDING_VERSION, library, List.of("Pkg.B"), List.of()));
  }

  private static String text(StoredIndex entry) {
    return text(assertInstanceOf(StoredIndex.Present.class, entry).index());
  }

  private static String text(ByteBuffer index) {
    return UTF_8.decode(index.duplicate()).toString();
  }
}
