package tdwlab.solve.internal;

import java.util.function.IntToLongFunction;
import tdwlab.internal.walks.ShortestWalks;
import tdwlab.model.Deadline;
import tdwlab.model.Instance;
import tdwlab.model.Schedule;
import tdwlab.model.Trip;
import tdwlab.solve.internal.TimeExpansion.Costs;
import tdwlab.solve.internal.packing.Choice;
import tdwlab.solve.internal.packing.Way;

/**
 * Turns a solution of a relaxation into a schedule. Trips that have a way keep it. Each other trip
 * takes its shortest walk at the first delay that meets nobody, or a detour if that is too late.
 */
final class Repair {
  /** A detour is sought among the ways that are at most this much later than was hoped. */
  private static final int DETOUR_SLACK = 2;

  private final Instance instance;
  private final ShortestWalks shortest;
  private final TimeExpansion expansion;
  private final int[] order;
  private final Deadline deadline;

  Repair(
      Instance instance,
      ShortestWalks shortest,
      TimeExpansion expansion,
      int[] order,
      Deadline deadline) {
    this.instance = instance;
    this.shortest = shortest;
    this.expansion = expansion;
    this.order = order;
    this.deadline = deadline;
  }

  /** {@code hope} gives, for each trip that has no way, a lateness that is good enough. */
  Schedule complete(Choice choice, IntToLongFunction hope) {
    Trip[] trips = new Trip[instance.demands()];
    Timetable timetable = new Timetable(instance);
    for (Way way : choice.ways()) {
      if (!way.escapes()) {
        trips[way.demand()] = expansion.trip(way);
        timetable.take(trips[way.demand()]);
      }
    }
    for (int demand : order) {
      if (trips[demand] == null) {
        trips[demand] = fit(demand, timetable, hope.applyAsLong(demand));
        timetable.take(trips[demand]);
      }
    }
    return Schedule.of(trips);
  }

  /** How much later a demand's trip arrives than its shortest walk would. */
  long lateness(Schedule schedule, int demand) {
    return schedule.trip(demand).arrival(instance) - shortest.length(demand);
  }

  private Trip fit(int demand, Timetable timetable, long hope) {
    Trip delayed = timetable.firstFit(shortest.walk(demand), deadline);
    if (delayed.delay() <= hope || deadline.passed()) {
      return delayed;
    }
    try {
      Cells cells = expansion.cells();
      Choice detour =
          expansion
              .ways(demand, Math.min(delayed.delay() - 1, hope + DETOUR_SLACK), Costs.LATENESS)
              .cheapest(cell -> timetable.isFree(cells.vertex(cell), cells.time(cell)));
      return detour.ways().isEmpty() ? delayed : expansion.trip(detour.ways().get(0));
    } catch (TooLargeException e) {
      return delayed;
    }
  }
}
