package proxima.engine;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import proxima.knowledge.StepIndexer;
import proxima.store.KnowledgeStore;

/** The engine as Coq's child. Its standard input is a socket, which carries both directions. */
public final class EngineMain {
  private EngineMain() {}

  public static void main(String[] arguments) {
    Connection coq =
        new Connection(
            new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.in));
    new Session(coq, KnowledgeStore.standard(new StepIndexer())).run();
  }
}
