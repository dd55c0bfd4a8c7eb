package tdwlab.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import tdwlab.internal.source.Descriptor;
import tdwlab.io.Input;
import tdwlab.io.TextFormats;
import tdwlab.model.BadInputException;
import tdwlab.model.Instance;
import tdwlab.model.Limits;
import tdwlab.model.Result;
import tdwlab.model.Schedule;
import tdwlab.reduction.E2SatReduction;
import tdwlab.reduction.SourceProblem;

@Command(
    name = "solve",
    header = "Find the optimum of a TDW instance, a formula or intervals.",
    description = "A formula is solved as MaxSAT; with --reduction sat, as SAT.",
    footer = {
      "  tdw solve formulas/smallest-unsat.cnf",
      "  tdw reduce formulas/smallest-unsat.cnf | tdw solve - --objective max",
      "  tdw solve gadgets.tdw --time-limit 10 -o best.sol",
      "  tdw generate family hub | tdw solve - --algorithm greedy --tie-break most-arcs",
      "  tdw generate family star --size 1000 | tdw solve - --algorithm star"
    })
final class SolveCommand extends Subcommand {
  @Parameters(
      paramLabel = "INPUT",
      description = "An instance, a formula or intervals; - for standard input.")
  String file;

  @Mixin ObjectiveOption objective;
  @Mixin AlgorithmOptions algorithm;
  @Mixin SolverOptions solver;
  @Mixin ReductionOptions reduction;
  @Mixin InputOptions inputs;
  @Mixin ResultOutput output;

  @Override
  Exit run() throws IOException {
    algorithm.validate();
    Input input = inputs.read(file);
    output.checkAhead();
    if (input instanceof Input.OfInstance given) {
      return solve(objective.apply(given.instance()));
    }
    String label = InputOptions.label(file);
    if (objective.given() || algorithm.needInstance()) {
      throw new BadInputException(
          label
              + ": --objective, --algorithm and --engine are for TDW instances; try: tdw reduce"
              + " INPUT | tdw solve - ...");
    }
    if (input instanceof Input.OfFormula given) {
      return solve(
          reduction.forFormulas(new E2SatReduction()).source(),
          Job.naming(label, () -> reduction.prepared(label, given.formula())));
    }
    return solve(reduction.forIntervals().source(), ((Input.OfIntervals) input).intervals());
  }

  private Exit solve(Instance instance) throws IOException {
    Result<Schedule> result =
        Job.naming(
            InputOptions.label(file), () -> watched(limits -> algorithm.solve(instance, limits)));
    output.write(
        () -> {
          Map<String, Object> object = JsonViews.result(result);
          object.put("objective", instance.objective().toString());
          object.put("solution", JsonViews.trips(result.solution()));
          return object;
        },
        out -> {
          headline("min-" + instance.objective() + " cost " + result.value(), result, out);
          TextFormats.write(result, out);
        });
    return result.optimal() || !algorithm.promiseOptimum() ? Exit.OK : Exit.UNDECIDED;
  }

  private <I, S> Exit solve(SourceProblem<I, S> source, I input) throws IOException {
    Descriptor<I, S> problem = Descriptor.of(source);
    Result<S> result = watched(limits -> problem.solve(input, limits.get()));
    output.write(
        () -> JsonViews.joined(JsonViews.result(result), problem.json(input, result.solution())),
        out -> {
          headline(problem.meaning(input, result.value()), result, out);
          out.write(
              (result.optimal() ? "s optimal" : "s feasible") + "\no " + result.value() + "\n");
          problem.write(input, result.solution(), out);
        });
    return result.optimal() ? Exit.OK : Exit.UNDECIDED;
  }

  private <S> Result<S> watched(Function<Supplier<Limits>, Result<S>> solving) {
    Bounds bounds = new Bounds(terminal(), "optimum");
    Supplier<Limits> limits = () -> solver.limits().withProgress(bounds);
    return terminal().status(bounds::statusWithTime).during(() -> solving.apply(limits));
  }

  /** A comment that leads the output, and is shown too when a file takes the rest. */
  private void headline(String value, Result<?> result, Writer out) throws IOException {
    String line =
        result.optimal()
            ? value + ": optimal, proved by " + result.method()
            : "%s: lower bound %s, upper bound %s, by %s"
                .formatted(value, result.lower(), result.upper(), result.method());
    out.write("c " + line + "\n");
    if (output.toFile() && !output.json.wanted) {
      terminal().say(line);
    }
  }
}
