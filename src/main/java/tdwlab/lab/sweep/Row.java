package tdwlab.lab.sweep;

import java.util.List;
import java.util.Optional;
import tdwlab.reduction.Finding.Sides;
import tdwlab.reduction.Verdict;

/**
 * What a sweep found on one input. It holds no timing, so it is the same on every run.
 *
 * @param number the input's place in the sweep, from 1
 * @param size its clauses or intervals
 * @param verdict empty if the reduction objects to the input, which is then skipped
 * @param claims the ids of the claims that are violated, or else of those that are undecided
 * @param detail the numbers behind the first of those claims, or the objection
 */
public record Row(
    long number,
    int size,
    Optional<Verdict> verdict,
    List<String> claims,
    String detail,
    Measures measures) {
  /**
   * What the solvers and the claims measured. What was not proven is empty.
   *
   * @param nontrivial a clause is lost, or the colour sum is above the number of intervals
   * @param exhaustive every schedule with delays up to 2 was tested
   * @param source the source problem's optimum
   * @param target the TDW optimum
   * @param ratio the ratio of the optima, from the claim {@code alpha}, to six decimals
   * @param alpha what that claim allows the ratio to be
   * @param beta the tightest case of the claim {@code beta}, to six decimals
   */
  public record Measures(
      boolean nontrivial,
      boolean exhaustive,
      Optional<Long> source,
      Optional<Long> target,
      Optional<Double> ratio,
      Optional<Double> alpha,
      Optional<Sides> beta) {}

  public Row {
    claims = List.copyOf(claims);
  }

  public boolean is(Verdict wanted) {
    return verdict.equals(Optional.of(wanted));
  }
}
