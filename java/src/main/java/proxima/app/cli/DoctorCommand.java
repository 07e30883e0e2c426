package proxima.app.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import proxima.coq.toolchain.Coqc;
import proxima.coq.toolchain.Installation;
import proxima.knowledge.index.StepIndexer;
import proxima.knowledge.library.Library;
import proxima.knowledge.library.LoadPath;
import proxima.knowledge.store.KnowledgeStore;
import proxima.knowledge.store.LibraryKey;
import proxima.knowledge.store.StoredIndex;
import proxima.neural.chat.ChatRequest;
import proxima.neural.chat.ChatSettings;
import proxima.neural.chat.Reply;
import proxima.neural.graph2tac.DeviceCheck;
import proxima.neural.graph2tac.Graph2TacFile;
import proxima.neural.graph2tac.Graph2TacModel;
import proxima.neural.model.ModelFile;
import proxima.neural.model.ModelKind;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.UnsupportedSystemException;
import proxima.neural.transformer.TransformerModel;
import proxima.support.BadRequestException;
import proxima.support.StandardFolders;

@Command(name = "doctor", description = "Check the installation, and say how to mend what fails.")
final class DoctorCommand implements Callable<Integer> {
  private static final Duration LIMIT = Duration.ofMinutes(2);
  private static final int GREETING_SECONDS = 20;
  private static final String IMPORT = "From Proxima Require Import Synth.\n";

  /** The second proof needs only the first, so this works before anything is learnt. */
  private static final String PROOF =
      IMPORT
          + """
          Lemma swap : forall P Q : Prop, P /\\ Q -> Q /\\ P.
          Proof. intros P Q H. destruct H. split. assumption. assumption. Qed.
          Lemma again : forall A B : Prop, A /\\ B -> B /\\ A.
          Proof. synth. Qed.
          """;

  private enum Level {
    OK,
    /** The user should act on this, but the installation is sound. */
    NOTE,
    FAIL
  }

  private record Diagnosis(Level verdict, String text) {}

  /** One check, which fails by throwing an exception that names the cure. */
  private interface Check {
    Diagnosis run() throws IOException, InterruptedException, BadRequestException;
  }

  private final KnowledgeStore store = KnowledgeStore.standard(new StepIndexer());
  private boolean failed;

