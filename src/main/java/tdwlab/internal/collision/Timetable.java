package tdwlab.internal.collision;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import tdwlab.model.Instance;
import tdwlab.model.Problem.Collision;
import tdwlab.model.Trip;
import tdwlab.model.Walk;

/**
 * When each vertex is closed to other trips, for building a feasible schedule one trip at a time.
 * Only {@link #take(int, int, long)} says which times a visit closes; all else looks them up.
 */
public final class Timetable {
  /** Reading a table in order is about this much faster than looking times up in it. */
  private static final int SLOTS_READ_PER_LOOKUP = 16;

  private static final int SWEEPS_BEFORE_HURRY = 3;

  private final BusyTimes busy;
  private final Random leaps = new Random(0);

  /** An empty timetable, which has room for the expected walks and grows for any others. */
  public Timetable(Instance instance, Collection<Walk> expected) {
    busy = new BusyTimes(instance.vertices(), expected);
  }

  public void take(int demand, int vertex, long time) {
    busy.add(vertex, time, demand);
  }

  public void take(TimedWalk timed, long delay) {
    for (int j = 0; j < timed.times.length; j++) {
      take(timed.demand, timed.walk.vertex(j), delay + timed.times[j]);
    }
  }

  /** Enters the walk at its {@link #firstFreeDelay}, and returns that trip. */
  public Trip place(TimedWalk timed, long from) {
    long delay = firstFreeDelay(timed, from);
    take(timed, delay);
    return timed.after(delay);
  }

  public void clear() {
    busy.clear();
  }

  /** Whether the demand would meet no other there. */
  public boolean isFree(int demand, int vertex, long time) {
    int occupant = busy.occupant(vertex, time);
    return occupant == BusyTimes.NOBODY || occupant == demand;
  }

  /** Whether the walk, at this delay, meets no other demand. */
  public boolean isFree(TimedWalk timed, long delay) {
    for (int j = 0; j < timed.times.length; j++) {
      if (!isFree(timed.demand, timed.walk.vertex(j), delay + timed.times[j])) {
        return false;
      }
    }
    return true;
  }

  /** Where the walk, at this delay, meets other demands, in order of time. Its own comes second. */
  public List<Collision> collisions(TimedWalk timed, long delay) {
    List<Collision> collisions = new ArrayList<>();
    for (int j = 0; j < timed.times.length; j++) {
      int vertex = timed.walk.vertex(j);
      long time = delay + timed.times[j];
      if (!isFree(timed.demand, vertex, time)) {
        collisions.add(new Collision(busy.occupant(vertex, time), timed.demand, vertex, time));
      }
    }
    return collisions;
  }

  /** The first time, from the given one on, at which nobody has the vertex. */
  public long firstFree(int vertex, long from) {
    return busy.firstFree(vertex, from);
  }

  /** The least delay, from the given one on, that is free for a demand not yet entered. */
  public long firstFreeDelay(TimedWalk timed, long from) {
    return firstFreeDelay(timed, from, () -> false);
  }

  /**
   * The same, by sweeps along the walk that skip each busy run. In a hurry any free delay will do,
   * and ever longer leaps find one in logarithmically many sweeps.
   */
  public long firstFreeDelay(TimedWalk timed, long from, BooleanSupplier hurry) {
    long[] times = timed.times;
    long delay = from;
    for (long sweep = 0; ; sweep++) {
      long tried = delay;
      for (int j = 0; j < times.length; j++) {
        delay = firstFree(timed.walk.vertex(j), delay + times[j]) - times[j];
      }
      if (delay == tried) {
        return delay;
      } else if (sweep > 0 && sweep * times.length > slots(timed) / SLOTS_READ_PER_LOOKUP) {
        return leastNotBad(timed, delay);
      } else if (sweep >= SWEEPS_BEFORE_HURRY && hurry.getAsBoolean()) {
        delay += leaps.nextInt((int) Math.min(delay, 1 << 30));
      }
    }
  }

  /** The paper's way, for runs too short to skip. No more delays are bad than there are slots. */
  private long leastNotBad(TimedWalk timed, long from) {
    long slots = slots(timed);
    BitSet bad = new BitSet();
    for (int j = 0; j < timed.times.length; j++) {
      busy.mark(timed.walk.vertex(j), from + timed.times[j], slots, bad);
    }
    return from + bad.nextClearBit(0);
  }

  private long slots(TimedWalk timed) {
    long slots = 0;
    for (int j = 0; j < timed.times.length; j++) {
      slots += busy.size(timed.walk.vertex(j));
    }
    return slots;
  }
}
