package tdwlab.cli.terminal;

import java.io.IOException;

/** One command. Whatever it throws, {@link Failures} turns into a message and an exit code. */
public abstract class Subcommand extends CommandPart {
  public abstract Exit run() throws IOException;
}
