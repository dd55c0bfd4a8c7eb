package tdwlab.speed;

import static tdwlab.speed.LibraryPeer.CLIQUE_CP_SAT;
import static tdwlab.speed.LibraryPeer.FORMULA_CP_SAT;
import static tdwlab.speed.LibraryPeer.PLAIN_CORES;
import static tdwlab.speed.LibraryPeer.PLAIN_LP;
import static tdwlab.speed.LibraryPeer.PLAIN_TIGHT;
import static tdwlab.speed.LibraryPeer.SAT4J;
import static tdwlab.speed.LibraryPeer.SCIP;
import static tdwlab.speed.ProgramPeer.CLASP;
import static tdwlab.speed.ProgramPeer.TOULBAR2;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The rows that measure the exact solvers: against their peers, and alone on larger inputs. */
record SolverRows(Tdw tdw, Inputs inputs) {
  void formulas() {
    Peer vertexCover = new VertexCoverPeer();
    new Race(tdw, inputs.formulas(1000))
        .run(
            "formula optimum, `mixed-1000`, general solvers",
            10,
            FORMULA_CP_SAT,
            CLASP,
            TOULBAR2,
            SAT4J);
    new Race(tdw, inputs.formulas(1200)).run("formula optimum, `mixed-1200`", 1, vertexCover);
    new Race(tdw, inputs.formulas(2000)).run("formula optimum, `mixed-2000`", 5, vertexCover);
  }

  void colouring() {
    new Race(tdw, inputs.intervalLists(200, 40, 100))
        .run("colour sum, `random-200`", 10, CLIQUE_CP_SAT, SCIP);
    alone("colour sum, `random-500`", inputs.intervalLists(500, 50), 0);
    alone("colour sum, `random-1000`", inputs.intervalLists(1000, 40), 0.05);
  }

  void gadgets() {
    new Race(tdw, inputs.reduced(inputs.formulas(600)))
        .run("TDW, gadgets of `mixed-600`", 10, PLAIN_TIGHT, PLAIN_CORES);
  }

  void runways() {
    new Race(tdw, inputs.reduced(inputs.intervalLists(100, 50)))
        .run("TDW, runways of `random-100`", 10, PLAIN_LP);
    alone("TDW, runways of `random-200-40`", inputs.reduced(inputs.intervalLists(200, 40)), 0);
  }

  void grids() {
    new Race(tdw, inputs.grids()).run("TDW, `grid`", 3, PLAIN_CORES, PLAIN_TIGHT);
  }

  /** Each file should be proven, or left with a gap of at most so many per cent. */
  private void alone(String work, List<Path> files, double tolerated) {
    List<Attempt> attempts = files.stream().map(tdw::solve).toList();
    long proven = attempts.stream().filter(attempt -> attempt.bounds().proven()).count();
    double gap =
        attempts.stream().mapToDouble(attempt -> attempt.bounds().percentGap()).max().orElseThrow();
    Table.row(
        work,
        Table.seconds(attempts.stream().mapToDouble(Attempt::seconds).sum()),
        "",
        "%s of %s proven".formatted(proven, files.size())
            + (gap > 0 ? String.format(Locale.ROOT, ", gap %.3f%%", gap) : ""),
        tolerated == 0 ? "each proven" : "within " + tolerated + "%",
        Table.verdict(gap <= tolerated));
  }
}
