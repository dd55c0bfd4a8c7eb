package tdwlab.cli.options;

import java.util.List;
import picocli.CommandLine.Option;
import tdwlab.solve.Engine;

/** What the exact TDW solver searches with. */
public final class EngineOption {
  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description = "Of the exact TDW solver: auto (default), jvm (no native code) or cp-sat.",
      converter = Hyphenated.OfEngine.class)
  public Engine chosen = Engine.AUTO;

  public boolean given() {
    return chosen != Engine.AUTO;
  }

  /** This option as it would be typed again. */
  public List<String> words() {
    return given() ? List.of("--engine", Hyphenated.word(chosen)) : List.of();
  }
}
