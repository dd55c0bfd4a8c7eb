package tdwlab.cli.options;

import picocli.CommandLine.Option;

/** Whether results are for a program. */
public final class JsonOption {
  @Option(names = "--json", description = "Print JSON, one object a line.")
  public boolean wanted;
}
