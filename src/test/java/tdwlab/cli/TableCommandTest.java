package tdwlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableCommandTest {
  private static final String CLAUSE = "gadgets/clause.dot";

  @Test
  void theClauseGadgetComputesOr() {
    Run run = Run.tdw("table", CLAUSE, "--inputs", "x1,x2");
    assertThat(run.exit()).isZero();
    assertThat(run.out())
        .startsWith(
            """
            x1            x2            extra cost
            via x1=false  via x2=false  1
            via x1=false  via x2=true   0
            via x1=true   via x2=false  0
            via x1=true   via x2=true   0

            4 rows: 3 cost 0, 1 costs 1.""");
  }

  @Test
  void jsonHasAnObjectForEachRow(@TempDir Path folder) throws IOException {
    String hub = Run.tdw("generate", "family", "hub", "--size", 3).out();
    Path text = folder.resolve("table.txt");
    List<JsonNode> rows =
        Run.piped(hub, "table", "-", "--inputs", "1,3", "--json", "-o", text).jsonLines();
    assertThat(rows)
        .extracting(row -> row.get("status").asText())
        .containsExactly("collision", "optimal", "optimal", "optimal");
    assertThat(rows.get(1).at("/inputs/1/walk").toString()).isEqualTo("[6,7]");
    assertThat(Files.readString(text))
        .contains("inputs collide: demand 1 and demand 3 at centre, time 1");
  }

  @Test
  void anInputThatWouldRatherWaitShowsUp() {
    String gadget = "gadgets/examples/gives-way.dot";

    assertThat(Run.tdw("table", gadget, "--inputs", "x").out()).contains("2 rows: 2 cost 2.");
    assertThat(Run.tdw("table", gadget, "--inputs", "x", "--json").out()).doesNotContain("wait");
    assertThat(Run.tdw("table", gadget, "--inputs", "x", "--may-wait").out())
        .contains("via x=true   1           x waits 1", "an input waits in 2.");
    assertThat(Run.tdw("table", gadget, "--inputs", "x", "--may-wait", "--json").jsonLines())
        .extracting(row -> row.get("value") + " " + row.at("/inputs/0/wait"))
        .containsExactly("1 1", "1 1");
  }

  @Test
  void noInputWaitsOnATie() {
    assertThat(Run.tdw("table", CLAUSE, "--inputs", "x1,x2", "--may-wait").out())
        .contains("4 rows: 3 cost 0, 1 costs 1; no input waits.");
  }

  @Test
  void inputsThatWouldCollideTakeTurns() {
    String hub = Run.tdw("generate", "family", "hub", "--size", 3).out();

    assertThat(Run.piped(hub, "table", "-", "--inputs", "1,2,3", "--may-wait").out())
        .contains("3           demand 2 waits 1, demand 3 waits 2")
        .doesNotContain("collid");
  }

  @Test
  void aRowWithoutTimeIsUndecided() {
    Run run = Run.tdw("table", CLAUSE, "--inputs", "x1,x2", "--time-limit", 0);
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).contains("via x1=false  via x2=false  undecided, in [0, 1]");
  }

  @Test
  void everyDemandMayBeAnInput() {
    assertThat(Run.tdw("table", CLAUSE, "--inputs", "x1,x2,c", "--objective", "max").out())
        .contains("8 rows: 4 cost 0, 4 colliding.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x1,x9 | there is no demand 'x9'; take a number from 1 to 3, or one of c, x1, x2",
        "4     | there is no demand '4'",
        "x1,2  | demand x1 is given twice"
      })
  void refusesBadInputs(String inputs, String reason) {
    Run run = Run.tdw("table", CLAUSE, "--inputs", inputs);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(CLAUSE + ": " + reason);
  }
}
