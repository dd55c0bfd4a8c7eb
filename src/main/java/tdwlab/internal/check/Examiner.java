package tdwlab.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tdwlab.internal.concurrent.Futures;
import tdwlab.lab.Report;
import tdwlab.model.BadInputException;
import tdwlab.model.Instance;
import tdwlab.model.InvalidInstanceException;
import tdwlab.model.Limits;
import tdwlab.model.Progress;
import tdwlab.model.Result;
import tdwlab.model.Schedule;
import tdwlab.reduction.Claim;
import tdwlab.reduction.Finding;
import tdwlab.reduction.Reduced;
import tdwlab.reduction.Reduction;
import tdwlab.solve.ExactSolver;

/**
 * Reduces an input, solves both sides exactly, and tests every claim. The two solvers never hear of
 * each other's results.
 *
 * @param limits of each of the two solves; their listener hears the TDW solver
 * @param sourceProgress hears the source problem's solver
 * @param seed of the sampled solutions and schedules
 * @param samples how many schedules to sample besides the solver's
 */
public record Examiner(Limits limits, Progress sourceProgress, long seed, int samples) {
  public static final Examiner STANDARD = new Examiner(Limits.standard(), Progress.SILENT, 1, 200);

  public Examiner withLimits(Limits limits) {
    return new Examiner(limits, sourceProgress, seed, samples);
  }

  public Examiner withSourceProgress(Progress sourceProgress) {
    return new Examiner(limits, sourceProgress, seed, samples);
  }

  public Examiner withSeed(long seed) {
    return new Examiner(limits, sourceProgress, seed, samples);
  }

  public Examiner withSamples(int samples) {
    return new Examiner(limits, sourceProgress, seed, samples);
  }

  public static <I, S> Reduced<S> reduce(Reduction<I, S> reduction, I input) {
    Optional<String> objection = returned(reduction, "objection", reduction.objection(input));
    if (objection.isPresent()) {
      throw new BadInputException(reduction.name() + " does not apply: " + objection.get());
    }
    try {
      Reduced<S> reduced = returned(reduction, "reduce", reduction.reduce(input));
      returned(reduction, "instance", reduced.instance());
      return reduced;
    } catch (InvalidInstanceException e) {
      throw new BadInputException(
          reduction.name() + " builds no valid instance: " + e.getMessage(), e);
    }
  }

  public <I, S> Report<S> check(Reduction<I, S> reduction, I input) {
    Reduced<S> reduced = reduce(reduction, input);
    Instance instance = reduced.instance();

    AtomicBoolean abandoned = new AtomicBoolean();
    Limits sourceLimits =
        limits.withThreads(1).withProgress(sourceProgress).withStop(abandoned::get);
    Supplier<Result<S>> solving = begin(() -> reduction.source().solve(input, sourceLimits));
    Result<Schedule> target;
    Result<S> source;
    try {
      target = ExactSolver.solve(instance.withoutNames(), limits);
      source = solving.get();
    } finally {
      abandoned.set(true);
    }

    returned(reduction, "forward", reduced.forward(source.solution()));
    returned(reduction, "backward", reduced.backward(target.solution()));
    GatheredEvidence<I, S> evidence =
        new GatheredEvidence<>(
            reduction.source(), input, reduced, source, target, samples, new Random(seed));
    List<Report.Outcome> outcomes = new ArrayList<>();
    for (Claim<S> claim : returned(reduction, "claims", reduced.claims())) {
      Finding finding = returned(reduction, claim.id(), claim.test().apply(evidence));
      outcomes.add(new Report.Outcome(claim.id(), claim.statement(), finding));
    }
    if (outcomes.isEmpty()) {
      throw new BadInputException(reduction.name() + " makes no claims, so nothing can hold");
    }
    return new Report<>(
        reduction.name(), instance, source, target, outcomes, evidence.exhaustive());
  }

  /** A method left as {@code return null} would otherwise fail later, in the lab's own code. */
  private static <T> T returned(Reduction<?, ?> reduction, String method, @Nullable T value) {
    if (value == null) {
      throw new BadInputException(reduction.name() + " returned null from " + method);
    }
    return value;
  }

  /** Starts the work on a thread of its own if the limits allow one. */
  private <T> Supplier<T> begin(Supplier<T> work) {
    if (limits.threads() == 1) {
      return work;
    }
    CompletableFuture<T> future =
        CompletableFuture.supplyAsync(work, task -> new Thread(task, "source solver").start());
    return () -> Futures.join(future);
  }
}
