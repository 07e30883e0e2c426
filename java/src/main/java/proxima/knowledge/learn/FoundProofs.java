package proxima.knowledge.learn;

import java.util.List;
import java.util.Map;
import proxima.coq.graph.Hashing;
import proxima.coq.source.Source;
import proxima.knowledge.library.Library;

/** Proofs that a search found, which a replay records beside those of the authors. */
public record FoundProofs(Map<String, List<Script>> byLibrary) {
  public static final FoundProofs NONE = new FoundProofs(Map.of());

  /**
   * The script solves a copy of the goal that the theorem's term never mentions. So the theorem
   * keeps its author's proof, and the section variables which that uses.
   */
  private static final String SENTENCE =
      " match goal with |- ?G => unshelve (let copy := open_constr:(_ : G) in idtac) end;"
          + " [ %s | ]. ";

  /** One tactic that solves the goal at an offset of the source. */
  public record Script(int offset, String tactic) {}

  List<Source.Edit> edits(Library library) {
    return byLibrary.getOrDefault(library.name(), List.of()).stream()
        .map(
            it ->
                new Source.Edit(it.offset, it.offset, Source.encode(SENTENCE.formatted(it.tactic))))
        .toList();
  }

  /** Returns a text that changes with the library's scripts, and is empty if it has none. */
  String digest(Library library) {
    List<Script> scripts = byLibrary.getOrDefault(library.name(), List.of());
    return scripts.isEmpty() ? "" : "+" + Long.toHexString(Hashing.of(scripts.toString()));
  }
}
