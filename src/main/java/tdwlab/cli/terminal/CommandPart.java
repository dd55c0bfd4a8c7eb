package tdwlab.cli.terminal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.IFactory;

/** A command or a group of its options. picocli makes these, and each is handed the terminal. */
public abstract class CommandPart {
  private @Nullable Terminal terminal;

  protected final Terminal terminal() {
    return Objects.requireNonNull(terminal);
  }

  /** Hands the terminal to a part that picocli did not make. */
  protected final <P extends CommandPart> P sibling(P part) {
    ((CommandPart) part).terminal = terminal;
    return part;
  }

  public static IFactory factory(Terminal terminal) {
    return new IFactory() {
      @Override
      public <K> K create(Class<K> type) throws Exception {
        K made = CommandLine.defaultFactory().create(type);
        if (made instanceof CommandPart part) {
          part.terminal = terminal;
        }
        return made;
      }
    };
  }
}
