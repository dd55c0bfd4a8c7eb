package tdwlab.cli.generate;

import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import tdwlab.cli.terminal.Exit;
import tdwlab.cli.terminal.Subcommand;
import tdwlab.model.BadInputException;

@Command(
    name = "generate",
    header = "Write a seeded input. The file records the command that makes it again.",
    synopsisSubcommandLabel = "KIND",
    commandListHeading = "%nKinds:%n",
    subcommands = {
      GenerateInput.OfFormula.class,
      GenerateInput.OfIntervals.class,
      GenerateInput.OfCnf.class,
      GenerateInput.OfGraph.class,
      GenerateFamily.class,
    },
    footer = {
      "  tdw generate formula --size 200 --seed 7 -o hard.cnf",
      "  tdw generate intervals --size 30 --shape nested | tdw check -",
      "  tdw generate family meander --size 3 -o meander.dot",
      "  tdw generate formula --help"
    })
public final class GenerateCommand extends Subcommand {
  @Spec CommandSpec spec;

  @Override
  public Exit run() {
    throw new BadInputException(
        "say what to generate: "
            + String.join(", ", spec.subcommands().keySet())
            + "; see 'tdw generate --help'");
  }
}
