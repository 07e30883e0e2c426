package proxima.predict.closer;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import proxima.coq.graph.Sequent;
import proxima.predict.firstorder.Term;
import proxima.predict.firstorder.TermReader;

/** What all cases of one attempt at a goal share. */
final class Problem {
  /** An existential fact, and the names of its witness and of its body. */
  record Opening(Proof.Fact fact, String witness, String hypothesis) {}

  final Term goal;
  final TermReader reader;
  final Definitions definitions;
  final Procedures procedures;
  final Work work;

  /** This has each opening under both of its names. */
  final Map<String, Opening> openings = new HashMap<>();

  private final Sequent sequent;
  private int names;

  Problem(
      Sequent sequent,
      TermReader reader,
      Definitions definitions,
      Procedures procedures,
      Work work) {
    this.sequent = sequent;
    this.reader = reader;
    this.definitions = definitions;
    this.procedures = procedures;
    this.work = work;
    goal = reader.read(sequent.conclusion());
  }

  /** Returns names for the facts of one script. Each script gets the same. */
  Supplier<String> factNames() {
    return IntStream.iterate(0, i -> i + 1)
            .mapToObj(i -> "H" + i)
            .filter(it -> sequent.find(it) < 0)
            .iterator()
        ::next;
  }

  /** Returns a name that neither the goal nor this attempt has yet. */
  String newName(String stem) {
    String name = stem + names++;
    return sequent.find(name) < 0 ? name : newName(stem);
  }
}
