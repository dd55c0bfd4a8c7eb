package tdwlab.internal.collision;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Numbers the cells that a search touches. A cell is a vertex at a time: what no two trips may
 * share. They are hashed, so the cost does not depend on how large the times are.
 */
public final class Cells {
  private int[] vertices;
  private long[] times;
  private int count;

  /** Open addressing: each slot holds a cell's number plus one, or 0. */
  private int[] slots;

  public Cells(int expected) {
    int capacity = 2 * Integer.highestOneBit(Math.max(8, expected));
    vertices = new int[capacity];
    times = new long[capacity];
    slots = new int[2 * capacity];
  }

  public int count() {
    return count;
  }

  public int vertex(int cell) {
    return vertices[cell];
  }

  public long time(int cell) {
    return times[cell];
  }

  /** The cells that a visit takes. */
  public int[] takenAt(int vertex, long time) {
    return new int[] {number(vertex, time)};
  }

  /** The cells that the walk takes at this delay. */
  public BitSet takenBy(TimedWalk timed, long delay) {
    BitSet taken = new BitSet();
    for (int j = 0; j < timed.times.length; j++) {
      for (int cell : takenAt(timed.walk.vertex(j), delay + timed.times[j])) {
        taken.set(cell);
      }
    }
    return taken;
  }

  /** Visits to one vertex, grouped by the cell that they take, in order of time. */
  public static <V> Collection<List<V>> rivals(Stream<V> visits, Function<V, Long> time) {
    return visits.collect(groupingBy(time, TreeMap::new, toList())).values();
  }

  /** The cell's number, which is the next unused one if it had none. */
  private int number(int vertex, long time) {
    if (count == vertices.length) {
      grow();
    }
    int slot = slot(vertex, time);
    if (slots[slot] == 0) {
      vertices[count] = vertex;
      times[count] = time;
      slots[slot] = ++count;
    }
    return slots[slot] - 1;
  }

  private int slot(int vertex, long time) {
    long hash = (vertex * 0xC2B2AE3D27D4EB4FL + time) * 0x9E3779B97F4A7C15L;
    int mask = slots.length - 1;
    int slot = (int) (hash >>> Long.numberOfLeadingZeros(mask));
    while (slots[slot] != 0
        && (vertices[slots[slot] - 1] != vertex || times[slots[slot] - 1] != time)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    vertices = Arrays.copyOf(vertices, 2 * count);
    times = Arrays.copyOf(times, 2 * count);
    slots = new int[4 * count];
    for (int cell = 0; cell < count; cell++) {
      slots[slot(vertices[cell], times[cell])] = cell + 1;
    }
  }
}
