package proxima.predict.premise.index;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proxima.coq.graph.TermBuilder;
import proxima.coq.wire.Wire;
import proxima.coq.wire.Wire.Label;
import proxima.predict.premise.index.Premise.Rule;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;
import proxima.support.AtomicFile;
import proxima.support.PackedArrays;

class LemmaCacheTest {
  private static final int FUNCTIONS = 4;
  private static final String EQ = "Coq.Init.Logic:eq";

  @TempDir Path home;
  private final List<String> asked = new ArrayList<>();

  /** Makes a library of random lemmas about the functions and the law that {@code Lib} defines. */
  private static final class RandomLibrary {
    final TermBuilder terms = new TermBuilder();
    final IntArrayList clusters = new IntArrayList();
    final int nat = terms.named(Label.INDUCTIVE, "Coq.Init.Datatypes:nat");
    final Random random;
    final String name;

    RandomLibrary(String name, long seed) {
      this.name = name;
      random = new Random(seed + name.hashCode());
      if (name.equals("Lib")) {
        addDefinitions();
      }
      for (int i = 0; i < 30; i++) {
        define(Label.DEFINE_OPAQUE, "lemma" + i, all(all(statement())));
      }
    }

    private void addDefinitions() {
      // The second argument's type depends on the first, which signatures then leave out.
      define(Label.DEFINE_AXIOM, "f0", all(terms.node(Label.PRODUCT, 0, bound(1), nat)));
      int law = all(equation(terms.apply("f1", bound(1), bound(2)), bound(1)));
      define(
          Label.DEFINE_CONSTANT,
          "law",
          all(terms.node(Label.PROP, 0)),
          terms.node(Label.LAMBDA, 0, nat, law));
    }

    private void define(Label kind, String label, int... parts) {
      clusters.add(terms.node(Label.CLUSTER, 0, terms.named(kind, name + ":" + label, parts)));
    }

    private int bound(int index) {
      return terms.node(Label.BOUND, index);
    }

    private int all(int body) {
      return terms.node(Label.PRODUCT, 0, nat, body);
    }

    private int equation(int left, int right) {
      return terms.node(Label.APPLICATION, 0, terms.named(Label.INDUCTIVE, EQ), nat, left, right);
    }

    private int statement() {
      return switch (random.nextInt(5)) {
        case 0 -> terms.apply("law", term(2, 0));
        case 1 ->
            terms.node(
                Label.PRODUCT, 0, terms.apply("P", term(2, 0)), terms.apply("P", term(2, 1)));
        case 2 ->
            terms.node(
                Label.APPLICATION,
                0,
                terms.named(Label.INDUCTIVE, "Coq.Init.Logic:or"),
                terms.apply("P", bound(1)),
                terms.apply("P", bound(2)));
        default -> equation(term(2, 0), term(2, 0));
      };
    }

    private int term(int depth, int conditions) {
      return depth == 0 || random.nextInt(4) == 0
          ? bound(1 + conditions + random.nextInt(2))
          : terms.apply(
              "f" + random.nextInt(FUNCTIONS),
              term(depth - 1, conditions),
              term(depth - 1, conditions));
    }

    Wire.Described described() {
      return new Wire.Described(name, terms.wire(), clusters.toIntArray(), List.of(), 0);
    }
  }

  private static Wire.Described described(String name, long seed) {
    return name.endsWith("Top")
        ? new Wire.Described(name, new TermBuilder().wire(), new int[0], List.of(), 0)
        : new RandomLibrary(name, seed).described();
  }

  /** A client of a server names a build by its bytes, which needs no file. */
  private static List<Wire.Library> loaded(int build) {
    return Stream.of("Lib", "Other")
        .map(name -> new Wire.Library(name, "", false, new byte[] {(byte) build}, false, 0))
        .toList();
  }

  private LemmaIndex indexed(LemmaCache cache, int build, String current, boolean hasTime) {
    asked.clear();
    LemmaIndex lemmas = new LemmaIndex(cache);
    lemmas.update(
        loaded(build),
        current,
        name -> {
          asked.add(name);
          return described(name, build);
        },
        () -> hasTime);
    asked.remove(current);
    return lemmas;
  }

  private List<String> contentWith(LemmaCache cache, int build, boolean hasTime) {
    LemmaIndex lemmas = indexed(cache, build, "Lib.Top", hasTime);
    return content(lemmas, lemmas.loaded, lemmas.instances().get(1));
  }

  /** Returns all that the indexes give for each subterm of another random library. */
  private static List<String> content(LemmaIndex lemmas, RuleIndex rules, InstanceIndex instances) {
    SymbolGraph goal = lemmas.symbolsOf(new RandomLibrary("Goal", 0).terms.graph());
    List<String> lines = new ArrayList<>();
    instances.inPackage.forEach(lemma -> lines.add(lemma.name));
    for (int term = 0; term < goal.graph().size(); term++) {
      Symbol head = goal.head(term);
      List<Rule> found = new ArrayList<>();
      for (PremiseUse use : PremiseUse.values()) {
        rules.find(use, head, goal.signature(term), found);
        instances.rules.find(use, head, goal.signature(term), found);
      }
      for (Rule rule : found) {
        SymbolGraph terms = rule.premise().terms;
        lines.add(
            "%d %s %s %d %d %d"
                .formatted(
                    term,
                    rule.premise().name,
                    rule.use(),
                    terms.hash(rule.pattern()),
                    rule.depth(),
                    rule.result()));
      }
      instances.distinctions(head).forEach(lemma -> lines.add("cases " + lemma.name));
    }
    return lines;
  }

