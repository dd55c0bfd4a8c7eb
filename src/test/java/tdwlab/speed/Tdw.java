package tdwlab.speed;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Our side of the benchmark: the launcher, with the time limit and threads that all share. */
record Tdw(String launcher, int limit, int threads) {
  private static final int UNDECIDED = 3;

  /** Only a command that hangs takes this many seconds beyond the limit. */
  private static final int HANGING = 900;

  Attempt solve(Path file, Object... options) {
    Stream<Object> always =
        Stream.of("solve", file, "--json", "--time-limit", limit, "--threads", threads);
    Run run = run(Stream.concat(always, Stream.of(options)).toArray());
    Attempt attempt = new Attempt(bounds(run), run.seconds());
    Table.log(options.length == 0 ? "tdw" : "tdw " + options[0], file, attempt);
    return attempt;
  }

  static Bounds bounds(Run run) {
    JsonNode result = json(run);
    return new Bounds(result.required("lower").asLong(), result.required("upper").asLong());
  }

  Run run(Object... arguments) {
    return runWith(Map.of(), arguments);
  }

  /** Runs a command that must end well, or undecided. */
  Run runWith(Map<String, String> environment, Object... arguments) {
    List<String> command =
        Stream.concat(Stream.of(launcher), Stream.of(arguments).map(String::valueOf)).toList();
    Run run = Run.of(command, environment, limit + HANGING);
    if (run.exit() != 0 && run.exit() != UNDECIDED) {
      throw run.failure(String.join(" ", command));
    }
    return run;
  }

  static JsonNode json(Run run) {
    try {
      return new ObjectMapper().readTree(run.output());
    } catch (JsonProcessingException e) {
      throw new IllegalStateException("tdw printed no JSON", e);
    }
  }
}
