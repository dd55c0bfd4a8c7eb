package tdwlab.solve;

import java.util.Arrays;
import tdwlab.internal.collect.StableOrder;
import tdwlab.internal.collision.TimedWalk;
import tdwlab.internal.collision.Timetable;
import tdwlab.internal.walks.ShortestWalks;
import tdwlab.model.Instance;
import tdwlab.model.Result;
import tdwlab.model.Schedule;
import tdwlab.model.Trip;
import tdwlab.model.Verifier;

/**
 * Algorithm 2 of the paper. Every demand takes a shortest path. Then, from the shortest trip to the
 * longest, and in the demands' order among equals, each takes the least delay at which it meets no
 * earlier one. Its cost is within O(k) of the optimum, and within O(k / log k) on bounded-degree
 * DAGs.
 *
 * <p>The time is that of k two-ended Dijkstra searches, plus for each path the lesser of one pass
 * for each run of bad delays, and one look at every visit to its vertices. Nothing of the graph's
 * size is done for each demand.
 */
public final class GreedySolver {
  private GreedySolver() {}

  /** A feasible schedule, whose lower bound is the cost of the shortest paths without delays. */
  public static Result<Schedule> solve(Instance instance, TieBreak tieBreak) {
    ShortestWalks shortest = new ShortestWalks(instance, tieBreak::price);
    Schedule schedule = delayShortestFirst(instance, shortest);
    String method = "shortest paths (%s) and greedy delays".formatted(tieBreak);
    return Result.ofMinimum(
        schedule, Verifier.recount(instance, schedule), shortest.cost(), method);
  }

  private static Schedule delayShortestFirst(Instance instance, ShortestWalks shortest) {
    long[] lengths = new long[instance.demands()];
    Arrays.setAll(lengths, shortest::length);
    Timetable timetable = new Timetable(instance, shortest.walks());
    Trip[] trips = new Trip[lengths.length];
    for (int demand : StableOrder.of(lengths)) {
      trips[demand] = timetable.place(new TimedWalk(instance, demand, shortest.walk(demand)), 0);
    }
    return Schedule.of(trips);
  }
}
