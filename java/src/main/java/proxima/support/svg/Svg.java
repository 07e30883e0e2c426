package proxima.support.svg;

import java.util.Locale;
import org.apache.commons.text.StringEscapeUtils;

/** An SVG document. Whatever goes into it as text or as a value stays text. */
public final class Svg {
  private final StringBuilder body = new StringBuilder();

  public Svg(double width, double height) {
    body.append("<svg xmlns=\"http://www.w3.org/2000/svg\"");
    attributes("width", width, "height", height, "font-family", "monospace", "font-size", 12);
    body.append(">\n");
    shape("rect", "width", width, "height", height, "fill", "white");
  }

  /** The attributes are names and values in turn. */
  public void shape(String element, Object... attributes) {
    body.append('<').append(element);
    attributes(attributes);
    body.append("/>\n");
  }

  /** {@code anchor} is start, middle or end. */
  public void text(double x, double y, String anchor, String colour, String text) {
    body.append("<text");
    attributes("x", x, "y", y, "text-anchor", anchor, "fill", colour);
    body.append('>').append(StringEscapeUtils.escapeXml10(text)).append("</text>\n");
  }

  public static String point(double x, double y) {
    return number(x) + "," + number(y) + " ";
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "%.1f", value);
  }

  private void attributes(Object... attributes) {
    for (int i = 0; i < attributes.length; i += 2) {
      String value =
          attributes[i + 1] instanceof Double real ? number(real) : "" + attributes[i + 1];
      body.append(' ')
          .append(attributes[i])
          .append("=\"")
          .append(StringEscapeUtils.escapeXml10(value))
          .append('"');
    }
  }

  @Override
  public String toString() {
    return body + "</svg>\n";
  }
}
