package tdwlab.cli.options;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tdwlab.model.Instance;
import tdwlab.model.Objective;

/** An objective in place of the instance's own. */
public final class ObjectiveOption {
  @Option(
      names = "--objective",
      paramLabel = "sum|max",
      description = "What a schedule costs (default: the instance's objective).")
  @Nullable Objective chosen;

  public boolean given() {
    return chosen != null;
  }

  public Instance apply(Instance instance) {
    return chosen == null ? instance : instance.withObjective(chosen);
  }

  /** This option as it would be typed again. */
  List<String> words() {
    return chosen == null ? List.of() : List.of("--objective", chosen.toString());
  }
}
