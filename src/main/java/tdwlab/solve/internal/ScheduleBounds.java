package tdwlab.solve.internal;

import tdwlab.model.Instance;
import tdwlab.model.Progress;
import tdwlab.model.Result;
import tdwlab.model.Schedule;
import tdwlab.model.Verifier;

/**
 * The best schedule and lower bound of a solve. A schedule counts only as the verifier recounts it,
 * and a bound above a schedule's cost is a fault, never an answer.
 */
final class ScheduleBounds {
  private final Instance instance;
  private final Progress progress;
  private Schedule best;
  private long upper;
  private long lower;
  private String method = "shortest walks";

  ScheduleBounds(Instance instance, Schedule start, long shortestCost, Progress progress) {
    this.instance = instance;
    this.progress = progress;
    best = start;
    upper = Verifier.recount(instance, start);
    lower = shortestCost;
    report();
  }

  synchronized long lower() {
    return lower;
  }

  synchronized long upper() {
    return upper;
  }

  synchronized boolean areApart() {
    return lower < upper;
  }

  synchronized void raise(long bound, String by) {
    if (bound > lower) {
      lower = bound;
      method = by;
      report();
    }
  }

  synchronized void offer(Schedule schedule) {
    long cost = Verifier.recount(instance, schedule);
    if (cost < upper) {
      best = schedule;
      upper = cost;
      report();
    }
  }

  synchronized Result<Schedule> result() {
    return Result.ofMinimum(best, upper, lower, method);
  }

  private void report() {
    if (lower > upper) {
      throw new IllegalStateException(
          "%s gave the lower bound %s, but a schedule costs %s".formatted(method, lower, upper));
    }
    progress.bounds(lower, upper);
  }
}
