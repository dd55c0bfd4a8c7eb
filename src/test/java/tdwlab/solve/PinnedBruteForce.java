package tdwlab.solve;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import tdwlab.model.Instance;
import tdwlab.model.Objective;
import tdwlab.model.Walk;

/** The least cost of the free demands, by trying every delay and walk around the pinned trips. */
final class PinnedBruteForce {
  private record Visit(int vertex, long time) {}

  private final Instance instance;
  private final long[][] distance;
  private final int[] free;
  private final Set<Visit> taken = new HashSet<>();
  private boolean pinsMeet;

  PinnedBruteForce(Instance instance, Map<Integer, Walk> pins) {
    this(instance, pins, Map.of());
  }

  PinnedBruteForce(Instance instance, Map<Integer, Walk> pins, Map<Integer, Long> delays) {
    this.instance = instance;
    this.distance = BruteForce.allDistances(instance);
    this.free = IntStream.range(0, instance.demands()).filter(d -> !pins.containsKey(d)).toArray();
    for (int pin : pins.keySet()) {
      Walk walk = pins.get(pin);
      long[] times = walk.times(instance);
      for (int j = 0; j < times.length; j++) {
        pinsMeet |= !taken.add(new Visit(walk.vertex(j), delays.getOrDefault(pin, 0L) + times[j]));
      }
    }
  }

  boolean pinsMeet() {
    return pinsMeet;
  }

  long optimum() {
    long cost = unhindered(0);
    while (!fits(0, cost)) {
      cost++;
    }
    return cost;
  }

  /** The cost of the free demands from the {@code first} on, each on an empty graph. */
  long unhindered(int first) {
    return IntStream.range(first, free.length)
        .mapToLong(i -> distance[instance.source(free[i])][instance.target(free[i])])
        .reduce(0, instance.objective()::combine);
  }

  private boolean fits(int i, long budget) {
    if (i == free.length) {
      return true;
    }
    int source = instance.source(free[i]);
    long latest = instance.objective() == Objective.SUM ? budget - unhindered(i + 1) : budget;
    for (long delay = 0; delay + distance[source][instance.target(free[i])] <= latest; delay++) {
      if (continues(i, new Visit(source, delay), latest, budget)) {
        return true;
      }
    }
    return false;
  }

  private boolean continues(int i, Visit visit, long latest, long budget) {
    int target = instance.target(free[i]);
    if (visit.time + distance[visit.vertex][target] > latest || !taken.add(visit)) {
      return false;
    }
    long left = instance.objective() == Objective.SUM ? budget - visit.time : budget;
    boolean found = visit.vertex == target && fits(i + 1, left);
    for (int j = 0; !found && j < instance.outDegree(visit.vertex); j++) {
      int arc = instance.outArc(visit.vertex, j);
      found =
          continues(
              i, new Visit(instance.to(arc), visit.time + instance.length(arc)), latest, budget);
    }
    taken.remove(visit);
    return found;
  }
}
