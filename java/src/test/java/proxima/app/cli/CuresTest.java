package proxima.app.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The follower makes the smallest edit, and keeps every other byte. */
class CuresTest {
  private static final String LIBRARY =
      """
      Require Import Lia.
      Inductive tree := Leaf | Twig (t : tree) | Node (l r : tree).
      Fixpoint size t := match t with Leaf => 1 | Twig t => size t | Node l r => size l + size r end.
      Fixpoint flip t := match t with Leaf => Leaf | Twig t => Twig (flip t) | Node l r => Node (flip r) (flip l) end.
      Lemma size_of_flip : forall t, size (flip t) = size t.
      Proof. induction t; simpl; lia. Qed.
      """;

  /** In a proof, {@code «old§new»} is the edit that mends it. */
  private static final List<String> PROOFS =
      List.of(
          "forall t, size t = size (flip t). Proof. intros t. now rewrite «size_flip§size_of_flip».",
          "forall t, 0 <= 1 /\\ size t = size (flip t). Proof. split. abstract lia. now rewrite «size_flip§size_of_flip».",
          "forall n m, n < m -> n <= m. Proof. intros. «omega§lia».",
          "forall P Q : Prop, P -> Q -> Q /\\ P. Proof. intros. split. exact «H1§H0». exact H.",
          "forall t, size t = size (flip t) -> size t = size t. Proof. intros t H. «discriminate. §»reflexivity.",
          "forall t, flip (flip t) = t. Proof. induction t as [|t IH|l IHl r IHr«|x§»]; simpl; congruence.",
          "forall t, 0 < size t. Proof.\n  induction t; simpl.\n  - auto.\n  - assumption.«§\n  - lia.»\n",
          "True /\\ 1 = 1. Proof.\n  split.\n  - exact I.\n  - reflexivity.«\n  - reflexivity.§»\n",
          "forall P Q : Prop, P -> Q -> P /\\ Q. Proof.\n  intros P Q p q. split.\n  - exact «q§p».\n  - exact «p§q».\n",
          "True /\\ 1 = 1. Proof. split. { exact I.«§ }» reflexivity.",
          "True /\\ 1 = 1. Proof. split. { exact I. } { reflexivity.«§ }»",
          "forall n, n + 0 = n. Proof. intros n. rewrite <- «(§»plus_n_O. reflexivity.",
          // This one comes last, as it loads SSReflect.
          "True. exact I. Qed. Require Import ssreflect. Goal forall P Q : Prop, P /\\ Q -> Q. Proof. move=> P Q. «rewrite plus_n_O §move»=> -[_ q]. exact: q.");

  @TempDir Path home;

  private static String file(List<String> proofs, String side) {
    return LIBRARY
        + proofs.stream()
            .map(it -> "Goal " + it.replaceAll("«([^§]*)§([^»]*)»", side) + " Qed.\n")
            .collect(Collectors.joining());
  }

  @Test
  void eachKindOfBreakGetsItsEdit() throws Exception {
    ScratchProject project = new ScratchProject(home);
    project.write("A.v", file(PROOFS, "$1"));
    project.run("proxima repair --write").exits(0);
    assertEquals(file(PROOFS, "$2"), project.read("A.v"));
  }

  @Test
  void aFileKeepsItsByteOrderMarkLineEndsAndEncoding() throws Exception {
    ScratchProject project = new ScratchProject(home);
    UnaryOperator<String> saved =
        text ->
            "\u00ef\u00bb\u00bf"
                + text.replace("\n", "\r\n").replace("Proof. ", "Proof. (* \u00e9 *)\t");
    Path file =
        Files.writeString(project.root.resolve("A.v"), saved.apply(file(PROOFS, "$1")), ISO_8859_1);
    project.run("proxima repair --write").exits(0);
    assertEquals(saved.apply(file(PROOFS, "$2")), Files.readString(file, ISO_8859_1));
  }

  /** The damage is seeded: in each copy of a proof, a word is lost, doubled or misspelt. */
  @Test
  void afterAnyDamageTheFileBuildsAndKeepsItsStatementsAndComments() throws Exception {
    String statement = "Lemma l%d : forall t, size t <= size (flip (flip t)) /\\ 0 < size t.";
    List<String> words =
        List.of(
            ("intros t. split. { rewrite !size_of_flip. apply le_n. } induction t as [|t IH|l IHl r IHr]; simpl."
                    + " - now auto. - exact IH. - assert (H : 0 < size l) by assumption. all: lia.")
                .split(" ", -1));
    Random random = new Random(1);
    StringBuilder source = new StringBuilder(LIBRARY);
    int copies = 30;
    for (int i = 0; i < copies; i++) {
      List<String> damaged = new ArrayList<>(words);
      int at = random.nextInt(words.size() - 1);
      damaged.set(
          at, List.of("", words.get(at) + " " + words.get(at), "x" + words.get(at)).get(i % 3));
      int comment = random.nextInt(words.size());
      damaged.set(comment, "(* note %d *) ".formatted(i) + damaged.get(comment));
      source
          .append(statement.formatted(i))
          .append("\nProof. ")
          .append(String.join(" ", damaged))
          .append("\nQed.\n");
    }
    ScratchProject project = new ScratchProject(home);
    project.write("A.v", source.toString());
    project.run("proxima repair --write --effort 10").exits(0);
    project.build("A.v");
    String mended = project.read("A.v");
    for (int i = 0; i < copies; i++) {
      assertTrue(mended.contains("\nQed.\n" + statement.formatted(i)) || i == 0, mended);
      assertTrue(mended.contains("(* note %d *)".formatted(i)), i + " in " + mended);
    }
  }
}
