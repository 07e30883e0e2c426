package proxima.app.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import proxima.coq.release.Release;
import proxima.coq.toolchain.Coqc;
import proxima.support.BadRequestException;

/** Has {@code dune rules} say how each source is compiled. */
final class DuneReader {
  private static final Path BUILD = Path.of("_build");
  private static final Path CONTEXT = BUILD.resolve("default");
  private static final Path INSTALLED = BUILD.resolve("install/default/lib");

  private final BuildToolRunner buildTool;
  private final Map<Path, Project.Member> members = new TreeMap<>();
  private final Map<Path, String> missing = new LinkedHashMap<>();

  /** This is what the compiler needs beside libraries, as dune names it. */
  private final Set<Path> inputs = new TreeSet<>();

  private DuneReader(BuildToolRunner buildTool) {
    this.buildTool = buildTool;
  }

  static Project read(BuildToolRunner buildTool)
      throws IOException, InterruptedException, BadRequestException {
    DuneReader reader = new DuneReader(buildTool);
    Coqc.Answer all = reader.dune("rules", List.of("--recursive", "@all"));
    if (all.result().succeeded()) {
      reader.take(all);
    } else {
      reader.askForEachSource(all);
    }
    Map<Path, Path> generated = reader.generateInputs();
    return new Project(
        buildTool.root(),
        buildTool.root(),
        List.copyOf(reader.members.values()),
        generated,
        reader.missing,
        buildTool.root().resolve(CONTEXT),
        true);
  }

  private Coqc.Answer dune(String command, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> all =
        new ArrayList<>(List.of("dune", command, "--root", ".", "--build-dir", BUILD.toString()));
    all.addAll(arguments);
    return buildTool.ask(all);
  }

  /** One faulty rule, even of OCaml, keeps dune from printing any. */
  private void askForEachSource(Coqc.Answer refusal)
      throws IOException, InterruptedException, BadRequestException {
    for (Path source : FileTree.sources(buildTool.root())) {
      String target = "./" + buildTool.root().relativize(source);
      Coqc.Answer one = dune("rules", List.of(target + "o"));
      if (isUnknown(one)) {
        one = dune("rules", List.of(target + "os"));
      }
      if (one.result().succeeded()) {
        take(one);
      } else if (!isUnknown(one)) {
        missing.put(
            source, "dune cannot build it\n" + buildTool.errorOf(one).indent(2).stripTrailing());
      }
    }
    if (members.isEmpty()) {
      throw new BadRequestException(
          "dune refuses the project in %s; repair it. It said:\n%s"
              .formatted(buildTool.root(), buildTool.errorOf(refusal)));
    }
  }

  private static boolean isUnknown(Coqc.Answer answer) {
    return answer.result().output().contains("know how to build");
  }

  /** A theory in {@code (mode vos)} has rules for its interfaces alone. */
  private void take(Coqc.Answer rules) {
    for (Sexp rule : Sexp.parse(rules.output()).items()) {
      if (rule.find("targets")
          .flatMap(it -> it.arguments().stream())
          .anyMatch(it -> it.endsWith(".vo") || it.endsWith(".vos"))) {
        rule.find("action").flatMap(it -> it.find("chdir")).forEach(action -> take(rule, action));
      }
    }
  }

  private void take(Sexp rule, Sexp action) {
    Path folder = Path.of(action.items().get(1).atom());
    List<String> arguments =
        action
            .find("run")
            .flatMap(it -> Release.compilerArguments(it.arguments()).stream())
            .findFirst()
            .orElse(List.of());
    if (arguments.isEmpty() || !folder.startsWith(CONTEXT)) {
      return;
    }
    int last = arguments.size() - 1;
    Path source = original(folder.resolve(arguments.get(last)));
    // With -vos Coq would skip the proofs.
    List<String> words =
        arguments.subList(0, last).stream().filter(it -> !it.equals("-vos")).toList();
    CoqFlags flags = new CoqFlags(words).relocated(it -> original(folder.resolve(it)));
    List<Path> needed =
        rule.find("deps")
            .flatMap(it -> it.find("File"))
            .flatMap(it -> it.find("In_build_dir"))
            .map(it -> Path.of(it.arguments().get(0)))
            .filter(it -> !it.toString().matches(".*\\.(vos?|d)"))
            .toList();
    if (needed.stream().anyMatch(DuneReader::isOfPlugin)) {
      // dune tells Coq of this folder through OCAMLPATH.
      flags = flags.plus(List.of("-I", buildTool.copy().resolve(INSTALLED).toString()));
    }
    inputs.addAll(needed);
    members.put(source, new Project.Member(source, original(folder), flags));
  }

  private static boolean isOfPlugin(Path file) {
    return file.toString().endsWith(".cmxs") || file.endsWith("META");
  }

  /** Coq loads a plugin from where dune installs it, and not all its files count as inputs. */
  private void addPlugins() throws IOException, InterruptedException {
    Sexp.parse(dune("rules", List.of("--recursive", "@install")).output())
        .find("targets")
        .flatMap(targets -> targets.arguments().stream())
        .map(Path::of)
        .filter(target -> target.startsWith(INSTALLED) && isOfPlugin(target))
        .forEach(inputs::add);
  }

  /** dune builds in a copy of the tree, so a path in that copy stands for one of the user's. */
  private Path original(Path given) {
    Path inProject = buildTool.original(given);
    Path context = buildTool.root().resolve(CONTEXT);
    return inProject.startsWith(context)
        ? buildTool.root().resolve(context.relativize(inProject))
        : inProject;
  }

  /** Has dune make the sources and plugins that rules make. What fails, Coq reports as absent. */
  private Map<Path, Path> generateInputs() throws IOException, InterruptedException {
    if (inputs.stream().anyMatch(DuneReader::isOfPlugin)) {
      addPlugins();
    }
    List<Path> absent =
        inputs.stream()
            .filter(it -> !it.startsWith(CONTEXT) || !Files.exists(original(it)))
            .toList();
    Map<Path, Path> generated = new HashMap<>();
    if (!absent.isEmpty()) {
      Coqc.Answer built = dune("build", absent.stream().map(Path::toString).toList());
      for (Path input : absent) {
        Path made = buildTool.copy().resolve(input);
        if (Files.exists(made) && input.startsWith(CONTEXT)) {
          generated.put(original(input), made);
        } else if (members.remove(original(input)) != null) {
          missing.put(
              original(input),
              "dune cannot make it\n" + buildTool.errorOf(built).indent(2).stripTrailing());
        }
      }
    }
    return generated;
  }
}
