package tdwlab.benchmark.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The real solver of each format. A test that needs a missing one is skipped. */
enum OutsideSolver {
  CBC(ModelFormat.LP, "cbc {} solve", "Optimal solution found", "Objective value: +-?(\\d+)\\.0+"),
  CLASP(ModelFormat.WCNF_OLD, "clasp --opt-strategy=usc {}", "OPTIMUM FOUND", "(?m)^o (\\d+)"),
  MINIZINC(ModelFormat.MINIZINC, "minizinc --solver gecode {}", "==========", "excess = (\\d+)");

  private final ModelFormat format;
  private final String command;
  private final String proven;
  private final Pattern value;

  OutsideSolver(ModelFormat format, String command, String proven, String value) {
    this.format = format;
    this.command = command;
    this.proven = proven;
    this.value = Pattern.compile(value);
  }

  static String text(Model model, ModelFormat format) throws IOException {
    StringWriter text = new StringWriter();
    model.write(format, List.of("a comment\nEnd"), text);
    return text.toString();
  }

  /** The solver's optimum, plus the offset that the file's header states. */
  long optimum(Model model, Path folder) throws IOException {
    String output = run(model, folder);
    assertThat(output).contains(proven);
    return last(value, output) + last(Pattern.compile("offset (\\d+)"), text(model, format));
  }

  String run(Model model, Path folder) throws IOException {
    return run(text(model, format), folder);
  }

  String run(String model, Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("model." + format.ending()), model);
    List<String> words =
        Stream.of(command.split(" ")).map(word -> word.replace("{}", file.toString())).toList();
    Process process;
    try {
      process = new ProcessBuilder(words).redirectErrorStream(true).start();
    } catch (IOException e) {
      return abort(words.get(0) + " is not installed");
    }
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }

  private static long last(Pattern pattern, String text) {
    List<MatchResult> found = pattern.matcher(text).results().toList();
    assertThat(found).as("%s in %s", pattern, text).isNotEmpty();
    return Long.parseLong(found.get(found.size() - 1).group(1));
  }
}
