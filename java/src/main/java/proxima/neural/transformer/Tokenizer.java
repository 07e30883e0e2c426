package proxima.neural.transformer;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A byte-pair vocabulary. Every byte is a token, so any text comes back from {@link #encode} and
 * {@link #decode} unchanged. Several threads may use it at once.
 *
 * <p>A tactic often copies a name from its goal, so a name should be the same tokens wherever it
 * stands. For that, a space is put in front of the text and inside brackets and separators before
 * it is cut up, and is taken out again afterwards.
 */
public final class Tokenizer {
  /** This token ends a tactic. */
  public static final int END = 0;

  /** This token stands between a goal and its tactic. */
  public static final int START = 1;

  static final int FIRST_BYTE = 2;
  static final int FIRST_MERGED = FIRST_BYTE + 256;

  private static final String SPACE_AFTER = "([";
  private static final String SPACE_BEFORE = ")],;";
  private static final int MOST_CACHED_WORDS = 100_000;

  /** No token crosses the end of a word. Names are cut at underscores, and long words anywhere. */
  private static final Pattern WORD =
      Pattern.compile("(?s) ?[_.]?\\p{L}{1,32}[0-9']{0,4}| ?[^\\s\\p{L}]{1,16}|.");

  private final int[] merges;
  private final Long2IntOpenHashMap merged = new Long2IntOpenHashMap();
  private final List<byte[]> spellings = new ArrayList<>();
  private final Map<String, int[]> cache = new ConcurrentHashMap<>();

  /** Each pair of tokens in {@code merges} makes the next new token. */
  public Tokenizer(int[] merges) {
    this.merges = merges.clone();
    for (int token = 0; token < FIRST_MERGED; token++) {
      spellings.add(token < FIRST_BYTE ? new byte[0] : new byte[] {(byte) (token - FIRST_BYTE)});
    }
    for (int i = 0; i < merges.length; i += 2) {
      ByteArrayOutputStream both = new ByteArrayOutputStream();
      both.writeBytes(spellings.get(merges[i]));
      both.writeBytes(spellings.get(merges[i + 1]));
      if (both.size() > Byte.MAX_VALUE * 2) {
        throw new IllegalArgumentException("token " + size() + " is longer than any word");
      }
      merged.put(pair(merges[i], merges[i + 1]), size());
      spellings.add(both.toByteArray());
    }
  }

  static Tokenizer parse(String text) {
    return new Tokenizer(
        Stream.of(text.split(" ", -1))
            .filter(it -> !it.isEmpty())
            .mapToInt(Integer::parseInt)
            .toArray());
  }

  String write() {
    return IntStream.of(merges).mapToObj(Integer::toString).collect(Collectors.joining(" "));
  }

  public int size() {
    return spellings.size();
  }

  static long pair(int left, int right) {
    return ((long) left << Integer.SIZE) | right;
  }

  static List<String> words(String text) {
    StringBuilder spaced = new StringBuilder(" ");
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      spaced
          .append(SPACE_BEFORE.indexOf(letter) >= 0 ? " " : "")
          .append(letter)
          .append(SPACE_AFTER.indexOf(letter) >= 0 ? " " : "");
    }
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(spaced); word.find(); ) {
      words.add(word.group());
    }
    return words;
  }

  static IntArrayList bytesOf(String word) {
    IntArrayList tokens = new IntArrayList();
    for (byte part : word.getBytes(StandardCharsets.UTF_8)) {
      tokens.add(FIRST_BYTE + Byte.toUnsignedInt(part));
    }
    return tokens;
  }

  /** Replaces each occurrence of a pair, from the left. */
  static void merge(IntArrayList tokens, long pair, int token) {
    for (int i = 0; i + 1 < tokens.size(); i++) {
      if (pair(tokens.getInt(i), tokens.getInt(i + 1)) == pair) {
        tokens.set(i, token);
        tokens.removeInt(i + 1);
      }
    }
  }

  public IntArrayList encode(String text) {
    if (cache.size() > MOST_CACHED_WORDS) {
      cache.clear();
    }
    IntArrayList tokens = new IntArrayList();
    for (String word : words(text)) {
      tokens.addElements(tokens.size(), cache.computeIfAbsent(word, this::encodeWord));
    }
    return tokens;
  }

  /** Applies the merges in the order in which they were learnt. */
  private int[] encodeWord(String word) {
    IntArrayList tokens = bytesOf(word);
    while (true) {
      int first = Integer.MAX_VALUE;
      for (int i = 0; i + 1 < tokens.size(); i++) {
        first =
            Math.min(
                first, merged.getOrDefault(pair(tokens.getInt(i), tokens.getInt(i + 1)), first));
      }
      if (first == Integer.MAX_VALUE) {
        return tokens.toIntArray();
      }
      int at = 2 * (first - FIRST_MERGED);
      merge(tokens, pair(merges[at], merges[at + 1]), first);
    }
  }

  public String decode(IntList tokens) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    tokens.forEach(token -> bytes.writeBytes(spellings.get(token)));
    String spaced = bytes.toString(StandardCharsets.UTF_8);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < spaced.length(); i++) {
      boolean wasAdded =
          spaced.charAt(i) == ' '
              && (i == 0
                  || SPACE_AFTER.indexOf(spaced.charAt(i - 1)) >= 0
                  || (i + 1 < spaced.length() && SPACE_BEFORE.indexOf(spaced.charAt(i + 1)) >= 0));
      if (!wasAdded) {
        text.append(spaced.charAt(i));
      }
    }
    return text.toString();
  }
}
