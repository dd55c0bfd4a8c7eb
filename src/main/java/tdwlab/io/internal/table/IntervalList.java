package tdwlab.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import tdwlab.internal.table.Spreadsheet;
import tdwlab.interval.Interval;
import tdwlab.interval.Intervals;
import tdwlab.io.internal.OneLine;
import tdwlab.io.internal.scan.InputLimit;
import tdwlab.io.internal.scan.Numeral;
import tdwlab.io.internal.scan.Source;
import tdwlab.model.BadInputException;

/** Turns the cells of a table into closed intervals, whatever its layout. */
final class IntervalList {
  private static final Set<String> TOTALS = Set.of("total", "totals", "sum", "grand total");

  private final Source source;
  private final boolean allHalfOpen;
  private final List<Interval> list = new ArrayList<>();
  private final Map<String, String> tracks = new HashMap<>();
  private final Set<String> noted = new HashSet<>();
  private long sumOfStarts;

  IntervalList(Source source, boolean allHalfOpen) {
    this.source = source;
    this.allHalfOpen = allHalfOpen;
  }

  BadInputException error(Row row, String cause) {
    return source.error(row.line(), cause);
  }

  void noteOnce(Row row, String text) {
    if (noted.add(text)) {
      source.note(row.line(), text);
    }
  }

  void add(Row row, String from, String to, boolean halfOpen, String name, String track) {
    long start = Numeral.parse(from, "the start", source, row.line());
    long end = Numeral.parse(to, "the end", source, row.line());
    if (list.size() > 1 && start == sumOfStarts && isTotal(name, track)) {
      throw error(row, "this row adds up those above it; remove it, or give it another name");
    }
    if (end < start) {
      throw error(
          row,
          "the end %s lies before the start %s; swap them, or give --columns START,END"
              .formatted(end, start));
    }
    sumOfStarts += start;
    String onTrack = tracks.computeIfAbsent(track, IntervalList::text);
    if ((halfOpen || allHalfOpen) && start == end) {
      // It holds no point, and only a track of its own lets a closed interval overlap nothing.
      noteOnce(
          row, "this half-open interval is empty; such intervals are kept and overlap nothing");
      onTrack = (onTrack + " empty " + (list.size() + 1)).strip();
    } else if (halfOpen || allHalfOpen) {
      end--;
    }
    list.add(new Interval(start, end, text(name), onTrack));
    InputLimit.INTERVALS.check(list.size(), source, row.line());
  }

  Intervals finish() {
    if (list.isEmpty()) {
      throw source.error("the file holds no interval");
    }
    return new Intervals(list);
  }

  private static boolean isTotal(String name, String track) {
    return TOTALS.contains(name.toLowerCase(Locale.ROOT))
        || TOTALS.contains(track.toLowerCase(Locale.ROOT));
  }

  private static String text(String cell) {
    return OneLine.decode(cell.startsWith("'") ? Spreadsheet.unguarded(cell) : cell);
  }
}
