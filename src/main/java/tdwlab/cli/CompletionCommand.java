package tdwlab.cli;

import java.io.IOException;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import tdwlab.cli.terminal.Exit;
import tdwlab.cli.terminal.Subcommand;

@Command(
    name = "completion",
    header = "Print a completion script for bash and zsh.",
    footer = "  source <(tdw completion)")
final class CompletionCommand extends Subcommand {
  @Override
  public Exit run() throws IOException {
    terminal().out().write(AutoComplete.bash("tdw", Main.commandLine(terminal(), "")));
    return Exit.OK;
  }
}