  private LemmaCache cache() {
    return new LemmaCache(List.of(home), true);
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(home)) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void storedLibrariesGiveWhatAnIndexInMemoryDoes(int seed) {
    LemmaIndex plain = new LemmaIndex();
    RuleIndex rules = new RuleIndex();
    InstanceIndex instances = new InstanceIndex();
    int statements = 0;
    for (String name : List.of("Lib", "Other")) {
      for (Premise premise : plain.read(described(name, seed))) {
        rules.add(premise);
        instances.add(premise, name.equals("Lib"));
        statements += Arrays.stream(premise.symbols).anyMatch(it -> it.name().equals(EQ)) ? 1 : 0;
      }
    }
    List<String> expected = content(plain, rules, instances);
    assertTrue(expected.size() > 500, expected::toString);

    assertEquals(expected, contentWith(cache(), seed, true));
    assertEquals(List.of("Lib", "Other"), asked);
    assertEquals(expected, contentWith(cache(), seed, false));
    assertEquals(List.of(), asked);

    LemmaIndex stored = indexed(cache(), seed, "Lib.Top", false);
    Symbol equals = equalsIn(stored);
    assertEquals(1 - Math.log1p(statements) / Math.log(8000), equals.rarity(), 1e-6);
    assertEquals(
        Math.log(Math.max(1, instances.mentions.getInt(equalsIn(plain)) / 6.0)),
        stored.abundance(equals));
  }

  private static Symbol equalsIn(LemmaIndex lemmas) {
    TermBuilder terms = new TermBuilder();
    int equals = terms.named(Label.INDUCTIVE, EQ);
    return lemmas.symbolsOf(terms.graph()).symbol(equals);
  }

  @Test
  void aDamagedFileIsMadeAgain() throws IOException {
    List<String> expected = contentWith(cache(), 1, true);
    Path file = files().get(0);
    byte[] sound = Files.readAllBytes(file);
    Random random = new Random(1);
    for (int trial = 0; trial < 12; trial++) {
      byte[] damaged = trial % 2 == 0 ? Arrays.copyOf(sound, trial * trial) : sound.clone();
      if (trial % 2 == 1) {
        damaged[random.nextInt(trial * trial)] ^= 1;
      }
      AtomicFile.write(file, damaged);
      assertEquals(expected, contentWith(cache(), 1, true));
      assertEquals(List.of("Lib"), asked);
      assertArrayEquals(sound, Files.readAllBytes(file));
    }
  }

  @Test
  void anotherBuildOrVersionIsIndexedAnew() throws IOException {
    indexed(cache(), 1, "Top", true);
    AtomicFile.write(
        files().get(1), new PackedArrays.Builder().build(StoredLemmas.VERSION + 1).content());
    indexed(cache(), 1, "Top", true);
    assertEquals(List.of("Other"), asked);
    indexed(cache(), 2, "Top", true);
    assertEquals(List.of("Lib", "Other"), asked);
  }

  @Test
  void aCacheThatIsNotWrittenCostsOnlyTime() throws IOException {
    List<String> served = contentWith(new LemmaCache(List.of(home), false), 1, true);
    assertEquals(List.of(), files());
    Path notAFolder = Files.createFile(home.resolve("file"));
    assertEquals(served, contentWith(new LemmaCache(List.of(notAFolder), true), 1, true));
    assertEquals(served, contentWith(cache(), 1, true));
  }

  @Test
  void whatThereWasNoTimeForIsIndexedByTheNextSearch() {
    LemmaIndex lemmas = indexed(cache(), 1, "Lib.Top", false);
    assertEquals(List.of(), content(lemmas, lemmas.loaded, lemmas.instances().get(1)));
    assertFalse(lemmas.isQuick(loaded(1)));
    lemmas.update(loaded(1), "Lib.Top", name -> described(name, 1), () -> true);
    assertEquals(
        contentWith(cache(), 1, false), content(lemmas, lemmas.loaded, lemmas.instances().get(1)));
    assertTrue(new LemmaIndex(cache()).isQuick(loaded(1)));
  }

  @Test
  void theVersionChangesWithWhatIsStored() throws IOException {
    indexed(cache(), 1, "Top", true);
    CRC32 sum = new CRC32();
    for (Path file : files()) {
      sum.update(Files.readAllBytes(file));
    }
    assertEquals(
        "1 6e1a7b2f",
        StoredLemmas.VERSION + " " + Long.toHexString(sum.getValue()),
        "The stored index has changed. Raise StoredLemmas.VERSION, and then update this test.");
  }
}
