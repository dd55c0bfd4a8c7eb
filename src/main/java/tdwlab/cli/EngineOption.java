package tdwlab.cli;

import java.util.List;
import picocli.CommandLine.Option;
import tdwlab.solve.Engine;

/** What the exact TDW solver searches with. */
final class EngineOption {
  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description = "Of the exact TDW solver: auto (default), jvm (no native code) or cp-sat.",
      converter = Hyphenated.OfEngine.class)
  Engine chosen = Engine.AUTO;

  boolean given() {
    return chosen != Engine.AUTO;
  }

  /** This option as it would be typed again. */
  List<String> words() {
    return given() ? List.of("--engine", Hyphenated.word(chosen)) : List.of();
  }
}
