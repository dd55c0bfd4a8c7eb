package tdwlab.speed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rows that measure what certificates cost: a solve with one, and its audit, each against the
 * solve without.
 *
 * @param steps how many sizes of each kind of input are taken, from the smallest
 */
record CertificateRows(Tdw tdw, Inputs inputs, int steps) {
  private static final int MOST_RATIO = 3;

  private record Times(double plain, double certifying, double audit, boolean certified) {}

  void print() {
    List<Path> formulas =
        IntStream.of(200, 400, 600, 800, 1000, 1200)
            .limit(steps)
            .boxed()
            .flatMap(variables -> inputs.formulas(variables).stream())
            .toList();
    List<Path> intervals =
        Stream.<Supplier<List<Path>>>of(
                () -> inputs.intervalLists(50, 20),
                () -> inputs.intervalLists(100, 50),
                () -> inputs.intervalLists(200, 40, 100))
            .limit(steps)
            .flatMap(files -> files.get().stream())
            .toList();
    List<Times> all = new ArrayList<>();
    all.addAll(measure("`mixed`", formulas));
    all.addAll(measure("their gadgets", inputs.reduced(formulas)));
    all.addAll(measure("`random`", intervals));
    all.addAll(measure("their runways", inputs.reduced(intervals)));
    all.addAll(measure("`grid`", inputs.smallGrids(steps)));

    long certified = all.stream().filter(Times::certified).count();
    double plain = all.stream().mapToDouble(Times::plain).sum();
    row(
        "`solve --certificate`, %s of %s certified".formatted(certified, all.size()),
        all.stream().mapToDouble(Times::certifying).sum(),
        plain,
        certified == all.size());
    row(
        "`audit` of the same",
        all.stream().mapToDouble(Times::audit).sum(),
        plain,
        certified == all.size());
  }

  private static void row(String work, double seconds, double plain, boolean allCertified) {
    Table.row(
        work,
        Table.seconds(seconds),
        "`solve`: " + Table.seconds(plain),
        Table.ratio(seconds / plain) + " the time",
        "each certified, at most " + MOST_RATIO + "×",
        Table.verdict(allCertified && seconds <= MOST_RATIO * plain));
  }

  /** The sums go to the log, to show which kind of input a miss is due to. */
  private List<Times> measure(String kind, List<Path> files) {
    List<Times> times = files.stream().map(this::measure).toList();
    System.err.printf(
        "  %s: %s without, %s with certificates, %s to audit%n",
        kind,
        Table.seconds(times.stream().mapToDouble(Times::plain).sum()),
        Table.seconds(times.stream().mapToDouble(Times::certifying).sum()),
        Table.seconds(times.stream().mapToDouble(Times::audit).sum()));
    return times;
  }

  private Times measure(Path file) {
    Path certificate = inputs.scratch().resolve(file.getFileName() + ".cert");
    Attempt plain = tdw.solve(file);
    Attempt certifying = tdw.solve(file, "--certificate", certificate);
    Run audit = tdw.run("audit", file, certificate, "--json");
    Bounds proved = Tdw.bounds(audit);
    Table.log("audit", file, new Attempt(proved, audit.seconds()));
    if (proved.lower() > plain.bounds().upper() || proved.upper() < plain.bounds().lower()) {
      throw new IllegalStateException(
          "%s: the solver gives %s, but its certificate %s"
              .formatted(file, plain.bounds(), proved));
    }
    return new Times(plain.seconds(), certifying.seconds(), audit.seconds(), proved.proven());
  }
}
