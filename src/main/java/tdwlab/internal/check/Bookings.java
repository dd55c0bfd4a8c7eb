package tdwlab.internal.check;

import java.util.Arrays;
import java.util.BitSet;
import tdwlab.model.Instance;
import tdwlab.model.Walk;

/** The times at which each vertex is taken, for building feasible schedules one trip at a time. */
final class Bookings {
  /** A demand's walk, and when it reaches each of its vertices if it leaves at once. */
  static final class Route {
    final int demand;
    final Walk walk;
    final long[] times;

    Route(Instance instance, int demand, Walk walk) {
      this.demand = demand;
      this.walk = walk;
      this.times = walk.times(instance);
    }

    long length() {
      return times[times.length - 1];
    }
  }

  private final int[] latestAt;
  private final BitSet blocked = new BitSet();
  private int[] earlier = new int[64];
  private int[] demands = new int[64];
  private long[] times = new long[64];
  private int bookings;

  Bookings(Instance instance) {
    latestAt = new int[instance.vertices()];
  }

  /** Whether the route, at this delay, meets no other demand. */
  boolean isFree(Route route, long delay) {
    for (int j = 0; j < route.times.length; j++) {
      for (int at = latestAt[route.walk.vertex(j)]; at != 0; at = earlier[at]) {
        if (times[at] == delay + route.times[j] && demands[at] != route.demand) {
          return false;
        }
      }
    }
    return true;
  }

  /** The least delay, from {@code wanted} up, at which the route meets no other demand. */
  long firstFreeDelay(Route route, long wanted) {
    blocked.clear();
    for (int j = 0; j < route.times.length; j++) {
      for (int at = latestAt[route.walk.vertex(j)]; at != 0; at = earlier[at]) {
        long offset = times[at] - route.times[j] - wanted;
        // Each vertex of the route is blocked at most once a booking, so some offset is free by
        // here.
        if (offset >= 0
            && offset <= (long) bookings * route.times.length
            && demands[at] != route.demand) {
          blocked.set((int) Math.min(offset, Integer.MAX_VALUE - 1));
        }
      }
    }
    return wanted + blocked.nextClearBit(0);
  }

  void book(Route route, long delay) {
    if (bookings + route.times.length >= times.length) {
      times = Arrays.copyOf(times, 2 * (bookings + route.times.length));
      earlier = Arrays.copyOf(earlier, times.length);
      demands = Arrays.copyOf(demands, times.length);
    }
    for (int j = 0; j < route.times.length; j++) {
      int vertex = route.walk.vertex(j);
      times[++bookings] = delay + route.times[j];
      demands[bookings] = route.demand;
      earlier[bookings] = latestAt[vertex];
      latestAt[vertex] = bookings;
    }
  }

  /** Takes back the route that was booked last. */
  void cancel(Route route) {
    for (int j = route.times.length - 1; j >= 0; j--) {
      latestAt[route.walk.vertex(j)] = earlier[bookings--];
    }
  }

  void clear() {
    Arrays.fill(latestAt, 0);
    bookings = 0;
  }
}
