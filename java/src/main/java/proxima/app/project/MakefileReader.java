package proxima.app.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import proxima.coq.release.Release;
import proxima.coq.source.Source;
import proxima.coq.toolchain.Coqc;
import proxima.support.AtomicFile;
import proxima.support.BadRequestException;

/** Has {@code coq_makefile} read a {@code _CoqProject}, and {@code make} say what it would run. */
final class MakefileReader {
  private static final String QUESTIONS =
      """
      proxima-list:
      \tproxima_answer listed $(VFILES)
      \tproxima_answer flags $(COQDEBUG) $(COQFLAGS) $(COQLIBS)
      proxima-compile: $(VOFILES)
      """;

  /** The shell undoes the quoting of make's commands. Each is printed as a count and its words. */
  private static final String PRINTER = "proxima_answer() { printf '%s\\000' \"$#\" \"$@\"; }\n";

  /** make says this of an included file that it cannot find, as "FILE:LINE: PATH: CAUSE". */
  private static final Pattern NOT_INCLUDED =
      Pattern.compile("(?m)^[^:\\n]+:\\d+: (.+): [^:\\n]+$");

  private final BuildToolRunner buildTool;
  private final String makefile;

  private MakefileReader(BuildToolRunner buildTool) throws IOException {
    this.buildTool = buildTool;
    makefile = MakefileName.in(buildTool.root());
  }

  static Project read(BuildToolRunner buildTool, String projectFile)
      throws IOException, InterruptedException, BadRequestException {
    MakefileReader reader = new MakefileReader(buildTool);
    reader.generate(projectFile);
    return reader.project(projectFile);
  }

  private void generate(String projectFile)
      throws IOException, InterruptedException, BadRequestException {
    Path copy = buildTool.copy().resolve(projectFile);
    // Editors take a byte order mark, and coq_makefile does not.
    AtomicFile.write(copy, Source.read(copy).withoutByteOrderMark().bytes());
    List<String> command = new ArrayList<>(buildTool.tools().coqc().release().makefileGenerator());
    String tool = String.join(" ", command);
    command.addAll(List.of("-f", projectFile, "-o", makefile));
    Files.deleteIfExists(buildTool.copy().resolve(makefile));
    Coqc.Answer answer = buildTool.ask(command);
    if (!answer.result().succeeded()) {
      throw new BadRequestException(
          "%s refuses %s; repair that. It said:\n%s"
              .formatted(tool, buildTool.root().resolve(projectFile), buildTool.errorOf(answer)));
    }
    Files.writeString(buildTool.copy().resolve("proxima.mk"), QUESTIONS);
  }

  private Project project(String projectFile)
      throws IOException, InterruptedException, BadRequestException {
    Path root = buildTool.root();
    List<List<String>> answers = answers();
    List<Path> listed =
        answer(answers, "listed").stream()
            .map(it -> buildTool.original(Path.of(it)))
            .distinct()
            .toList();
    if (listed.isEmpty()) {
      CoqFlags flags = flags(answer(answers, "flags"));
      return Project.of(
          root,
          flags.mappings().isEmpty() ? flags.plus(List.of("-R", root.toString(), "Top")) : flags);
    }
    Map<Path, Path> generated = generateSources(listed);
    Map<Path, Project.Member> members = new HashMap<>();
    for (List<String> words : answers) {
      Release.compilerArguments(words)
          .filter(arguments -> !arguments.isEmpty())
          .ifPresent(
              arguments -> {
                int last = arguments.size() - 1;
                Path source = buildTool.original(Path.of(arguments.get(last)));
                members.put(
                    source, new Project.Member(source, root, flags(arguments.subList(0, last))));
              });
    }
    List<Project.Member> found = new ArrayList<>();
    Map<Path, String> missing = new LinkedHashMap<>();
    CoqFlags usual = flags(answer(answers, "flags"));
    for (Path source : listed) {
      if (!Files.exists(source) && !generated.containsKey(source)) {
        missing.put(source, "listed in " + projectFile + ", and missing");
      } else if (!FileTree.isCopied(root, source)) {
        missing.put(source, "listed in " + projectFile + ", but not among the project's own files");
      } else {
        found.add(members.getOrDefault(source, new Project.Member(source, root, usual)));
      }
    }
    return new Project(root, root, found, generated, missing, root, true);
  }

