package tdwlab.io.internal.graph;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import tdwlab.internal.scan.WordScanner;

/**
 * A line of an edge list.
 *
 * @param dictionary the attributes in braces that networkx writes last, or the empty string
 * @param lacksVertex whether one of the first two cells is empty, so that the fields have moved up
 */
record EdgeRow(List<String> fields, String dictionary, boolean lacksVertex) {
  private static final Pattern COMMENT = Pattern.compile("^(?:[#%]|//).*|\\h#(?:\\h.*|$)");
  private static final Pattern DICTIONARY = Pattern.compile("(?<=[\\h,;])\"?\\{(?:\\}|['\"]).*");
  private static final Pattern NUMBERS = Pattern.compile("[-\\d.\\h]++");

  /** Quotes, and the brackets of networkx's tuples, hold a name together. */
  private static final String WHOLE = "\"[^\"]*+\"|\\([^()]*+\\)(?![^\\h,;])|";

  private static final Pattern BY_BLANKS = Pattern.compile(WHOLE + "\\H++");
  private static final Pattern BY_TABS = Pattern.compile(WHOLE + "\\H[^\\t]*+");
  private static final Pattern BY_SEMICOLONS = Pattern.compile(WHOLE + "[^\\h;][^;]*+");
  private static final Pattern BY_COMMAS = Pattern.compile(WHOLE + "[^\\h,][^,]*+");
  private static final Pattern EMPTY_CELL = Pattern.compile("(?:[^,;]++[,;]\\h*+)?[,;]");
  private static final Pattern HELD = Pattern.compile("\"[^\"]*+\"|\\([^()]*+\\)");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("[^\\h,]++\\h++[^\\h,]++\\h++\\d++,\\d++");

  static EdgeRow of(String line) {
    String text = COMMENT.matcher(WordScanner.trim(line)).replaceFirst("");
    int end =
        DICTIONARY
            .matcher(text)
            .results()
            .mapToInt(MatchResult::start)
            .findFirst()
            .orElse(text.length());
    String row = WordScanner.trim(text.substring(0, end));
    String bare = HELD.matcher(row).replaceAll("x");
    return new EdgeRow(
        field(bare)
            .matcher(row)
            .results()
            .map(field -> unquoted(WordScanner.trim(field.group())))
            .toList(),
        text.substring(end),
        EMPTY_CELL.matcher(bare).lookingAt());
  }

  private static Pattern field(String bare) {
    if (NUMBERS.matcher(bare).matches()) {
      return BY_BLANKS;
    } else if (bare.contains("\t")) {
      return BY_TABS;
    } else if (bare.contains(";")) {
      return BY_SEMICOLONS;
    }
    return bare.contains(",") && !DECIMAL_COMMA.matcher(bare).matches() ? BY_COMMAS : BY_BLANKS;
  }

  private static String unquoted(String field) {
    boolean quoted = field.length() > 2 && field.startsWith("\"") && field.endsWith("\"");
    return quoted ? field.substring(1, field.length() - 1) : field;
  }
}
