package proxima.neural.chat;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import proxima.support.Envelope;
import proxima.support.StandardFolders;

/** Keeps each answer in a file, under a hash of what was asked. A fault here costs one request. */
public record AnswerCache(Path folder) {
  private static final Envelope FILE = new Envelope("answer", 1, "delete it");

  public static AnswerCache standard() {
    return new AnswerCache(StandardFolders.cache("answers"));
  }

  Optional<String> read(List<String> question) {
    try {
      return Optional.of(FILE.read(fileOf(question), bytes -> UTF_8.decode(bytes).toString()));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  void write(List<String> question, String answer) {
    try {
      StandardFolders.protectCache(folder);
      FILE.write(fileOf(question), out -> out.write(answer.getBytes(UTF_8)));
    } catch (IOException e) {
      // The answer still serves this search.
    }
  }

  void forget(List<String> question) {
    try {
      Files.deleteIfExists(fileOf(question));
    } catch (IOException e) {
      // It is found useless again the next time.
    }
  }

  private Path fileOf(List<String> question) {
    try {
      byte[] text = new Gson().toJson(question).getBytes(UTF_8);
      return folder.resolve(
          HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text)));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java has SHA-256", e);
    }
  }
}
