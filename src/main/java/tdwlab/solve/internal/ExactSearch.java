package tdwlab.solve.internal;

import java.util.Set;
import tdwlab.internal.walks.ShortestWalks;
import tdwlab.model.Deadline;
import tdwlab.model.Instance;
import tdwlab.model.Limits;
import tdwlab.model.Objective;
import tdwlab.model.Result;
import tdwlab.model.Schedule;
import tdwlab.solve.internal.packing.Portfolio;
import tdwlab.solve.internal.packing.Technique;
import tdwlab.solve.internal.packing.WayChoice;

/**
 * One exact solve. Shortest walks, a first-fit schedule and the queue bound come first, in nearly
 * linear time and whatever the limits are. The search of the objective then closes the gap.
 */
public final class ExactSearch {
  private ExactSearch() {}

  /** The techniques must include one that applies to every packing. */
  public static Result<Schedule> solve(Instance instance, Limits limits, Set<Technique> allowed) {
    Deadline deadline = limits.start();
    ShortestWalks shortest = new ShortestWalks(instance);
    Queues queues = new Queues(instance, shortest);
    SlackExpansion expansion = new SlackExpansion(instance, shortest, deadline);
    Repair repair = new Repair(instance, shortest, expansion, queues.placingOrder(), deadline);
    Schedule start = repair.complete(WayChoice.EMPTY, demand -> Long.MAX_VALUE);
    ScheduleBounds bounds = new ScheduleBounds(instance, start, shortest.cost(), limits.progress());
    if (bounds.areApart()) {
      bounds.raise(queues.lowerBound(), "queues at unavoidable vertices");
    }
    Portfolio portfolio = new Portfolio(allowed, limits);
    try {
      if (instance.objective() == Objective.SUM) {
        new MinSumSearch(shortest, expansion, repair, portfolio, bounds).run(deadline);
      } else {
        new MinMaxSearch(shortest, expansion, repair, portfolio, bounds).run(deadline);
      }
    } catch (TooLargeException e) {
      if (!deadline.passed()) {
        limits.progress().note("the exact search has stopped, as its model would outgrow memory");
      }
    }
    return bounds.result();
  }
}
