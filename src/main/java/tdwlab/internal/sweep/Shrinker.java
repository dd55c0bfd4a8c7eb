package tdwlab.internal.sweep;

import java.util.List;
import java.util.Optional;
import tdwlab.internal.check.Examiner;
import tdwlab.internal.source.Descriptor;
import tdwlab.internal.source.InputKind;
import tdwlab.lab.ReductionFile;
import tdwlab.lab.Report;
import tdwlab.lab.sweep.Counterexample;
import tdwlab.model.BadInputException;
import tdwlab.reduction.Reduction;
import tdwlab.reduction.Verdict;

/**
 * Cuts a counterexample down while its claim stays violated, as in Zeller and Hildebrandt's delta
 * debugging: it drops runs of clauses or intervals, ever shorter, then renumbers, and repeats until
 * nothing changes. That takes O(n²) checks at worst, and O(log n) for each part kept as a rule.
 */
final class Shrinker<I> {
  /** With a sweep's few samples, a violation that only some schedules show would often be lost. */
  private static final int FEWEST_SAMPLES = 200;

  private final Reduction<I, ?> reduction;
  private final InputKind<I> kind;
  private final Examiner examiner;
  private Counterexample<I> smallest;
  private boolean inDoubt;

  Shrinker(Reduction<I, ?> reduction, Examiner examiner, Counterexample<I> start) {
    this.reduction = reduction;
    this.kind = Descriptor.of(reduction.source()).kind();
    this.examiner = examiner;
    this.smallest = start;
  }

  Counterexample<I> shrink() {
    I before;
    do {
      before = smallest.input();
      inDoubt = false;
      for (int run = Integer.highestOneBit(size()); run >= 1; run /= 2) {
        dropRunsOf(run);
      }
      I renumbered = kind.renumbered(smallest.input());
      if (!renumbered.equals(smallest.input())) {
        adopt(renumbered);
      }
    } while (!smallest.input().equals(before));
    return new Counterexample<>(
        before, smallest.report(), smallest.claim(), smallest.seed(), smallest.samples(), !inDoubt);
  }

  /** Goes from the end, so that a cut leaves the places still to try where they were. */
  private void dropRunsOf(int run) {
    for (int to = size(); to > 0; to -= run) {
      int from = Math.max(0, to - run);
      if (to - from < size()) {
        adopt(kind.without(smallest.input(), from, to));
      }
    }
  }

  private int size() {
    return kind.size(smallest.input());
  }

  /** Goes on from the candidate if the claim is violated on it. */
  private void adopt(I candidate) {
    int samples = Math.max(FEWEST_SAMPLES, smallest.samples());
    Optional<Report<?>> report = check(candidate, samples);
    for (Report.Outcome claim : report.map(Report::claims).orElse(List.of())) {
      if (claim.id().equals(smallest.claim().id())) {
        Verdict verdict = claim.finding().verdict();
        inDoubt |= verdict == Verdict.UNDECIDED;
        if (verdict == Verdict.VIOLATED) {
          smallest =
              new Counterexample<>(candidate, report.get(), claim, smallest.seed(), samples, false);
          return;
        }
      }
    }
  }

  /** A reduction that breaks down on a candidate must not cost the violation already found. */
  private Optional<Report<?>> check(I candidate, int samples) {
    if (examiner.limits().stopped()) {
      inDoubt = true;
      return Optional.empty();
    }
    try {

      return reduction.objection(candidate).isPresent()
          ? Optional.empty()
          : Optional.of(examiner.withSamples(samples).check(reduction, candidate));
    } catch (RuntimeException e) {
      if (!(e instanceof BadInputException) && ReductionFile.blame(e).isEmpty()) {
        throw e;
      }
      inDoubt = true;
      return Optional.empty();
    }
  }
}
