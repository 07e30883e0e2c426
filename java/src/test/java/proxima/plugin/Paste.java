package proxima.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Does what "Try this:" says: turns a file into plain Coq by pasting the scripts that it printed.
 */
final class Paste {
  private static final Pattern SENTENCE = Pattern.compile("(?m)^Chars (\\d+) - (\\d+) .*$");
  private static final Pattern SCRIPT = Pattern.compile("(?s)Try this:\\s(.*?)\\.\n(?! *[-+*]+ )");
  private static final Pattern CALL =
      Pattern.compile(
          "(?s)(debug )?\\bsynth\\b( \\d+)?( using ([\\w']+(\\.\\b|, )?)+)?"
              + "( with cache (?<cache>\\(.*\\)))?");
  private static final Pattern ONLY_FOR_PROXIMA =
      Pattern.compile("(?s)(From |Set |Unset )?Proxima .*|Suggest\\.|(Fail|Timeout) .*synth.*");

  private Paste() {}

  /**
   * {@code output} is that of {@code coqc -time}, which locates each sentence after its messages.
   */
  static String scripts(String source, String output) {
    byte[] bytes = source.getBytes(UTF_8);
    StringBuilder plain = new StringBuilder();
    int heard = 0;
    int copied = 0;
    for (Matcher sentence = SENTENCE.matcher(output); sentence.find(); heard = sentence.end()) {
      int start = Integer.parseInt(sentence.group(1));
      if (start >= copied) {
        copied = Integer.parseInt(sentence.group(2));
        String messages = output.substring(heard, sentence.start());
        List<String> scripts = SCRIPT.matcher(messages).results().map(it -> it.group(1)).toList();
        String text = new String(Arrays.copyOfRange(bytes, start, copied), UTF_8);
        plain.append(pasted(text, scripts)).append('\n');
      }
    }
    return plain.toString();
  }

  private static String pasted(String sentence, List<String> scripts) {
    Matcher call = CALL.matcher(sentence);
    if (ONLY_FOR_PROXIMA.matcher(sentence).matches()) {
      return "";
    } else if (!call.find()) {
      return sentence.replace("proxima ignore ", "");
    }
    String before = sentence.substring(0, call.start());
    String after = sentence.substring(call.end());
    if (scripts.isEmpty()) {
      return before + call.group("cache") + after;
    } else if (scripts.size() == 1 && before.isEmpty() && after.equals(".")) {
      return scripts.get(0) + after;
    }
    return before + scripts.stream().collect(joining(" | ", "(solve [", "])")) + after;
  }
}
