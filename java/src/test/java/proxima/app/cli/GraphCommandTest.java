package proxima.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;

class GraphCommandTest {
  @TempDir Path home;
  private Shell shell;

  @BeforeEach
  void open() throws Exception {
    shell = new Shell(home);
  }

  private List<String> captions(String file) throws Exception {
    NodeList texts =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(home.resolve(file).toFile())
            .getElementsByTagName("text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(i -> texts.item(i).getTextContent())
        .toList();
  }

  @Test
  void drawsADefinition() throws Exception {
    shell.proxima("graph", "Coq.Init.Datatypes.S").exits(0);
    assertEquals(
        List.of("Coq.Init.Datatypes.S", "cluster", "nat", "O", "S", "Set", "nat", "∀"),
        captions("output"));
    shell.proxima("graph", "Coq.Init.Nat.gcd", "--nodes", "5", "-o", "a.svg").exits(0);
    assertEquals("Coq.Init.Nat.gcd, pruned to 5 nodes", captions("a.svg").get(0));
  }

  @Test
  void drawsAGoal() throws Exception {
    shell.proxima("graph", "Coq.Init.Peano.plus_n_Sm", "--goal", "2", "-o", "a.svg").exits(0);
    assertTrue(captions("a.svg").containsAll(List.of("⊢", "n", "m", "add")));
    shell.proxima("graph", "Coq.Init.Peano.plus_n_Sm", "--goal", "99").exits(2).says("from 1 to");
  }

  @Test
  void namesWhatItCannotFind() throws Exception {
    shell.proxima("graph", "rev").exits(2).says("give the whole name");
    shell
        .proxima("graph", "Coq.Init.Nat.ADD")
        .exits(2)
        .says("try " + Shell.RELEASE.corePrefix() + ".Init.Nat.add");
  }

  @Test
  void theNearestNeighbourOfAnUnseenDefinitionIsItsTwin() throws Exception {
    String model = ToyProject.model();
    shell.write(
        "new/A.v", "Definition one n := n * 7. Definition other := 3. Definition twin m := m * 7.");
    shell.run(Shell.COQ, "c", "-R", "new", "New", "new/A.v").exits(0);
    List<String> listed =
        shell
            .proxima(
                "graph", "New.A.one", "-R", "new", "New", "--neighbours", "3", "--model", model)
            .exits(0)
            .output()
            .lines()
            .toList();
    assertEquals(3, listed.size(), listed::toString);
    assertEquals("1.000  New.A.twin", listed.get(0));
  }
}
