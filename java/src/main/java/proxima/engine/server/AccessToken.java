package proxima.engine.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;
import proxima.support.AtomicFile;

/** The secret that a server and its clients prove to know, without ever sending it. */
public final class AccessToken {
  public static final String VARIABLE = "PROXIMA_TOKEN";

  private static final String ALGORITHM = "HmacSHA256";
  private static final int RANDOM_BYTES = 24;
  private static final int LONGEST = 1024;

  private final byte[] secret;
  private final String origin;

  private AccessToken(String text, String origin) throws IOException {
    secret = text.trim().getBytes(UTF_8);
    this.origin = origin;
    if (secret.length == 0 || secret.length > LONGEST) {
      throw new IOException(
          "the token in %s must have 1 to %d bytes; remove it to get a new one"
              .formatted(origin, LONGEST));
    }
  }

  /**
   * Takes the token from the variable if that is set, and otherwise from the file, which it makes
   * if need be.
   */
  public static AccessToken standard(@Nullable String variable, Path file) throws IOException {
    if (variable != null && !variable.isEmpty()) {
      return new AccessToken(variable, VARIABLE);
    }
    String text;
    try {
      if (!Files.exists(file)) {
        create(file);
      }
      text = Files.readString(file);
    } catch (IOException e) {
      throw new IOException(
          "cannot keep a token in %s (%s); set %s instead"
              .formatted(file, e.getMessage(), VARIABLE),
          e);
    }
    return new AccessToken(text, file.toString());
  }

  private static void create(Path file) throws IOException {
    try (AtomicFile draft = new AtomicFile(file)) {
      var ownerOnly = PosixFilePermissions.fromString("rw-------");
      Files.createFile(draft.path(), PosixFilePermissions.asFileAttribute(ownerOnly));
      Files.writeString(draft.path(), random() + "\n");
      try {
        Files.createLink(file, draft.path());
      } catch (FileAlreadyExistsException e) {
        // Another server has just made one, and a rename would take it away.
      }
    }
  }

  public String origin() {
    return origin;
  }

  /** Returns a text that nobody can guess. */
  static String random() {
    byte[] bytes = new byte[RANDOM_BYTES];
    new SecureRandom().nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  /** Returns what the side "server" or "client" sends to show that it knows the token. */
  String mac(String side, String clientNonce, String serverNonce) {
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(new SecretKeySpec(secret, ALGORITHM));
      String message = String.join(" ", "proxima", side, clientNonce, serverNonce);
      return HexFormat.of().formatHex(mac.doFinal(message.getBytes(UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every Java has " + ALGORITHM, e);
    }
  }
}
