package proxima.neural.torch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class GpuChoiceTest {
  private final List<String> touched = new ArrayList<>();

  private GpuChoice choose(String name, int count, String... working) {
    return GpuChoice.of(
        name,
        () -> count,
        device -> {
          touched.add(device);
          return List.of(working).contains(device) ? Optional.empty() : Optional.of("no driver");
        });
  }

  @Test
  void aNumberedDeviceIsTheOnlyOneTouched() {
    assertEquals(Optional.of("cuda:2"), choose("cuda:2", 4, "cuda:0", "cuda:2").device());
    assertEquals("cuda:3 fails (no driver)", choose("cuda:3", 4, "cuda:0").obstacle());
    assertEquals(List.of("cuda:2", "cuda:3"), touched);
  }

  @Test
  void otherwiseTheFirstThatWorksEndsTheSearch() {
    assertEquals(Optional.of("cuda:1"), choose("auto", 4, "cuda:1", "cuda:2").device());
    assertEquals(List.of("cuda:0", "cuda:1"), touched);
  }

  @Test
  void cudaIsAskedWhyItCountsNone() {
    assertEquals(new GpuChoice(Optional.empty(), "cuda:0 fails (no driver)"), choose("cuda", 0));
  }
}
