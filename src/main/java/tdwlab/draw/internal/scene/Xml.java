package tdwlab.draw.internal.scene;

import tdwlab.internal.text.Decimals;

/** XML's spelling, which HTML shares. */
public final class Xml {
  private Xml() {}

  /** Anybody's text, safe between tags and in a quoted attribute. */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      switch (c) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '"' -> safe.append("&quot;");
        default -> safe.appendCodePoint(allowed(c) ? c : 0xfffd);
      }
    }
    return safe.toString();
  }

  private static boolean allowed(int c) {
    return c == '\n'
        || (c >= ' ' && c != 0xfffe && c != 0xffff && Character.getType(c) != Character.SURROGATE);
  }

  /** Attributes from names and values in turn, each after a space. Numbers are rounded. */
  static String attributes(Object... namesAndValues) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      Object value = namesAndValues[i + 1];
      String spelt =
          value instanceof Double number ? Decimals.of(number, 2) : escape(value.toString());
      text.append(' ').append(namesAndValues[i]).append("=\"").append(spelt).append('"');
    }
    return text.toString();
  }
}
