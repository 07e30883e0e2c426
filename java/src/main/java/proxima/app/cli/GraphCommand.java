package proxima.app.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import proxima.app.cli.LibraryOptions.ReplayTools;
import proxima.app.draw.GraphPicture;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Graph;
import proxima.coq.wire.Wire;
import proxima.knowledge.learn.LocatedDefinition;
import proxima.knowledge.library.Library;
import proxima.neural.graph2tac.Graph2TacFile;
import proxima.neural.graph2tac.Graph2TacShape;
import proxima.predict.graph2tac.DefinitionEmbeddings;
import proxima.predict.graph2tac.EmbeddingCache;
import proxima.support.AtomicFile;
import proxima.support.BadRequestException;

@Command(
    name = "graph",
    sortOptions = false,
    description =
        "Draw a definition or a goal as Graph2Tac reads it, or list a definition's neighbours.")
final class GraphCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "NAME",
      description = "The whole name of a definition in a compiled library: Coq.Lists.List.rev.")
  String name = "";

  @Option(
      names = "--goal",
      paramLabel = "N",
      description = "Draw the goal of the Nth tactic in this theorem's proof instead, from 1.")
  @Nullable Integer step;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE.svg",
      description = "Write the picture there instead of printing it.")
  @Nullable Path out;

  @Option(
      names = "--nodes",
      paramLabel = "N",
      description = "Prune the picture to so many (default: ${DEFAULT-VALUE}, at most 1024).")
  int nodes = 200;

  @Option(
      names = "--neighbours",
      paramLabel = "N",
      description =
          "List the N nearest embeddings in its library and all that this loads. Draws only with"
              + " --out.")
  @Nullable Integer neighbours;

  @Mixin EmbeddingOptions model = new EmbeddingOptions();
  @Mixin LibraryOptions options = new LibraryOptions();

  @Override
  public Integer call() throws IOException, InterruptedException, BadRequestException {
    if (nodes < 2 || nodes > Graph2TacShape.MOST_VERTICES) {
      throw new BadRequestException("--nodes must be from 2 to " + Graph2TacShape.MOST_VERTICES);
    }
    if (neighbours != null && neighbours < 1) {
      throw new BadRequestException("--neighbours must be at least 1");
    }
    try (ReplayTools replayTools = options.open()) {
      LocatedDefinition definition =
          LocatedDefinition.find(name, replayTools.loadPath(), replayTools.replayer());
      if (out != null) {
        AtomicFile.write(out, picture(definition, replayTools));
      } else if (neighbours == null) {
        System.out.write(picture(definition, replayTools));
        System.out.flush();
      }
      if (neighbours != null) {
        listNeighbours(definition, neighbours, replayTools);
      }
    }
    return ExitCode.OK;
  }

  private byte[] picture(LocatedDefinition definition, ReplayTools replayTools)
      throws IOException, InterruptedException, BadRequestException {
    String svg =
        step == null
            ? GraphPicture.of(definition.graph(), definition.cluster(), nodes, name)
            : goalPicture(proofOf(definition, replayTools), step);
    return svg.getBytes(StandardCharsets.UTF_8);
  }

  /** Proofs are recorded under their last names alone. */
  private Wire.Proof proofOf(LocatedDefinition theorem, ReplayTools replayTools)
      throws IOException, InterruptedException, BadRequestException {
    List<Wire.Proof> proofs =
        replayTools.replayer().proofs(theorem.library()).proofs().stream()
            .map(Wire::decodeProof)
            .filter(proof -> proof.name().equals(GlobalName.label(theorem.name())))
            .toList();
    if (proofs.size() != 1) {
      throw new BadRequestException(
          "%s has %d tactic proofs under the last name of %s, and --goal needs one; leave it out"
              .formatted(theorem.library().name(), proofs.size(), name));
    }
    return proofs.get(0);
  }

  private String goalPicture(Wire.Proof proof, int number) throws BadRequestException {
    List<Wire.Step> steps = proof.steps().stream().filter(it -> !it.compound()).toList();
    if (number < 1 || number > steps.size()) {
      throw new BadRequestException("--goal must be from 1 to " + steps.size() + " for " + name);
    }
    String title = "%s, goal %d of %d".formatted(name, number, steps.size());
    return GraphPicture.of(Graph.of(proof.graph()), steps.get(number - 1).goal(), nodes, title);
  }

  private void listNeighbours(LocatedDefinition definition, int count, ReplayTools replayTools)
      throws IOException, InterruptedException, BadRequestException {
    Graph2TacFile file = model.network.file();
    Set<String> names = new LinkedHashSet<>(replayTools.replayer().loads(definition.library()));
    names.add(definition.library().name());
    List<Library> libraries = new ArrayList<>();
    names.forEach(library -> replayTools.loadPath().find(library).ifPresent(libraries::add));
    EmbeddingCache cache = EmbeddingCache.standard(file, model.embeddingSource());
    replayTools
        .learner()
        .withEmbeddings(
            libraries,
            cache,
            model.network.device.open(),
            table -> neighbours(table, definition.name(), count))
        .forEach(System.out::println);
  }

  private static List<String> neighbours(DefinitionEmbeddings table, String name, int count) {
    int row = table.rowOf(name);
    List<String> lines = new ArrayList<>();
    for (int other : table.neighbours(row, count)) {
      lines.add(
          String.format(
              Locale.ROOT,
              "%.3f  %s",
              table.embeddings().similarity(row, other),
              GlobalName.written(table.name(other))));
    }
    return lines;
  }
}
