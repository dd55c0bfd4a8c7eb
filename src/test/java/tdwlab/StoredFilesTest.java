package tdwlab;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tdwlab.cli.Run;

/** What any release wrote still opens, whole. Each release's files are kept as it wrote them. */
class StoredFilesTest {
  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("src/test/resources/stored"))) {
      return folders.filter(folder -> folder.toString().matches(".*\\.\\d+")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void instancesAndSchedules(Path release) {
    for (String ending : List.of("tdw", "dot", "graphml", "json")) {
      Path instance = release.resolve("instance." + ending);

      assertThat(Run.tdw("convert", instance).out())
          .contains("p tdw 10 12 3 max\n", "a 4 2 5\n", "n 4 l1_1'\n", "c demand-name 3 c1\n");
      assertThat(Run.tdw("verify", instance, release.resolve("schedule.sol")).out())
          .isEqualTo("valid: sum 21, max 7\n");
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void sweepRows(Path release) {
    for (String name : List.of("sweep.csv", "sweep.jsonl")) {
      JsonNode summary = Run.tdw("sweep", "--merge", release.resolve(name), "--json").json();

      assertThat(summary.get("checked").asInt()).isEqualTo(6);
      assertThat(summary.at("/alpha/ratio").asDouble()).isEqualTo(21);
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void sweepRowsResumeAndMergeInTheirOwnColumns(Path release, @TempDir Path folder)
      throws IOException {
    for (String name : List.of("sweep.csv", "sweep.jsonl")) {
      Path merged = folder.resolve("merged-" + name);
      Run.tdw("sweep", "--merge", release.resolve(name), "-o", merged);
      assertThat(merged).hasSameTextualContentAs(release.resolve(name));

      List<String> begun = Files.readAllLines(release.resolve(name)).subList(0, 3);
      Path rows = Files.write(folder.resolve(name), begun);
      assertThat(Run.tdw("sweep", "formulas", "--exhaustive", 2, "-o", rows, "--resume").exit())
          .isZero();
      assertThat(Files.readAllLines(rows)).startsWith(begun.toArray(String[]::new));
      assertThat(Run.tdw("sweep", "--merge", rows).out())
          .contains("holds (6 inputs)", "did not record");
    }
  }

  /** A bare sweep of 0.1.0 had one shape, and the command that began it must finish it. */
  @Test
  void aBareSweepOfTheFirstReleaseResumes(@TempDir Path folder) throws IOException {
    Path rows =
        Files.copy(
            Path.of("src/test/resources/stored/0.1.0/bare-sweep-begun.csv"),
            folder.resolve("rows.csv"));
    assertThat(Run.tdw("sweep", "formulas", "--count", 5, "-o", rows).err())
        .contains("add --resume");
    Run run = Run.tdw("sweep", "formulas", "--count", 5, "-o", rows, "--resume");
    assertThat(run.out()).contains("--size 20", "holds (5 inputs)");
    assertThat(Files.readAllLines(rows)).hasSize(6).last().asString().startsWith("5,holds,30,");
  }

  @ParameterizedTest
  @MethodSource("releases")
  void suitesAndScores(Path release, @TempDir Path folder) throws IOException {
    Path suite = release.resolve("suite");
    Path scores = Files.copy(release.resolve("scores.csv"), folder.resolve("scores.csv"));
    Run run =
        Run.tdw(
            "score", suite, "--solutions", suite.resolve("solutions"), "-o", scores, "--resume");

    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out()).containsPattern("all +2 +2 ");
    assertThat(scores).content().contains(",optimal,106,106,", ",optimal,141,141,");
  }

  /** Steps name variables by number, so any change in how a model is built would break these. */
  @ParameterizedTest
  @ValueSource(strings = {"gadgets.tdw", "runway.tdw", "nine.intervals", "formula.cnf"})
  void certificates(String name) {
    Path input = Path.of("src/test/resources/stored/certificates-1", name);
    assertThat(Run.tdw("audit", input, input + ".cert").out()).startsWith("valid").contains(" is ");
  }
}
