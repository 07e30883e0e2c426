package proxima.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands store exposes nothing of a project, and overwrites nothing of the user's. */
class StoredFilesTest {
  private static final String PROVE = "proxima prove --solver 'plain=exact I' ";
  private static final String HOLE = "Lemma a : True. Admitted.\n";

  @TempDir Path home;
  private ScratchProject project;

  @BeforeEach
  void open() throws IOException {
    project = new ScratchProject(home);
  }

  /** Returns the files under these folders that another user could reach and read. */
  private String exposed(String folders) throws Exception {
    return project
        .run(
            "find "
                + folders
                + " -type d ! -perm -011 -prune -o -type f -size +0 -perm -004 -print")
        .exits(0)
        .output();
  }

  @Test
  void copiesAndTheCacheArePrivateAlsoWhereAnEarlierRunLeftThemOpen() throws Exception {
    project.write("A.v", HOLE + "Lemma b : True. Proof. exact I. Qed.\n");
    project.write("secrets.env", "made-up");
    for (int run = 0; run < 2; run++) {
      project.run(PROVE + "&& " + PROVE + "--work ../work").exits(0);
      assertEquals("", exposed("../cache ../work"));
      project.run("chmod -R go+rX ../cache ../work").exits(0);
    }
    project.run("proxima bench --project . --solver a=auto --out ../out").exits(0);
    assertEquals(
        List.of("../out/report.html", "../out/results.jsonl", "../out/suite.tsv"),
        exposed("../out").lines().sorted().toList());
  }

  @Test
  void knowledgeIsPrivateUnlessItGoesIntoAFolderThatIsNamed() throws Exception {
    project
        .run(
            "proxima learn Coq.Init.Notations && proxima learn Coq.Init.Notations --into ../shared")
        .exits(0);
    assertEquals("", exposed("../cache"));
    assertTrue(exposed("../shared").contains(".knowledge"));
  }

  @Test
  void aCopyThatIsUnusedForAMonthIsSweptAndALostPartIsMadeAgain() throws Exception {
    project.write("A.v", HOLE);
    project.run(PROVE).exits(0);
    project
        .run(
            "cd ../cache/proxima/projects && own=$(ls) && cp -R $own old && cp -R $own recent"
                + " && ln -s \"$OLDPWD\" old/link && find old $own -exec touch -h -d '40 days ago' {} +"
                + " && find $own -name '*.sentences' -delete")
        .exits(0);
    project.run(PROVE).exits(0).says("a: proved");
    assertFalse(Files.exists(home.resolve("cache/proxima/projects/old")));
    assertTrue(Files.exists(home.resolve("cache/proxima/projects/recent")));
    assertEquals(HOLE, project.read("A.v"));
  }

  @Test
  void aBuildWritesOverNoLargeFileAndAHugeOneIsCopiedOnlyIfItIsNamed() throws Exception {
    project.write(
        "A.v", "Require Extraction. Definition x := 1. Extraction \"out.ml\" x.\n" + HOLE);
    for (String name : List.of("out.ml", "film.mp4")) {
      try (RandomAccessFile file =
          new RandomAccessFile(project.root.resolve(name).toFile(), "rw")) {
        file.setLength(name.equals("out.ml") ? 17_000_000 : 300_000_000);
      }
    }
    project.run(PROVE + "--work ../work").exits(0);
    assertEquals(17_000_000, Files.size(project.root.resolve("out.ml")));
    assertEquals("", project.run("find ../work -name film.mp4").output());
  }

  @Test
  void benchKeepsASuiteThatTheUserWrote() throws Exception {
    project.write("A.v", "Lemma b : True. Proof. exact I. Qed.\n");
    String suite = "# my notes\nP\tA.v\t1\tb\n";
    Path file = project.shell.write("out/suite.tsv", suite);
    String bench = "proxima bench --project . --solver mine=auto ";
    project.run(bench + "--suite ../out/suite.tsv --out ../out").exits(0).says("1 of 1 proved");
    project.run(bench + "--out ../out").exits(2).says("would replace it");
    assertEquals(suite, Files.readString(file));

    project
        .run("echo >>../out/results.jsonl && " + bench + "--compare ../out --out ../new")
        .exits(0)
        .says("mine (out): 1 of 1");
  }
}
