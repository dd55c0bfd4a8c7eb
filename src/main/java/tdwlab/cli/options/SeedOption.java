package tdwlab.cli.options;

import picocli.CommandLine.Option;

/** The seed of a command's random choices. */
public final class SeedOption {
  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Seed of every random choice (default: 1).")
  public long value = 1;
}
