package tdwlab.io.internal.table;

import static tdwlab.io.internal.scan.Source.excerpt;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Settles from a file's first rows how to read it: by a header, a specification, or as a list. */
record LayoutSearch(List<Row> rows, Format declared, List<String> columns) {
  private static final String LENGTHS = "len|length|duration|size|width";
  private static final String TELLING = Header.STARTS + "|" + Header.ENDS + "|chrom|" + LENGTHS;

  /** Reads the first rows into the list, and returns the way to read the rest. */
  Consumer<Row> start(List<String> groups, IntervalList list) {
    Optional<Header> bare = bare();
    Optional<Header> named = named(bare.map(Header::row).map(rows::indexOf).orElse(rows.size()));
    Header header = named.or(() -> bare).orElseThrow(this::nothingFound);
    List<Row> titles = rows.subList(0, rows.indexOf(header.row()));
    List<Row> body = rows.subList(titles.size() + (named.isEmpty() ? 0 : 1), rows.size());
    List<Integer> ends = header.ends(columns);
    titles.forEach(title -> skip(title, header, named.isEmpty()));
    if (ends.isEmpty() && !(groups.isEmpty() && columns.isEmpty())) {
      throw header.row().error("these columns have no such names; " + ListLayout.ADVICE);
    }
    Consumer<Row> layout =
        ends.isEmpty()
            ? new ListLayout(list).explain(body, header.separator())
            : new ColumnLayout(list, header, declared, ends, groups).explain(body, declared);
    body.forEach(layout);
    return layout;
  }

  /** The first row of data, with the names that a specification gives its columns, or none. */
  private Optional<Header> bare() {
    for (Row row : rows.stream().filter(row -> !ListLayout.isComment(row)).toList()) {
      Format format = Format.of(row.cells(Row.FIELDS), declared);
      if (format != Format.TABLE) {
        List<String> names = List.of(format.header.split(" "));
        return Optional.of(new Header(row, Row.FIELDS, names, row.cells(Row.FIELDS)));
      }
      for (char mark : columns.isEmpty() ? List.of(row.separator().orElse(' ')) : Row.SEPARATORS) {
        Header bare = new Header(row, mark, List.of(), row.cells(mark));
        if (columns.isEmpty() ? ListLayout.resembles(row) : !bare.ends(columns).isEmpty()) {
          return Optional.of(bare);
        }
      }
    }
    return Optional.empty();
  }

  /** A title may hold numbers, or speak of a start and an end; a header has values below them. */
  private Optional<Header> named(int firstData) {
    boolean positions = columns.stream().anyMatch(word -> word.matches(Header.POSITION));
    return rows.stream()
        .takeWhile(row -> !row.text().matches("[-\\d\\h,;]+"))
        .filter(row -> !(positions || row.isComment()) || rows.indexOf(row) < firstData)
        .flatMap(row -> Row.SEPARATORS.stream().filter(row::has).map(mark -> over(row, mark)))
        .filter(header -> (!positions || header.isPlain()) && !header.ends(columns).isEmpty())
        .findFirst();
  }

  /** The row as a header. A comment is one only if it is as wide as every row below it. */
  private Header over(Row row, char mark) {
    List<String> names = row.with(row.text().replaceFirst("^#+ *", "")).cells(mark);
    var below = rows.stream().filter(r -> r.line() > row.line() && !r.isComment()).toList();
    Row next = below.isEmpty() ? rows.get(rows.size() - 1) : below.get(0);
    Predicate<Row> misfit = r -> mark == ' ' ? r.cells(mark).size() != names.size() : !r.has(mark);
    boolean remark = row.isComment() ? below.stream().anyMatch(misfit) : next.equals(row);
    boolean none = remark || ListLayout.hasBrackets(next);
    return new Header(row, mark, names, none ? List.of() : next.cells(mark));
  }

  /** Neither a header that we do not understand nor a row with a slip may pass for a title. */
  private void skip(Row title, Header table, boolean bare) {
    Header above = over(title, table.separator());
    String shown = excerpt(title.text());
    int excess = above.names().size() - table.sample().size();
    boolean telling = !above.mentioning(title.isComment() ? LENGTHS : TELLING).isEmpty();
    boolean slip = excess <= 0 && above.names().stream().anyMatch(Header::isValue);
    boolean list = table.ends(columns).isEmpty() && !above.sample().isEmpty();
    if (list && telling && excess == 0 && !slip) {
      throw title.error("the columns are ambiguous under " + shown + "; " + ListLayout.ADVICE);
    } else if (ListLayout.isComment(title) || title.text().startsWith("sep=")) {
      return;
    } else if (bare && title.text().matches(slip ? "(?s)(?!\\S*: ).*" : "\\[\\h*\\S.*")) {
      throw title.error(ListLayout.expected(title) + "; if it is a title, put # before it");
    }
    title.note(shown + " is skipped as a title");
  }

  private RuntimeException nothingFound() {
    Row row = rows.stream().filter(r -> !ListLayout.isComment(r)).findFirst().orElseThrow();
    String values = "whole numbers, times such as 14:30 or dates such as 2024-03-01";
    if (!columns.isEmpty()) {
      return row.error("--columns " + columns + " does not name two columns of " + values);
    } else if (row.text().matches("(?is).*\\bstart.*\\bend.*")) {
      return row.error("no interval follows this header; the ends must be " + values);
    }
    String kinds = "expected DIMACS CNF, a graph, a TDW instance or intervals; for a table, ";
    return row.error(excerpt(row.text()) + " starts no known input; " + kinds + ListLayout.ADVICE);
  }
}
