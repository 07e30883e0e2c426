package proxima.neural.chat;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Map;
import proxima.support.BadRequestException;

/**
 * The server, and what one goal may ask of it. All of it comes from the environment, so that no
 * file can say where goals go.
 *
 * @param address that of the chat completions
 * @param model empty if the server is to choose
 * @param key empty if there is none
 */
public record ChatSettings(
    URI address, String model, String key, int mostRequests, int promptTokens) {
  public static final String URL = "PROXIMA_LLM_URL";
  static final String MODEL = "PROXIMA_LLM_MODEL";
  static final String KEY = "PROXIMA_LLM_KEY";
  static final String TOKENS = "PROXIMA_LLM_TOKENS";
  private static final String REQUESTS = "PROXIMA_LLM_REQUESTS";
  private static final String EXAMPLE = "http://127.0.0.1:8080/v1";
  private static final String PATH = "/chat/completions";
  private static final int HIGHEST_PORT = 65_535;

  /** A shorter key is a placeholder such as "x", which a proof may have as a name. */
  private static final int SHORTEST_SECRET = 8;

  public static boolean isSetIn(Map<String, String> environment) {
    return !value(environment, URL).isEmpty();
  }

  /** An error never repeats a value, which may be a key that was put in the wrong place. */
  public static ChatSettings of(Map<String, String> environment) throws BadRequestException {
    if (!isSetIn(environment)) {
      throw new BadRequestException(
          "the solver llm needs its server's address in %s, such as %s".formatted(URL, EXAMPLE));
    }
    String key = value(environment, KEY);
    if (!key.matches("[!-~]*")) {
      throw new BadRequestException(KEY + " has a space, or a character that is not ASCII");
    }
    return new ChatSettings(
        address(value(environment, URL)),
        value(environment, MODEL),
        key,
        number(environment, REQUESTS, 2, 1, 10),
        number(environment, TOKENS, 5000, 500, 100_000));
  }

  private static String value(Map<String, String> environment, String variable) {
    return environment.getOrDefault(variable, "").strip();
  }

  private static URI address(String text) throws BadRequestException {
    String fault = "%s is not an address such as %s".formatted(URL, EXAMPLE);
    try {
      URI base = new URI(text);
      if (base.getRawUserInfo() != null) {
        throw new BadRequestException(URL + " may not have a password; put the key in " + KEY);
      } else if (!String.valueOf(base.getScheme()).matches("(?i)https?")
          || base.getHost() == null
          || base.getPort() > HIGHEST_PORT) {
        throw new BadRequestException(fault);
      }
      String path = base.getRawPath().replaceFirst("(" + PATH + ")?/*$", "") + PATH;
      String query = base.getRawQuery() == null ? "" : "?" + base.getRawQuery();
      return new URI(base.getScheme() + "://" + base.getRawAuthority() + path + query);
    } catch (URISyntaxException e) {
      throw new BadRequestException(fault);
    }
  }

  private static int number(
      Map<String, String> environment, String variable, int usual, int least, int most)
      throws BadRequestException {
    String text = value(environment, variable);
    int number = text.isEmpty() ? usual : text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
    if (number < least || number > most) {
      throw new BadRequestException(
          "%s must be a number from %d to %d".formatted(variable, least, most));
    }
    return number;
  }

  /** Returns the host and the port. The rest of an address may hold a secret. */
  public String server() {
    return address.getRawAuthority();
  }

  /** A server may repeat the key in an error. */
  String withoutKey(String error) {
    return key.isEmpty() ? error : error.replace(key, "[key]");
  }

  String answerWithoutKey(String answer) {
    return key.length() < SHORTEST_SECRET ? answer : withoutKey(answer);
  }

  /** Has all that an answer depends on, and not the key. */
  @Override
  public String toString() {
    return "%s at %s%s, %d requests of %d tokens"
        .formatted(model, server(), address.getRawPath(), mostRequests, promptTokens);
  }
}
