package tdwlab.internal.suite;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tdwlab.benchmark.encoding.Model;
import tdwlab.benchmark.encoding.ModelFormat;
import tdwlab.benchmark.encoding.ModelTooLargeException;
import tdwlab.internal.files.AtomicFile;
import tdwlab.internal.random.Seeds;
import tdwlab.internal.text.Words;
import tdwlab.io.TextFormats;
import tdwlab.model.Instance;
import tdwlab.model.Limits;
import tdwlab.model.Result;
import tdwlab.model.Schedule;
import tdwlab.solve.GreedySolver;
import tdwlab.solve.TieBreak;

/** Makes the instance of one recipe, and writes its files. */
record EntryWriter(Recipe recipe, ExportSettings settings, SuiteFolder folder, Limits limits) {

  SuiteEntry write() throws UnprovenException {
    // Threads that race would choose among optimal solutions by chance.
    Solved solved = disguised(recipe.maker.make(settings.seed(), limits.withThreads(1)));
    Instance instance = solved.instance();
    long optimum = solved.optimum();
    long greedy = GreedySolver.solve(instance, TieBreak.MOST_ARCS).value();
    if (greedy < optimum) {
      throw new IllegalStateException("the greedy beats the optimum of " + recipe.name());
    }
    String file = "instances/" + recipe.name() + "." + settings.format().ending();
    Path written = folder.write(file, out -> settings.format().write(instance, List.of(), out));
    Result<Schedule> best =
        Result.ofMinimum(solved.schedule(), optimum, optimum, solved.proof().word);
    return new SuiteEntry(
        recipe.name(),
        file,
        write("solutions", "sol", out -> TextFormats.write(best, out)),
        recipe.family,
        recipe.tier,
        instance.objective(),
        instance.vertices(),
        instance.arcs(),
        instance.demands(),
        optimum,
        solved.proof().word,
        greedy,
        command(),
        Suite.sha256(written),
        solved.source().map(this::writeSource).orElse(""),
        solved.certificate().map(c -> write("certificates", "txt", c::writeCertificate)).orElse(""),
        settings.model().map(format -> writeModel(instance, format)).orElse(""));
  }

  private Solved disguised(Solved solved) {
    Instance instance = settings.keepNames() ? solved.instance() : solved.instance().withoutNames();
    if (settings.keepOrder()) {
      return solved.with(instance, solved.schedule());
    }
    long seed = Seeds.ofItem(settings.seed(), recipe.salt);
    Shuffle shuffle = new Shuffle(instance, solved.orderMatters(), Seeds.random(seed));
    return solved.with(shuffle.instance(), shuffle.schedule(solved.schedule()));
  }

  private String command() {
    List<String> words = new ArrayList<>(List.of("tdw", "export", recipe.name()));
    words.addAll(recipe.arguments);
    words.addAll(settings.arguments());
    return Words.command(words);
  }

  private String writeSource(Original<?> source) {
    return write("sources", source.kind().ending(), out -> source.write(List.of(command()), out));
  }

  private String writeModel(Instance instance, ModelFormat format) {
    try {
      Model model = Model.of(instance);
      return write("models", format.ending(), out -> model.write(format, List.of(), out));
    } catch (ModelTooLargeException e) {
      limits
          .progress()
          .note(
              "%s gets no model, which would have over %s variables; tdw convert --force writes it"
                  .formatted(recipe.name(), Model.MOST_VARIABLES));
      return "";
    }
  }

  private String write(String subfolder, String ending, AtomicFile.Content content) {
    String file = subfolder + "/" + recipe.name() + "." + ending;
    folder.write(file, content);
    return file;
  }
}
