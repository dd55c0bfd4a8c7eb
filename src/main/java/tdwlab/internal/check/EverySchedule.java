package tdwlab.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tdwlab.internal.check.Bookings.Route;
import tdwlab.internal.walks.Corridor;
import tdwlab.model.Instance;
import tdwlab.model.Schedule;
import tdwlab.model.Trip;
import tdwlab.model.Walk;

/** Every feasible schedule with delays up to 2, for instances so small that they can be listed. */
final class EverySchedule {
  private static final int DELAYS = 3;

  /** Enough for five demands with two walks each, or eight with one. */
  private static final long MOST_COMBINATIONS = 8_000;

  private final List<List<Route>> routes;
  private final Bookings timetable;
  private final Trip[] trips;
  private final List<Schedule> found = new ArrayList<>();

  private EverySchedule(Instance instance, List<List<Route>> routes) {
    this.routes = routes;
    this.timetable = new Bookings(instance);
    this.trips = new Trip[instance.demands()];
  }

  /** The schedules, or nothing if there could be too many. */
  static Optional<List<Schedule>> of(Instance instance) {
    Corridor corridor = new Corridor(instance);
    List<List<Route>> routes = new ArrayList<>();
    long combinations = 1;
    for (int demand = 0; demand < instance.demands(); demand++) {
      if (!corridor.of(demand).acyclic()) {
        return Optional.empty();
      }
      routes.add(routes(instance, demand, corridor));
      combinations *= (long) DELAYS * routes.get(demand).size();
      if (combinations > MOST_COMBINATIONS) {
        return Optional.empty();
      }
    }
    EverySchedule search = new EverySchedule(instance, routes);
    search.place(0);
    return Optional.of(search.found);
  }

  /** The demand's walks by depth-first search, which gives up once they are too many. */
  private static List<Route> routes(Instance instance, int demand, Corridor corridor) {
    record Step(int depth, int vertex) {}
    List<Route> routes = new ArrayList<>();
    List<Integer> walk = new ArrayList<>();
    List<Step> stack = new ArrayList<>(List.of(new Step(0, instance.source(demand))));
    while (!stack.isEmpty() && routes.size() <= MOST_COMBINATIONS) {
      Step step = stack.remove(stack.size() - 1);
      walk.subList(step.depth(), walk.size()).clear();
      walk.add(step.vertex());
      if (step.vertex() == instance.target(demand)) {
        routes.add(new Route(instance, demand, Walk.of(walk.stream().mapToInt(v -> v).toArray())));
      }
      for (int next : corridor.successors(step.vertex())) {
        stack.add(new Step(step.depth() + 1, next));
      }
    }
    return routes;
  }

  private void place(int demand) {
    if (demand == trips.length) {
      found.add(Schedule.of(trips));
      return;
    }
    for (Route route : routes.get(demand)) {
      for (int delay = 0; delay < DELAYS; delay++) {
        if (timetable.isFree(route, delay)) {
          trips[demand] = new Trip(delay, route.walk);
          timetable.book(route, delay);
          place(demand + 1);
          timetable.cancel(route);
        }
      }
    }
  }
}
