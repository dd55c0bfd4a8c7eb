package tdwlab.lab;

import java.util.List;
import java.util.Optional;
import tdwlab.model.Instance;
import tdwlab.model.Result;
import tdwlab.model.Schedule;
import tdwlab.reduction.Finding;
import tdwlab.reduction.Verdict;

/**
 * What a check of one input found.
 *
 * @param reduction the reduction's name
 * @param source what the source problem's solver proved
 * @param target what the TDW solver proved
 * @param exhaustive whether a claim was tested on every schedule with delays up to 2
 * @param <S> a solution of the source problem
 */
public record Report<S>(
    String reduction,
    Instance instance,
    Result<S> source,
    Result<Schedule> target,
    List<Outcome> claims,
    boolean exhaustive) {
  /** A claim and what became of it. */
  public record Outcome(String id, String statement, Finding finding) {}

  public Report {
    claims = List.copyOf(claims);
  }

  /** The worst verdict of any claim. */
  public Verdict verdict() {
    Verdict verdict = Verdict.HOLDS;
    for (Outcome claim : claims) {
      verdict = verdict.and(claim.finding().verdict());
    }
    return verdict;
  }

  /** The finding on the claim with this id, if the reduction makes one. */
  public Optional<Finding> finding(String id) {
    return claims.stream().filter(claim -> claim.id().equals(id)).map(Outcome::finding).findFirst();
  }
}
