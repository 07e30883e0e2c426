package proxima.knowledge.learn;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Graph;
import proxima.coq.wire.Wire;
import proxima.knowledge.library.Library;
import proxima.knowledge.library.LoadPath;
import proxima.support.BadRequestException;

/**
 * A definition in a compiled library.
 *
 * @param name as the plugin writes it
 * @param cluster its cluster's node in the graph
 */
public record LocatedDefinition(Library library, String name, Graph graph, int cluster) {
  /** Finds a definition by its whole name, as Coq's {@code About} prints it. */
  public static LocatedDefinition find(String written, LoadPath loadPath, Replayer replayer)
      throws IOException, InterruptedException, BadRequestException {
    for (int dot = written.lastIndexOf('.'); dot > 0; dot = written.lastIndexOf('.', dot - 1)) {
      // Rocq 9 may have two such libraries. The first has the definitions, and the second only
      // exports them.
      List<Library> libraries = loadPath.named(written.substring(0, dot));
      if (!libraries.isEmpty()) {
        return find(libraries.get(0), written.substring(dot + 1), replayer);
      }
    }
    throw new BadRequestException(
        written
            + " starts with no library on the load path; give the whole name, as in"
            + " Coq.Lists.List.rev, and the library's folder with -R or -Q");
  }

  private static LocatedDefinition find(Library library, String rest, Replayer replayer)
      throws IOException, InterruptedException, BadRequestException {
    Wire.Described all = replayer.definitions(List.of(library.name())).get(library.name());
    List<String> alike = new ArrayList<>();
    if (all != null) {
      Graph graph = Graph.of(all.graph());
      for (int cluster : all.clusters()) {
        for (int i = 0; i < graph.arity(cluster); i++) {
          String name = graph.text(graph.child(cluster, i));
          if (GlobalName.inLibrary(name).equals(rest)) {
            return new LocatedDefinition(library, name, graph, cluster);
          } else if (GlobalName.label(name).equalsIgnoreCase(GlobalName.label(rest))) {
            alike.add(GlobalName.written(name));
          }
        }
      }
    }
    String cure = alike.isEmpty() ? "Coq's About gives the whole name" : "try " + alike.get(0);
    throw new BadRequestException(library.name() + " defines no " + rest + "; " + cure);
  }
}
