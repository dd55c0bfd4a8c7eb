package tdwlab.solve;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import tdwlab.model.Instance;

/**
 * The optimum of a tiny instance of any variant, from the definition. It lets the clock tick, and
 * tries all that the trips can do together: wait at home, take any edge, or stop at the target. The
 * cheapest first.
 */
public final class SteppedBruteForce {
  private static final int AT_HOME = -1;
  private static final int DONE = -2;

  /** A trip will be at the vertex in so many ticks. */
  private record Place(int vertex, long ticks) {}

  private record Visit(int demand, int vertex, long age) {}

  /**
   * @param recent the last visit to each vertex, if it is less than a gap ago; by vertex
   */
  private record World(List<Place> places, List<Visit> recent) {}

  private record Reached(World world, long cost, long atLeast) {}

  private final Instance instance;
  private final long[][] distance;

  private SteppedBruteForce(Instance instance) {
    this.instance = instance;
    this.distance = BruteForce.allDistances(instance);
  }

  public static long optimum(Instance instance) {
    return new SteppedBruteForce(instance).search();
  }

  private long search() {
    Queue<Reached> open =
        new PriorityQueue<>(
            Comparator.comparingLong(Reached::atLeast).thenComparingLong(reached -> -reached.cost));
    open.add(
        new Reached(
            new World(Collections.nCopies(instance.demands(), new Place(AT_HOME, 0)), List.of()),
            0,
            0));
    Set<World> seen = new HashSet<>();
    while (true) {
      Reached now = open.remove();
      if (now.world.places.stream().allMatch(place -> place.vertex == DONE)) {
        return now.cost;
      } else if (seen.add(now.world)) {
        act(now, List.of(), now.world.recent, open);
      }
    }
  }

  /** Each trip in turn does what it can at this moment. */
  private void act(Reached now, List<Place> moved, List<Visit> visits, Queue<Reached> open) {
    int demand = moved.size();
    if (demand == instance.demands()) {
      open.add(tick(now, moved, visits));
      return;
    }
    Place place = now.world.places.get(demand);
    if (place.vertex < 0 || place.ticks > 0) {
      act(now, with(moved, place), visits, open);
    }
    int vertex = place.vertex == AT_HOME ? instance.source(demand) : place.vertex;
    if (vertex == DONE
        || place.ticks > 0
        || visits.stream().anyMatch(visit -> visit.vertex == vertex && visit.demand != demand)) {
      return;
    }
    List<Visit> more =
        Stream.concat(
                visits.stream().filter(visit -> visit.vertex != vertex),
                Stream.of(new Visit(demand, vertex, 0)))
            .toList();
    if (vertex == instance.target(demand)) {
      act(now, with(moved, new Place(DONE, 0)), more, open);
    }
    for (int edge = 0; edge < instance.edges(); edge++) {
      if (instance.from(edge) == vertex) {
        act(now, with(moved, new Place(instance.to(edge), instance.length(edge))), more, open);
      } else if (instance.to(edge) == vertex && instance.variant().isUndirected()) {
        act(now, with(moved, new Place(instance.from(edge), instance.length(edge))), more, open);
      }
    }
  }

  private Reached tick(Reached now, List<Place> moved, List<Visit> visits) {
    List<Place> places =
        moved.stream().map(place -> new Place(place.vertex, Math.max(0, place.ticks - 1))).toList();
    long step = 0;
    long toGo = 0;
    for (int demand = 0; demand < places.size(); demand++) {
      Place place = places.get(demand);
      if (place.vertex != DONE) {
        int next = place.vertex == AT_HOME ? instance.source(demand) : place.vertex;
        step = instance.objective().combine(step, 1);
        toGo =
            instance
                .objective()
                .combine(
                    toGo,
                    Math.min(
                        Integer.MAX_VALUE, place.ticks + distance[next][instance.target(demand)]));
      }
    }
    List<Visit> recent =
        visits.stream()
            .map(visit -> new Visit(visit.demand, visit.vertex, visit.age + 1))
            .filter(visit -> visit.age < instance.variant().gap())
            .sorted(Comparator.comparingInt(Visit::vertex))
            .toList();
    return new Reached(new World(places, recent), now.cost + step, now.cost + step + toGo);
  }

  private static List<Place> with(List<Place> places, Place next) {
    return Stream.concat(places.stream(), Stream.of(next)).toList();
  }
}
