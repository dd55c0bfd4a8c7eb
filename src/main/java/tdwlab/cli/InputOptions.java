package tdwlab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tdwlab.io.Input;
import tdwlab.io.InputReader;
import tdwlab.io.Item;
import tdwlab.io.ScheduleFile;
import tdwlab.model.BadInputException;

/** How input files are read. The name {@code -} is standard input. */
final class InputOptions extends CommandPart {
  private static final String STANDARD_INPUT = "-";

  @Option(
      names = "--half-open",
      description = "Intervals exclude their end, as in BED and for times of day.")
  boolean halfOpen;

  @Option(names = "--closed", description = "Intervals include their end, whatever the format.")
  boolean closed;

  @Option(
      names = "--group",
      paramLabel = "COLUMN",
      description = "Rows that differ in this column (a room, a day, a contig) never overlap.")
  @Nullable String group;

  @Option(
      names = "--columns",
      paramLabel = "START,END",
      description = "The columns of the intervals' ends, by name or number.")
  @Nullable String columns;

  /** What messages call an input. */
  static String label(String name) {
    return name.equals(STANDARD_INPUT) ? "<stdin>" : name;
  }

  /** Keeps outputs off a file that will be read later. */
  void expect(String name) {
    if (!name.equals(STANDARD_INPUT)) {
      terminal().input(Path.of(name));
    }
  }

  Input read(String name) {
    Terminal terminal = terminal();
    return name.equals(STANDARD_INPUT)
        ? reader().read(label(name), terminal.takeInput())
        : reader().read(terminal.input(Path.of(name)));
  }

  /** As {@link #read}, with all else that the file says of its input. */
  Item item(String name) {
    List<Item> items = new ArrayList<>();
    Consumer<Item> keep =
        item -> {
          if (!items.isEmpty()) {
            throw new BadInputException(
                item.label() + ": this is a second graph; give one graph a file");
          }
          items.add(item);
        };
    if (name.equals(STANDARD_INPUT)) {
      reader().readEach(label(name), terminal().takeInput(), keep);
    } else {
      reader().readEach(terminal().input(Path.of(name)), keep);
    }
    return items.get(0);
  }

  ScheduleFile readSchedule(String name) {
    Terminal terminal = terminal();
    return name.equals(STANDARD_INPUT)
        ? reader().readSchedule(label(name), terminal.takeInput())
        : reader().readSchedule(terminal.input(Path.of(name)));
  }

  private InputReader reader() {
    if (halfOpen && closed) {
      throw new BadInputException("take --half-open or --closed, not both");
    }
    return InputReader.standard()
        .withHalfOpen(halfOpen)
        .withClosed(closed)
        .withColumns(columns == null ? "" : columns)
        .withGroup(group == null ? "" : group)
        .withNotes(terminal()::note);
  }

  /** These options as they would be typed again. */
  List<String> words() {
    List<String> words = new ArrayList<>();
    if (halfOpen) {
      words.add("--half-open");
    }
    if (closed) {
      words.add("--closed");
    }
    words.addAll(GeneratorOptions.typed("--columns", columns, "--group", group));
    return words;
  }
}
