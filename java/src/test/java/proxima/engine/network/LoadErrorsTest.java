package proxima.engine.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import proxima.engine.connection.Budget;
import proxima.neural.model.ModelKind;
import proxima.neural.torch.ComputeDevice;

/** An error in loading a model must reach the user, whoever was waiting for it. */
class LoadErrorsTest {
  private static final ModelChoice INSTALLED = new ModelChoice("", "cpu");

  private static ModelLoader<String> loader(ModelLoader.Reader<String> reader) {
    return new ModelLoader<>(ModelKind.GRAPH2TAC, reader, unused -> {}, null);
  }

  private static String fail(Path path, ComputeDevice device) {
    throw new IllegalStateException("out of memory");
  }

  @Test
  void anUnexpectedErrorKeepsItsCause() {
    IOException error =
        assertThrows(
            IOException.class, () -> loader(LoadErrorsTest::fail).await(INSTALLED, Long.MAX_VALUE));
    assertTrue(error.getMessage().contains("out of memory"), error.getMessage());
  }

  @Test
  void anInterruptIsNotTakenForASlowLoad() {
    CompletableFuture<String> model = new CompletableFuture<>();
    Thread.currentThread().interrupt();
    try {
      assertThrows(
          InterruptedIOException.class,
          () -> loader((path, device) -> model.join()).await(INSTALLED, Long.MAX_VALUE));
    } finally {
      model.complete("");
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void aFailedLoadIsReportedAlthoughTheSearchNeverAsksTheNetwork() throws Exception {
    List<String> warnings = new ArrayList<>();
    var loader = loader(LoadErrorsTest::fail);
    try (LazyNetwork network =
        new LazyNetwork(
            loader,
            INSTALLED,
            new Budget(60_000, 60, 0),
            0,
            hasTime -> {
              throw new AssertionError();
            },
            warnings::add)) {
      assertTrue(network.pollDue());
      assertThrows(IOException.class, () -> loader.await(INSTALLED, Long.MAX_VALUE));
    }
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).contains("out of memory"), warnings.get(0));
  }
}
