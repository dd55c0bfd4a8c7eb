package tdwlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static tdwlab.cli.Run.tdw;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MissingDashTest {
  private static final String FORMULA = "formulas/one-clause.cnf";

  @Test
  void everyLongOptionOfEveryCommandIsRefusedWithItsSpelling() {
    List<String> usages = Run.commandsAndFlags().filter(usage -> usage.contains(" --")).toList();
    assertThat(usages).contains("tdw solve --objective", "tdw sweep formulas --output");
    for (String usage : usages) {
      Run run = tdw((Object[]) usage.substring("tdw ".length()).replace("--", "-").split(" "));
      assertThat(run.exit()).as(usage).isEqualTo(2);
      assertThat(run.err()).contains("write " + usage.substring(usage.indexOf("--")) + "\n");
    }
  }

  @Test
  void aValueIsKeptInTheAdvice() {
    assertThat(tdw("solve", FORMULA, "--json", "-objective=max").err())
        .contains("write --objective=max");
  }

  @Test
  void anotherCommandsOptionIsNoFileNameEither() {
    Run run = tdw("generate", "formula", "-objective=max");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("looks like --objective");
  }

  @Test
  void shortOptionsValuesAndFilesAreLeftAlone(@TempDir Path folder) {
    tdw("reduce", FORMULA, "-o", folder.resolve("a.tdw"));
    tdw("reduce", FORMULA, "-o" + folder.resolve("b.tdw"));
    String instance = Run.piped("p cnf 2 1\n1 2 0\n", "reduce", "-", "-o-").out();

    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.tdw", "b.tdw");
    assertThat(instance).contains("p tdw");
    assertThat(tdw("reduce", "absent.cnf", "-oplain").err()).contains("absent.cnf");
    assertThat(tdw("check", FORMULA, "--reduction", "-json").err())
        .contains("no reduction '-json'");
    assertThat(tdw("check", "--", "-json").err()).contains("-json: ").doesNotContain("dashes");
  }
}
