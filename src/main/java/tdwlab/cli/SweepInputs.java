package tdwlab.cli;

import java.io.IOException;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import tdwlab.formula.Formula;
import tdwlab.internal.source.FormulaPopulation;
import tdwlab.internal.source.IntervalPopulation;
import tdwlab.internal.source.Population;
import tdwlab.internal.sweep.Series;
import tdwlab.model.BadInputException;
import tdwlab.reduction.Reduction;

/** The kinds of {@code sweep}. */
abstract class SweepInputs extends Subcommand {
  @Spec CommandSpec spec;

  @Option(names = "--merge", arity = "0..*", hidden = true)
  @Nullable List<String> misplacedMerge;

  abstract Exit sweep() throws IOException;

  @Override
  final Exit run() throws IOException {
    if (misplacedMerge != null) {
      throw new BadInputException("the rows say what was swept; use 'tdw sweep --merge FILE...'");
    } else if (!spec.parent().commandLine().getParseResult().matchedOptions().isEmpty()) {
      throw new BadInputException("put the options after '" + spec.name() + "'");
    }
    return sweep();
  }

  final <I> Exit sweep(
      SweepOptions options,
      Population<I> population,
      GeneratorOptions<I> random,
      @Nullable Integer exhaustive)
      throws IOException {

    Reduction<I, ?> reduction = options.reduction.of(random.kind());
    if (exhaustive == null) {
      return options.random(spec.name(), reduction, population, random, random.generator());
    } else if (options.count != null || random.given()) {
      throw new BadInputException(
          "--exhaustive takes every input, so leave out --count, --size and the like");
    }
    List<String> words = List.of(spec.name(), "--exhaustive", exhaustive.toString());
    return options.exhaustive(words, reduction, Series.of(population, population.upTo(exhaustive)));
  }

  @Command(
      name = "formulas",
      header = "MAX-E2SAT(3) formulas: of every shape, of one shape, or every small one.",
      footer = {
        "  tdw sweep formulas",
        "  tdw sweep formulas --count 10000 --size 20 -o rows.csv --plot ratios.svg",
        "  tdw sweep formulas --exhaustive 8",
        "  tdw sweep formulas --exhaustive 6 --reduction gadgets/examples/FlatEntry.java",
        "  tdw sweep formulas --count 1000000 --shard 3/16 -o shard-3.csv --resume"
      })
  static final class OfFormulas extends SweepInputs {
    @Option(
        names = "--exhaustive",
        paramLabel = "N",
        description = "Every connected formula of up to N clauses, up to renaming and flips.")
    @Nullable Integer exhaustive;

    @Mixin GeneratorOptions.OfFormula random;
    @Mixin SweepOptions options;

    @Override
    Exit sweep() throws IOException {
      return sweep(options, FormulaPopulation.E2SAT3, random, exhaustive);
    }
  }

  @Command(
      name = "intervals",
      header = "Intervals: of every shape, of one shape, or every small interval order.",
      footer = {
        "  tdw sweep intervals",
        "  tdw sweep intervals --count 1000 --size 15 --shape equal-ends",
        "  tdw sweep intervals --exhaustive 8 -o rows.jsonl"
      })
  static final class OfIntervals extends SweepInputs {
    @Option(
        names = "--exhaustive",
        paramLabel = "N",
        description = "Every interval order of up to N intervals.")
    @Nullable Integer exhaustive;

    @Mixin GeneratorOptions.OfIntervals random;
    @Mixin SweepOptions options;

    @Override
    Exit sweep() throws IOException {
      return sweep(options, IntervalPopulation.ANY, random, exhaustive);
    }
  }

  @Command(
      name = "cnf",
      header = "CNF formulas of every shape, or random k-CNF; by default under the reduction sat.",
      footer = {
        "  tdw sweep cnf",
        "  tdw sweep cnf --count 200 --size 10",
        "  tdw sweep cnf --width 2 --size 8 --clauses 16 --split"
      })
  static final class OfCnf extends SweepInputs {
    @Mixin GeneratorOptions.OfCnf random;
    @Mixin SweepOptions options;

    @Override
    Exit sweep() throws IOException {
      ReductionOptions reductions = options.reduction;
      if (reductions.name == null) {
        // Named in each row's command, since check would take e2sat wherever that fits.
        reductions.name = reductions.split ? "e2sat" : "sat";
      }
      LongFunction<Formula> generator = random.generator();
      UnaryOperator<Formula> split = reductions.splitting(random.kind());
      if (reductions.split) {
        terminal().note("--split keeps the satisfiability of each formula, but not its optimum");
      }
      return options.random(
          spec.name(),
          reductions.of(random.kind()),
          reductions.split ? FormulaPopulation.SPLIT : FormulaPopulation.CNF,
          random,
          seed -> split.apply(generator.apply(seed)));
    }
  }
}
