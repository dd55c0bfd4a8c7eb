package tdwlab.internal.rows;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tdwlab.io.internal.Json;
import tdwlab.io.internal.Spreadsheet;

/** How rows are spelled: one to a line, under a header in CSV. */
public enum RowFormat {
  CSV,
  JSONL;

  private static final JsonFactory JSON = new JsonFactory();

  /** Writes rows to a stream, which stays open. */
  public RowSink onto(Writer out, Origin origin) {
    List<String> header = new ArrayList<>();
    return entry -> {
      out.write(lines(origin, entry, header));
      out.flush();
    };
  }

  /**
   * The row's line, in the header's columns. The first row fills the header, and comes under it.
   */
  String lines(Origin origin, StoredRow entry, List<String> header) {
    Map<String, @Nullable Object> cells = Columns.of(origin, entry);
    if (this == JSONL) {
      return Json.line(cells) + "\n";
    }
    String top = "";
    if (header.isEmpty()) {
      header.addAll(cells.keySet());
      top = Spreadsheet.row(header) + "\n";
    }
    return top + Spreadsheet.row(header.stream().map(cells::get).toList()) + "\n";
  }

  private static List<String> csvCells(String line) throws IOException {
    List<List<String>> rows = Spreadsheet.read(new StringReader(line));
    if (rows.size() != 1) {
      throw new IOException("not one row");
    }
    return rows.get(0);
  }

  /** The cells of a line by name; throws {@link IOException} if it is not a row. */
  Map<String, String> cells(String line, List<String> header) throws IOException {
    if (this == JSONL) {
      return jsonCells(line);
    }
    List<String> values = csvCells(line);
    if (values.size() != header.size()) {
      throw new IOException("not as many cells as the header has");
    }
    Map<String, String> cells = new HashMap<>();
    for (int i = 0; i < values.size(); i++) {
      cells.put(header.get(i), values.get(i));
    }
    return cells;
  }

  private static Map<String, String> jsonCells(String line) throws IOException {
    Map<String, String> cells = new HashMap<>();
    try (JsonParser json = JSON.createParser(line)) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String name = json.currentName();
        json.nextToken();
        cells.put(name, json.getValueAsString(""));
        json.skipChildren();
      }
      if (json.currentToken() != JsonToken.END_OBJECT || json.nextToken() != null) {
        throw new IOException("not one object");
      }
    }
    return cells;
  }
}