  /** The user's settings may have rules for listed files that do not exist yet. */
  private Map<Path, Path> generateSources(List<Path> listed)
      throws IOException, InterruptedException {
    List<Path> absent =
        listed.stream().filter(it -> it.startsWith(buildTool.root()) && !Files.exists(it)).toList();
    if (!absent.isEmpty()) {
      buildTool.ask(
          make(absent.stream().map(it -> buildTool.root().relativize(it).toString()).toList()));
    }
    return absent.stream()
        .filter(it -> Files.exists(buildTool.copyOf(it)))
        .collect(Collectors.toMap(it -> it, buildTool::copyOf));
  }

  private CoqFlags flags(List<String> words) {
    return new CoqFlags(words).relocated(buildTool::original);
  }

  /**
   * Without ALLDFILES make runs no coqdep, and with -o it does not write its makefile again. With
   * -I it reads an included file that the copy lacks from where the user has it.
   */
  private List<String> make(List<String> more) {
    List<String> command = new ArrayList<>(List.of("make", "-k", "-f", makefile, "ALLDFILES="));
    command.addAll(
        List.of("-o", makefile, "-o", makefile + ".conf", "-I", buildTool.root().toString()));
    command.addAll(more);
    return command;
  }

  /** The makefile puts TIMER before each call of the compiler. */
  private List<List<String>> answers()
      throws IOException, InterruptedException, BadRequestException {
    List<String> question =
        make(
            List.of(
                "-f",
                "proxima.mk",
                "-n",
                "-B",
                "TIMER=proxima_answer",
                "TIMING=",
                "proxima-list",
                "proxima-compile"));
    Coqc.Answer printed = buildTool.ask(question);
    for (Set<Path> copied = new HashSet<>(); copyIncluded(printed, copied); ) {
      printed = buildTool.ask(question);
    }
    String commands =
        Stream.of(printed.output().split("\n", -1))
            .filter(line -> line.startsWith("proxima_answer "))
            .collect(Collectors.joining("\n"));
    Files.write(buildTool.copy().resolve("proxima.sh"), new Source(PRINTER + commands).bytes());
    Coqc.Answer unquoted = buildTool.ask(List.of("sh", "proxima.sh"));
    if (commands.isEmpty() || !unquoted.result().succeeded()) {
      throw new BadRequestException(
          "make cannot tell how the project is compiled; repair its settings. It said:\n"
              + buildTool.errorOf(commands.isEmpty() ? printed : unquoted));
    }
    List<String> words = List.of(Source.decode(unquoted.output()).split("\0", -1));
    List<List<String>> answers = new ArrayList<>();
    for (int at = 0; at < words.size() - 1; ) {
      int end = at + 1 + Integer.parseInt(words.get(at));
      answers.add(words.subList(at + 1, end));
      at = end;
    }
    return answers;
  }

  /**
   * Copies what make has missed by a whole path, such as {@code $(CURDIR)/../common.mk}. Returns
   * whether there was any that is not yet among those copied.
   */
  private boolean copyIncluded(Coqc.Answer answer, Set<Path> copied) throws IOException {
    int before = copied.size();
    for (MatchResult complaint :
        NOT_INCLUDED.matcher(answer.result().output()).results().toList()) {
      Path original = buildTool.original(Path.of(complaint.group(1)));
      if (Files.isRegularFile(original) && copied.add(original)) {
        FileTree.copy(original, buildTool.copyOf(original));
      }
    }
    return copied.size() > before;
  }

  private static List<String> answer(List<List<String>> answers, String question) {
    return answers.stream()
        .filter(words -> words.indexOf(question) == 0)
        .findFirst()
        .map(words -> words.subList(1, words.size()))
        .orElse(List.of());
  }
}
