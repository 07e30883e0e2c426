package proxima.app.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static proxima.app.cli.ToyProject.training;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Which libtorch a command loads, and what it says when that cannot use a GPU. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class LibtorchChoiceTest {
  private static final Path LIBTORCH = Shell.PREFIX.resolve("lib/coq-proxima/libtorch");

  @TempDir Path home;
  private Shell shell;

  @BeforeEach
  void openShell() throws Exception {
    ToyProject.extracted();
    shell = new Shell(home);
  }

  private Path linksToLibtorch(String name) throws Exception {
    Path folder = Files.createDirectories(home.resolve(name));
    try (Stream<Path> files = Files.list(LIBTORCH)) {
      for (Path file : files.toList()) {
        Files.createSymbolicLink(folder.resolve(file.getFileName()), file);
      }
    }
    return folder;
  }

  @Test
  void aLibtorchThatLacksASymbolIsRefusedByName() throws Exception {
    Path folder = linksToLibtorch("a: torch/lib");
    shell.set("PROXIMA_LIBTORCH", "a: torch");
    shell.run(training("m.pt", 1)).exits(0).says("Training on cpu, as the PyTorch in " + folder);
    Path library = folder.resolve("libc10.so");
    String bytes = Files.readString(library, ISO_8859_1);
    Files.delete(library);
    Files.writeString(library, bytes.replace("get_warnAlways", "get_warnNevers"), ISO_8859_1);
    shell
        .run(training("other.pt", 1))
        .exits(1)
        .says("lacks _ZN3c1012WarningUtils14get_warnAlwaysEv,");
    assertFalse(Files.exists(home.resolve("other.checkpoint")));
  }

  @Test
  void aFolderWithoutLibtorchIsNamed() throws Exception {
    shell.set("PROXIMA_LIBTORCH", "nowhere");
    shell
        .run(training("m.pt", 1))
        .exits(1)
        .says("no libtorch_cpu.so in " + home.resolve("nowhere"));
  }

  /** An empty library that needs an empty CUPTI stands for the CUDA build. */
  @Test
  void trainSaysWhyCudaDoesNotLoadAndFindsCuptiInItsToolkit() throws Exception {
    linksToLibtorch("installed/libtorch");
    linksToLibtorch("installed/libtorch-gpu");
    String cupti = "cuda/extras/CUPTI/lib64/libcupti.so.99";
    Files.createDirectories(home.resolve(cupti).getParent());
    shell.write("empty.c", "int nothing;\n");
    shell.run("cc", "-shared", "-Wl,-soname,libcupti.so.99", "-o", cupti, "empty.c").exits(0);
    shell
        .run(
            "cc",
            "-shared",
            "-Wl,--no-as-needed",
            "-o",
            "installed/libtorch-gpu/libtorch_cuda.so",
            "empty.c",
            cupti)
        .exits(0);
    shell.set("JDK_JAVA_OPTIONS", "-Dproxima.home=" + home.resolve("installed"));
    shell
        .run(training("m.pt", 1))
        .exits(0)
        .says("Training on cpu, as CUDA cannot load (libcupti.so.99");

    Files.createDirectory(home.resolve("cuda/lib64"));
    for (String[] setting :
        new String[][] {{"CUDA_HOME", "cuda"}, {"LD_LIBRARY_PATH", "cuda/lib64"}}) {
      shell.set(setting[0], home.resolve(setting[1]).toString());
      String output = shell.run(training("m.pt", 1)).exits(0).output();
      assertTrue(output.contains("Training on cpu, as cuda:0 fails ("), output);
      shell.set(setting[0], "");
    }
  }
}
