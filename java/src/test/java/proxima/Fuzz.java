package proxima;

import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingConsumer;
import proxima.coq.wire.MalformedMessageException;

/** Seeded damage to an input, which a decoder must read or refuse in little memory. */
public final class Fuzz {
  private static final long MOST_BYTES = 32 << 20;
  private static final Duration HANG = Duration.ofMinutes(3);
  private static final int EFFORT = Integer.getInteger("proxima.fuzz", 1);
  private static final int[] EXTREMES = {0, 1, -1, 255, 1 << 16, 1 << 28, Integer.MAX_VALUE};

  private Fuzz() {}

  public static void bytes(byte[] sound, int tries, ThrowingConsumer<byte[]> decoder) {
    assertTimeoutPreemptively(
        HANG.multipliedBy(EFFORT),
        () -> {
          decoder.accept(sound);
          Random random = new Random(1);
          int refusals = 0;
          for (int i = 0; i < tries * EFFORT; i++) {
            refusals += refuses(decoder, damaged(sound, random)) ? 1 : 0;
          }
          assertTrue(refusals > 0, "nothing was refused");
        });
  }

  public static void file(Path file, int tries, Executable reader) throws IOException {
    bytes(
        Files.readAllBytes(file),
        tries,
        bytes -> {
          // A new file, as the old one may still be mapped.
          Files.delete(file);
          Files.write(file, bytes);
          reader.execute();
        });
  }

  private static boolean refuses(ThrowingConsumer<byte[]> decoder, byte[] input) throws Throwable {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    boolean isRefused = false;
    try {
      decoder.accept(input);
    } catch (IOException | MalformedMessageException e) {
      isRefused = true;
    }
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;
    assertTrue(allocated < MOST_BYTES, allocated + " bytes for one input");
    return isRefused;
  }

  private static byte[] damaged(byte[] sound, Random random) {
    byte[] bytes = sound.clone();
    for (int wounds = 1 + random.nextInt(3); wounds > 0; wounds--) {
      // Most formats keep their tables at one end.
      int near = random.nextInt(Math.min(bytes.length, 512));
      int[] places = {near, bytes.length - 1 - near, random.nextInt(bytes.length)};
      int at = places[random.nextInt(places.length)];
      int extreme = EXTREMES[random.nextInt(EXTREMES.length)];
      switch (random.nextInt(3)) {
        case 0 -> bytes[at] = (byte) random.nextInt(256);
        case 1 -> bytes[at & -4] = (byte) random.nextInt(40);
        default -> {
          for (int i = at & -4; i < Math.min(bytes.length, (at & -4) + 4); i++) {
            bytes[i] = (byte) (extreme >> (8 * (i & 3)));
          }
        }
      }
    }
    return random.nextInt(20) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }
}
