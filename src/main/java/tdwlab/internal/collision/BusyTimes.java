package tdwlab.internal.collision;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import tdwlab.model.Walk;

/**
 * For each vertex, a hash table of the times at which it is busy, and with which demand. Each busy
 * time points to a later time with nothing free between them. Pointers are shortened as in
 * union-find, so a run of a million busy times is crossed in amortised logarithmic time.
 *
 * <p>The tables share three arrays. One that would be more than half full moves to their end.
 */
final class BusyTimes {
  static final int NOBODY = -1;

  /** No time points to 0, since each points to a later one. */
  private static final long EMPTY = 0;

  private final int[] start;
  private final int[] size;
  private final int[] count;
  private long[] busy;
  private long[] later;
  private int[] demands;
  private int used;

  /** Makes room at once for a visit by each of these walks. */
  BusyTimes(int vertices, Collection<Walk> expected) {
    start = new int[vertices];
    size = new int[vertices];
    count = new int[vertices];
    for (Walk walk : expected) {
      for (int j = 0; j < walk.size(); j++) {
        size[walk.vertex(j)] += 2;
      }
    }
    for (int vertex = 0; vertex < vertices; vertex++) {
      start[vertex] = used;
      used = Math.addExact(used, size[vertex]);
    }
    busy = new long[used];
    later = new long[used];
    demands = new int[used];
  }

  /** The slots of the vertex's table. */
  int size(int vertex) {
    return size[vertex];
  }

  /** The demand that is there, or {@link #NOBODY}. */
  int occupant(int vertex, long time) {
    if (count[vertex] == 0) {
      return NOBODY;
    }
    int slot = slot(vertex, time);
    return later[slot] == EMPTY ? NOBODY : demands[slot];
  }

  long firstFree(int vertex, long from) {
    if (count[vertex] == 0) {
      return from;
    }
    long free = from;
    for (int slot = slot(vertex, free); later[slot] != EMPTY; slot = slot(vertex, free)) {
      free = later[slot];
    }
    for (long time = from; time != free; ) {
      int slot = slot(vertex, time);
      time = later[slot];
      later[slot] = free;
    }
    return free;
  }

  /** Sets bit i, for each i below {@code span} such that the vertex is busy at from + i. */
  void mark(int vertex, long from, long span, BitSet bits) {
    for (int slot = start[vertex], end = slot + size[vertex]; slot < end; slot++) {
      long offset = busy[slot] - from;
      if (later[slot] != EMPTY && offset >= 0 && offset < span) {
        bits.set((int) offset);
      }
    }
  }

  void add(int vertex, long time, int demand) {
    if (2 * count[vertex] == size[vertex]) {
      grow(vertex);
    }
    int slot = slot(vertex, time);
    if (later[slot] == EMPTY) {
      count[vertex]++;
      fill(slot, time, time + 1, demand);
    }
  }

  void clear() {
    Arrays.fill(count, 0);
    Arrays.fill(later, 0, used, EMPTY);
  }

  private void grow(int vertex) {
    int from = start[vertex];
    int to = from + size[vertex];
    start[vertex] = used;
    size[vertex] = Math.max(4, 2 * size[vertex]);
    used = Math.addExact(used, size[vertex]);
    if (used > busy.length) {
      busy = Arrays.copyOf(busy, Math.addExact(used, used / 2));
      later = Arrays.copyOf(later, busy.length);
      demands = Arrays.copyOf(demands, busy.length);
    }
    for (int old = from; old < to; old++) {
      if (later[old] != EMPTY) {
        fill(slot(vertex, busy[old]), busy[old], later[old], demands[old]);
      }
    }
  }

  private void fill(int slot, long time, long next, int demand) {
    busy[slot] = time;
    later[slot] = next;
    demands[slot] = demand;
  }

  /** Where the time is kept in the vertex's table, or the empty slot where it would go. */
  private int slot(int vertex, long time) {
    int first = start[vertex];
    long hash = (time * 0x9E3779B97F4A7C15L) >>> 32;
    int slot = first + (int) ((hash * size[vertex]) >>> 32);
    while (later[slot] != EMPTY && busy[slot] != time) {
      slot = slot + 1 < first + size[vertex] ? slot + 1 : first;
    }
    return slot;
  }
}
