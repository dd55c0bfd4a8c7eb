package tdwlab.cli;

import static tdwlab.cli.GeneratorOptions.typed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tdwlab.internal.check.Examiner;
import tdwlab.internal.rows.Origin;
import tdwlab.internal.rows.RowSink;
import tdwlab.internal.rows.SweepPlan;
import tdwlab.internal.rows.SweepRun;
import tdwlab.internal.rows.Tally;
import tdwlab.internal.sweep.RowJudge;
import tdwlab.internal.sweep.Series;
import tdwlab.internal.sweep.Survey;
import tdwlab.internal.text.Words;
import tdwlab.lab.sweep.Shard;
import tdwlab.lab.sweep.Sweep;
import tdwlab.model.BadInputException;
import tdwlab.model.Limits;
import tdwlab.reduction.Reduction;

/** The options that every kind of sweep has, and the running of the sweep that they describe. */
final class SweepOptions extends CommandPart {
  private static final long DEFAULT_COUNT = 1000;

  @Option(names = "--count", paramLabel = "N", description = "Random inputs (default: 1000).")
  @Nullable Long count;

  @Mixin SeedOption seed;
  @Mixin ReductionOptions reduction;

  @Option(
      names = "--claim",
      paramLabel = "ID",
      split = ",",
      description = "Let only these claims count, such as optimum (default: all).")
  List<String> claims = new ArrayList<>();

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Schedules to sample for each input (default: 24).")
  int samples = Sweep.STANDARD_SAMPLES;

  @Mixin SolverOptions solver;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Check only every N-th input, from the I-th; I runs from 1 to N.")
  String shard = Shard.WHOLE.toString();

  @Option(names = "--resume", description = "Go on after the rows that the file of -o has.")
  boolean resume;

  @Option(
      names = "--save",
      paramLabel = "DIR",
      description = "The folder for counterexamples (default: counterexamples).")
  Path folder = Path.of("counterexamples");

  @Mixin SweepOutput output;

  <I> Exit random(
      String kind, Reduction<I, ?> chosen, GeneratorOptions<I> options, LongFunction<I> generator)
      throws IOException {
    long total = count == null ? DEFAULT_COUNT : count;
    Survey<I> sweep = survey(chosen, Series.random(generator, total));
    List<String> words = new ArrayList<>(List.of(kind));
    words.addAll(typed("--count", total));
    words.addAll(options.words());
    return run(sweep, words, number -> options.command(sweep.seed(number)));
  }

  <I> Exit exhaustive(String kind, Reduction<I, ?> chosen, int size, List<I> inputs)
      throws IOException {
    Survey<I> sweep = survey(chosen, Series.of(inputs));
    List<String> words = List.of(kind, "--exhaustive", Integer.toString(size));
    return run(sweep, words, number -> SweepPlan.printing(sweep.kind().text(sweep.input(number))));
  }

  private <I> Survey<I> survey(Reduction<I, ?> chosen, Series<I> series) {
    return new Survey<>(
        series,
        new RowJudge<>(chosen, claims),
        Examiner.STANDARD.withLimits(solver.limits()).withSeed(seed.value).withSamples(samples));
  }

  private <I> Exit run(Survey<I> sweep, List<String> inputWords, LongFunction<List<String>> maker)
      throws IOException {
    output.checkAhead();
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException(folder + ": is not a folder; name another with --save");
    }
    Origin origin =
        new Origin(command(inputWords), checksum(), sweep.series().total(), Shard.parse(shard));
    if (origin.shard().count() > origin.total()) {
      throw new BadInputException(
          "%s cannot fill %s shards; take fewer shards"
              .formatted(Words.count(origin.total(), "input"), origin.shard().count()));
    }
    Tally tally = output.tally(origin);
    SweepPlan<I> plan = new SweepPlan<>(sweep, maker, checkWords());
    try (RowSink rows = resume ? output.resume(tally) : output.stream(origin)) {
      if (tally.summary().rows() > 0) {
        terminal().note("resuming after " + Words.count(tally.summary().rows(), "row"));
      }
      ProgressBar bar = new ProgressBar(tally.summary().rows());
      StatusLine status = terminal().status(() -> bar.of(tally.summary()));
      try (status) {
        new SweepRun<>(plan, tally, rows, folder, terminal()::note).run();
      }
    }
    if (!tally.summary().complete()) {
      terminal().note("interrupted" + (output.toFile() ? "; add --resume to go on" : ""));
    }
    return output.finish(tally);
  }

  /**
   * Everything that decides the rows. The time limit is left out, so a resumed run may raise it.
   */
  private String command(List<String> inputWords) {
    List<String> words = new ArrayList<>(List.of("tdw", "sweep"));
    words.addAll(inputWords);
    words.addAll(typed("--seed", seed.value, "--samples", samples));
    words.addAll(reduction.words());
    words.addAll(typed("--claim", claims.isEmpty() ? null : String.join(",", claims)));
    return Words.command(words);
  }

  private String checksum() throws IOException {
    String file = reduction.name;
    if (file == null || !file.toLowerCase(Locale.ROOT).endsWith(".java")) {
      return "";
    }
    CRC32 checksum = new CRC32();
    checksum.update(Files.readAllBytes(Path.of(file)));
    return "crc32 " + Long.toHexString(checksum.getValue());
  }

  private List<String> checkWords() {
    List<String> words = new ArrayList<>(reduction.words());
    if (solver.seconds > Limits.standard().timeLimit().toSeconds()) {
      words.addAll(typed("--time-limit", (long) Math.ceil(solver.seconds)));
    }
    return words;
  }
}
