package tdwlab.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import tdwlab.interval.Intervals;
import tdwlab.io.internal.scan.Text;
import tdwlab.io.internal.table.LayoutSearch.Table;

/** Reads intervals from a list, a table or BED: the first rows fix the layout for the rest. */
public final class TableReader {
  private static final int ROWS_LOOKED_AT = 100;
  private static final int CHARACTERS_LOOKED_AT = 1 << 20;

  private TableReader() {}

  /**
   * Whether the file's name or the user says that its rows are intervals, whatever they look like.
   */
  public static boolean claims(Text text, TableOptions options) {
    return !options.columns().isEmpty() || !options.group().isEmpty();
  }

  public static Intervals read(Text text, TableOptions options) throws IOException {
    boolean halfOpen = options.ends() == TableOptions.Ends.HALF_OPEN;
    String columns = options.columns();
    Rows rows = new Rows(text);
    List<Row> first = firstRows(rows);
    List<Row> uncommented = withoutComments(first);
    if (uncommented.isEmpty()) {
      throw text.source().error("the file is empty but for comments");
    }
    Table table = new LayoutSearch(text.source(), uncommented, rows.sawBedSettings()).find(columns);
    IntervalList list = new IntervalList(text.source(), halfOpen);
    for (Row row : first) {
      if (row.line() >= table.firstLine()) {
        table.layout().read(row, list);
      }
    }
    for (Row row = rows.next(); row != null; row = rows.next()) {
      table.layout().read(row, list);
    }
    return list.finish();
  }

  /** If only comments have numbers, they may be rows with names such as "#1". */
  private static List<Row> withoutComments(List<Row> rows) {
    boolean numbers = rows.stream().anyMatch(row -> !row.isComment() && LooseLayout.resembles(row));
    return rows.stream()
        .filter(row -> !row.isComment() || (!numbers && LooseLayout.resembles(row)))
        .toList();
  }

  private static List<Row> firstRows(Rows rows) throws IOException {
    List<Row> first = new ArrayList<>();
    int uncommented = 0;
    long characters = 0;
    while (uncommented < ROWS_LOOKED_AT && characters < CHARACTERS_LOOKED_AT) {
      Row row = rows.next();
      if (row == null) {
        break;
      }
      boolean comment = row.isComment() || LooseLayout.isDimacsComment(row);
      uncommented += comment ? 0 : 1;
      if (uncommented > 0) {
        first.add(row);
        characters += row.text().length();
      }
    }
    return first;
  }
}
