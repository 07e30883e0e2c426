package proxima.coq.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proxima.app.cli.Shell;
import proxima.coq.toolchain.Installation;

class SourceProofsTest {
  private static List<SourceProof> proofs(String text, String... flags) throws Exception {
    Map<String, String> environment =
        new Installation(Shell.PREFIX)
            .searchPaths(Map.of("OCAMLPATH", Shell.OCAMLPATH, "PATH", System.getenv("PATH")));
    return ParsedByCoq.proofs(new Source(Source.encode(text)), List.of(flags), environment);
  }

  private static List<String> summary(List<SourceProof> proofs) {
    return proofs.stream()
        .map(it -> it.line() + " " + it.name() + " " + it.closer().text())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-q", "-vos"})
  void findsProofsAndOnlyThose(String mode) throws Exception {
    String text =
        """
        \uFEFFLemma α₁ : True. (* Admitted. (* "*)" Qed. *) *) Proof. Fail Qed. exact I. Time Qed.
        Require Import Coq.Program.Tactics. Obligation Tactic := idtac. Class C := { c : True }.
        Notation "x <. y" := (x < y) (at level 70). Lemma odd : 1 <. 2. Proof. auto. Qed.
        #[global] Program Instance i : C := {}.
        Next Obligation. Admitted.
        Goal Nat.add 0 0 = 0. Proof with auto. simpl... Abort.
        #[local]
        Example e' : True. Admitted (* why *) .
        Set Nested Proofs Allowed. Lemma outer : True.
        Lemma inner : True. exact I. Qed. Admitted.
        Lemma term : True. Proof I. Fail Lemma none : nothing. Definition d := 0.
        Lemma a (n : nat) : True with b (n : nat) : True. Admitted.""";
    assertEquals(
        List.of(
            "1 α₁ Qed",
            "3 odd Qed",
            "5 Next Obligation Admitted",
            "6 Goal Abort",
            "7 e' Admitted",
            "10 inner Qed",
            "9 outer Admitted",
            "11 term Proof",
            "12 a Admitted"),
        summary(proofs(text, mode)));
  }

  @Test
  void needsNoKeywordForAPluginsCommand() throws Exception {
    String text =
        """
        Require Import Recdef Setoid.
        Function down (n : nat) {measure (fun n => n) n} : nat := match n with 0 => 0 | S m => down m end.
        Admitted.
        Add Morphism S with signature eq ==> eq as S_m. Admitted.""";
    List<SourceProof> proofs = proofs(text);
    assertEquals(List.of(true, false), proofs.stream().map(SourceProof::isDefinition).toList());
    assertTrue(proofs.get(0).isCalled("down") && proofs.get(1).isAdmitted());
  }

  @Test
  void aNameMayHaveItsModules() throws Exception {
    SourceProof proof =
        proofs("Module M. Section S. Lemma a : True. Admitted. End S. End M.").get(0);
    assertEquals(
        List.of(true, true, true, false, false),
        Stream.of("a", "M.a", "Parsed.M.a", "N.a", "d.M.a").map(proof::isCalled).toList());
  }

  @Test
  void findsAdmitOnlyWhereItIsATactic() throws Exception {
    Map<String, Integer> counts =
        Map.of(
            "admit.", 1,
            "split; [admit|admit].", 2,
            "split. all: try admit.", 1,
            "split. 2: { give_up. } - assert True by admit.", 2,
            "split. admit. Definition inside := 0. admit.", 2,
            "admit. Restart.", 0,
            "pose (admit := I). split. exact admit. idtac \"admit\". (* admit. *)", 0,
            "Ltac later := idtac; admit. Succeed admit.", 0);
    List<String> bodies = List.copyOf(counts.keySet());
    List<SourceProof> proofs =
        proofs(
            bodies.stream()
                .map(it -> "Goal True /\\ True. " + it + " Admitted.\n")
                .collect(Collectors.joining()));
    assertEquals(
        bodies.stream().map(counts::get).toList(),
        proofs.stream().map(it -> it.admits().size()).toList(),
        bodies.toString());
  }

  @Test
  void knowsTheOpenBullets() throws Exception {
    String start = "Goal (True /\\ True) /\\ (True /\\ True). split. ";
    String text =
        Stream.of(
                "- split. + easy. + idtac.",
                "- split. + easy. + easy. - idtac.",
                "- { split. - idtac. ** idtac.",
                "- split. 2: { idtac. + easy. }")
            .map(steps -> start + steps + " Admitted.\n")
            .collect(Collectors.joining());
    assertEquals(
        List.of("+ -", "-", "** - { -", "-"),
        proofs(text).stream().map(it -> String.join(" ", it.openFocuses())).toList());
  }

  /** Where they agree, {@code prove --only} searches once. */
  @Test
  void theSpellingAloneFindsWhatCoqDoesInOrdinaryProofs() throws Exception {
    String text = Files.readString(Path.of("coq-plugin/test/admitted/Holes.v"));
    assertEquals(
        proofs(text).stream().map(it -> it.closerStart() + " " + it.admits()).toList(),
        AdmittedCommand.allIn(new Source(Source.encode(text))).stream()
            .map(it -> it.offset() + " " + it.admits())
            .toList());
  }

  @Provide
  Arbitrary<List<String>> scraps() {
    return Arbitraries.of(
            "Lemma a",
            "Admitted",
            "Qed",
            "admit",
            ".",
            ". ",
            "(*",
            "*)",
            "\"",
            "{",
            "}",
            "-",
            "\r\n",
            "é",
            " ")
        .list();
  }

  @Property(tries = 2000, seed = "1")
  void anyTextGivesWordsThatAreWhereTheySay(@ForAll("scraps") List<String> scraps) {
    String text = "Lemma a : True. " + String.join("", scraps) + ". Admitted.";
    for (AdmittedCommand admission : AdmittedCommand.allIn(new Source(text))) {
      assertTrue(text.startsWith("Admitted", admission.offset()));
      admission.admits().forEach(admit -> assertTrue(text.startsWith("admit", admit.start())));
    }
  }
}
