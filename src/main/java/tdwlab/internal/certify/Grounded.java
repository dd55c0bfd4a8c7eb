package tdwlab.internal.certify;

import tdwlab.internal.audit.WalkQuestion;
import tdwlab.model.Instance;
import tdwlab.model.Limits;
import tdwlab.model.Result;
import tdwlab.model.Schedule;
import tdwlab.solve.Engine;
import tdwlab.solve.internal.ExactSearch;
import tdwlab.solve.internal.Grounds;
import tdwlab.solve.internal.packing.Technique;

/** A TDW result, with whatever its search has left for a certificate to start from. */
public final class Grounded {
  private final Instance instance;
  private final Result<Schedule> result;
  private final Grounds grounds;

  private Grounded(Instance instance, Result<Schedule> result, Grounds grounds) {
    this.instance = instance;
    this.result = result;
    this.grounds = grounds;
  }

  /** Runs the exact solver, which takes the same course whether or not it keeps its grounds. */
  public static Grounded solve(
      Instance instance, Limits limits, Engine engine, boolean keepGrounds) {
    Grounds grounds = new Grounds(keepGrounds);
    return new Grounded(
        instance, ExactSearch.solve(instance, limits, Technique.of(engine), grounds), grounds);
  }

  /** A result from elsewhere. Its certificate has to search for the grounds first. */
  public static Grounded of(Instance instance, Result<Schedule> result) {
    return new Grounded(instance, result, new Grounds(false));
  }

  public Result<Schedule> result() {
    return result;
  }

  /** See {@link Certificate#of}. */
  public Certificate certify(Limits limits) {
    return Certificate.of(new WalkProof(new WalkQuestion(instance), result, grounds), limits);
  }
}
