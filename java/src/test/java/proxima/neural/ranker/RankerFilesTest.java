package proxima.neural.ranker;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proxima.neural.ranker.SearchRecord.Fate;
import proxima.neural.ranker.SearchRecord.Result;
import proxima.neural.ranker.SearchRecord.Run;
import proxima.neural.ranker.SearchRecord.Visit;
import proxima.support.Envelope;

class RankerFilesTest {
  @TempDir Path folder;

  private static Features features(Random random) {
    Features.Builder features = new Features.Builder();
    for (int left = random.nextInt(50); left > 0; left--) {
      features.add(random.nextInt(40), random.nextGaussian());
    }
    return features.build();
  }

  private static SearchRecord search(long seed) {
    Random random = new Random(seed);
    List<Visit> goals = new ArrayList<>();
    for (int left = 1 + random.nextInt(8); left > 0; left--) {
      List<Run> runs =
          Stream.generate(
                  () ->
                      new Run(
                          features(random),
                          features(random),
                          random.nextBoolean(),
                          Result.values()[random.nextInt(4)],
                          random.nextInt(9999)))
              .limit(random.nextInt(9))
              .toList();
      goals.add(
          new Visit(features(random), Fate.values()[random.nextInt(3)], random.nextInt(99), runs));
    }
    return new SearchRecord(random.nextInt(), goals);
  }

  @Test
  void aRecordReadsBackAsItWasWritten() throws IOException {
    for (long seed = 0; seed < 50; seed++) {
      search(seed).write(folder.resolve("record"));
      assertEquals(search(seed), SearchRecord.read(folder.resolve("record")));
    }
  }

  @Test
  void aModelReadsBackWithTheSameOutputs() throws IOException {
    RankerTraining training = new RankerTraining();
    training.add(search(1));
    RankerModel model = training.fit(Optional.of(RankerModel.shipped()));
    model.write(folder.resolve("model"));
    RankerModel read = RankerModel.read(folder.resolve("model"));
    Features input = features(new Random(2));
    assertTrue(
        IntStream.range(0, input.size()).anyMatch(it -> read.runs().knows(input.feature(it))));
    assertArrayEquals(model.runs().sums(input), read.runs().sums(input));
    assertArrayEquals(model.steps().second, read.steps().second);
  }

  @Test
  void aReleasedRankerAndRecordStillOpen() throws IOException {
    Path released = Path.of("java/src/test/resources/release-ff02766");
    SearchRecord record = SearchRecord.read(released.resolve("tiny.search"));
    List<Run> runs = record.goals().get(0).runs();
    assertEquals(List.of(500, 700, 90), runs.stream().map(Run::micros).toList());
    RankerModel model = RankerModel.read(released.resolve("ranker.bin"));
    Features good = runs.get(0).features();
    assertEquals(
        4.9135, model.runs().output(model.runs().sums(good), RankerModel.PROGRESSES), 1e-3);
    assertEquals(3.4635, model.steps().output(model.steps().sums(good), RankerModel.AFTER), 1e-3);
  }

  private String refusal(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("bad"), bytes);
    return String.valueOf(
        assertThrows(IOException.class, () -> SearchRecord.read(file)).getMessage());
  }

  @Test
  void anyCutOrChangedByteIsRefused() throws IOException {
    search(3).write(folder.resolve("record"));
    byte[] whole = Files.readAllBytes(folder.resolve("record"));
    Random random = new Random(4);
    for (int i = 0; i < 100; i++) {
      byte[] changed = whole.clone();
      changed[random.nextInt(whole.length)] ^= (byte) (1 << random.nextInt(8));
      assertTrue(refusal(changed).matches(".*(delete it|upgrade to read it)"));
      assertTrue(refusal(Arrays.copyOf(whole, random.nextInt(whole.length))).endsWith("delete it"));
    }
  }

  @Test
  void aNewerVersionAndAnotherKindAreNamed() throws IOException {
    new Envelope("search record", 2, "").write(folder.resolve("newer"), out -> {});
    assertTrue(refusal(Files.readAllBytes(folder.resolve("newer"))).contains("newer Proxima"));
    RankerModel.shipped().write(folder.resolve("model"));
    assertTrue(
        refusal(Files.readAllBytes(folder.resolve("model"))).contains("is not a search record"));
  }
}
