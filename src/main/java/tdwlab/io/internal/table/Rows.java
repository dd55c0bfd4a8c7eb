package tdwlab.io.internal.table;

import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tdwlab.io.internal.scan.InputLimit;
import tdwlab.io.internal.scan.Text;
import tdwlab.io.internal.scan.Words;

/** A file's rows, without empty ones and BED's settings. A quoted cell may span lines. */
final class Rows {
  private static final Pattern BED_SETTINGS =
      Pattern.compile(
          "track(?:\\h*+$|\\h.*=)|browser(?:\\h*+$|\\h++(?:position|hide|pack|dense|full|squish))");
  private static final Pattern OPENS_QUOTE = Pattern.compile("(?:^|[,;\\t]) *+\"");

  private final Words words;
  Format declared;

  Rows(Text text) {
    words = new Words(text);
    declared = Format.declaredBy(text);
  }

  /** The next row, which may be a comment; or null at the end, or at the sequences of GFF. */
  @Nullable Row next() throws IOException {
    while (words.peek() != Words.END) {
      String text = words.peek() == '#' ? words.startOfRest(Text.HEAD) : words.rest();
      Row row = new Row(words.source(), words.line(), text);
      if (hasOddQuotes(text) && OPENS_QUOTE.matcher(text).find() && !row.isComment()) {
        row = Format.of(row.fields(), declared) == Format.TABLE ? completed(row) : row;
      }
      words.take();
      if (text.startsWith("##FASTA")) {
        break;
      } else if (BED_SETTINGS.matcher(text).lookingAt()) {
        declared = declared == Format.TABLE ? Format.BED : declared;
      } else if (!row.text().chars().allMatch(c -> Words.isBlank(c) || ",;\"".indexOf(c) >= 0)) {
        return row;
      }
    }
    return null;
  }

  private static boolean hasOddQuotes(String text) {
    return text.contains("\"") && text.chars().filter(c -> c == '"').count() % 2 == 1;
  }

  private Row completed(Row row) throws IOException {
    StringBuilder text = new StringBuilder(row.text());
    while (words.take() != Words.END) {
      String more = words.rest();
      InputLimit.TEXT_LENGTH.check(text.append("\n" + more).length(), row.source(), row.line());
      if (hasOddQuotes(more)) {
        return row.with(text.toString());
      }
    }
    throw row.error("a quote opens here and is never closed");
  }
}