  @Mixin DeviceOption device = new DeviceOption();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Installation installation = Installation.running();
    // The launcher has refused a missing or old Java, and a missing jar.
    report("java", () -> ok(Runtime.version() + " in " + System.getProperty("java.home")));
    report("jar", () -> ok(installation.jar().toString()));
    report("device", this::device);
    report("model", DoctorCommand::model);
    report("text", DoctorCommand::transformer);
    if (StandardFolders.isTrainer()) {
      report(
          "coqc", () -> new Diagnosis(Level.NOTE, "the trainer has no plugin, and needs no Coq"));
    } else {
      report("cache", this::cache);
      report("llm", DoctorCommand::languageModel);
      checkWithCoq(installation);
    }
    return failed ? ExitCode.SOFTWARE : ExitCode.OK;
  }

  private void checkWithCoq(Installation installation) throws IOException, InterruptedException {
    try (Coqc coqc = new Coqc()) {
      if (report("coqc", () -> coq(coqc, installation))) {
        Map<String, String> searchPaths = installation.searchPaths(System.getenv());
        if (report("plugin", () -> plugin(coqc, searchPaths))) {
          report("synth", () -> synth(coqc, searchPaths));
          report("shell", () -> shell(coqc, installation));
        }
        report("stdlib", () -> standardLibrary(coqc));
      }
    }
  }

  private boolean report(String subject, Check check) throws InterruptedException {
    Diagnosis taskResult;
    try {
      taskResult = check.run();
    } catch (UnsupportedSystemException e) {
      taskResult = new Diagnosis(Level.NOTE, String.valueOf(e.getMessage()));
    } catch (IOException | BadRequestException e) {
      taskResult = new Diagnosis(Level.FAIL, String.valueOf(e.getMessage()));
    }
    System.out.printf(
        "%-4s  %-6s  %s%n",
        taskResult.verdict(), subject, taskResult.text().replace("\n", "\n" + " ".repeat(14)));
    failed |= taskResult.verdict() == Level.FAIL;
    return taskResult.verdict() != Level.FAIL;
  }

  private Diagnosis cache() throws IOException {
    store.checkWritable();
    return ok(store.writableFolder() + " is writable");
  }

  private static Diagnosis languageModel()
      throws IOException, InterruptedException, BadRequestException {
    if (!ChatSettings.isSetIn(System.getenv())) {
      return ok(ChatSettings.URL + " is not set, so no language model is asked");
    }
    ChatSettings settings = ChatSettings.of(System.getenv());
    Reply reply = ChatRequest.greet(settings, GREETING_SECONDS);
    return switch (reply.fault()) {
      case NONE, INCOMPLETE -> ok("the chat server at " + settings.server() + " answers");
      case BUSY -> new Diagnosis(Level.NOTE, reply.detail());
      default -> throw new IOException(reply.detail());
    };
  }

  private Diagnosis device() throws IOException {
    ComputeDevice opened = device.open();
    double difference = DeviceCheck.differenceFromCpu(opened);
    if (!(difference <= DeviceCheck.TOLERANCE)) {
      throw new IOException(
          "%s differs from the CPU by %.1e; use Set Proxima Device \"cpu\""
              .formatted(opened, difference));
    }
    if (!opened.isCpu()) {
      return ok("%s, within %.1e of the CPU".formatted(opened, difference));
    }
    return ok(opened.describe());
  }

  private static Diagnosis model() throws IOException {
    if (!Files.exists(Graph2TacFile.shipped())) {
      return new Diagnosis(
          Level.NOTE, "none is installed, so Graph2Tac needs one from `proxima train`");
    }
    Graph2TacFile file = Graph2TacFile.open(Graph2TacFile.shipped());
    try (Graph2TacModel model = Graph2TacModel.load(file, ComputeDevice.cpu())) {
      return ok(
          "%s, with %d tactics and %d definitions"
              .formatted(
                  file.id(), model.network().tactics().size(), model.table().hashes().length));
    }
  }

  private static Diagnosis transformer() throws IOException {
    Path shipped = ModelKind.TRANSFORMER.shipped();
    if (!Files.exists(shipped)) {
      return new Diagnosis(
          Level.NOTE, "no transformer is installed, so that solver needs one from `proxima train`");
    }
    ModelFile file = ModelFile.open(shipped, ModelKind.TRANSFORMER);
    try (TransformerModel model = TransformerModel.load(file, ComputeDevice.cpu())) {
      return ok(
          "the transformer %s, with %d tokens".formatted(file.id(), model.tokenizer().size()));
    }
  }

  private static Diagnosis coq(Coqc coqc, Installation installation)
      throws IOException, InterruptedException {
    String version = coqc.version();
    String builtFor = installation.coqVersion();
    if (!version.equals(builtFor)) {
      throw new IOException(
          "coqc is %s but Proxima was built for %s; put that coqc first on the PATH, or install Proxima again"
              .formatted(version, builtFor));
    }
    return ok(version);
  }

  private static Diagnosis plugin(Coqc coqc, Map<String, String> searchPaths)
      throws IOException, InterruptedException {
    Coqc.Result result = compile(coqc, IMPORT, searchPaths);
    if (!result.succeeded()) {
      throw new IOException("it does not load; install Proxima again\n" + result.error());
    }
    return ok("loads");
  }

  private static Diagnosis synth(Coqc coqc, Map<String, String> searchPaths)
      throws IOException, InterruptedException {
    Coqc.Result result = compile(coqc, PROOF, searchPaths);
    if (!result.succeeded()) {
      throw new IOException(
          "it failed on an easy goal; if Coq names no cure below, install Proxima again\n"
              + result.error());
    }
    return ok("proves a small lemma");
  }

  private static Diagnosis shell(Coqc coqc, Installation installation)
      throws IOException, InterruptedException {
    Path launcher = installation.prefix().resolve("bin/proxima");
    return compile(coqc, IMPORT, Map.of()).succeeded()
        ? ok("coqc finds Proxima here")
        : new Diagnosis(
            Level.NOTE,
            "coqc does not find Proxima here; run: eval \"$(%s env)\""
                .formatted(EnvCommand.quote(launcher.toString())));
  }

  private Diagnosis standardLibrary(Coqc coqc)
      throws IOException, InterruptedException, BadRequestException {
    int compiled = 0;
    int learnt = 0;
    String name = coqc.release().standardPrefix();
    LoadPath installed =
        new LoadPath(coqc.release(), coqc.libraryFolder(), System.getenv(), List.of());
    for (Library library : installed.select(List.of(name))) {
      if (Files.exists(library.vo())) {
        compiled++;
        if (store.open(LibraryKey.of(library.name(), library.vo()))
            instanceof StoredIndex.Present) {
          learnt++;
        }
      }
    }
    String count = learnt + " of " + compiled + " libraries are learnt";
    return learnt == compiled
        ? ok(count)
        : new Diagnosis(Level.NOTE, count + "; for the rest, run: proxima learn " + name);
  }

  private static Coqc.Result compile(Coqc coqc, String source, Map<String, String> environment)
      throws IOException, InterruptedException {
    try (Coqc.Scratch scratch = coqc.scratch("Doctor.v", source.getBytes(StandardCharsets.UTF_8))) {
      return scratch.compile(List.of(), environment, LIMIT);
    }
  }

  private static Diagnosis ok(String text) {
    return new Diagnosis(Level.OK, text);
  }
}
