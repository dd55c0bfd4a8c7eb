package tdwlab.internal.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import tdwlab.internal.collect.IntList;
import tdwlab.model.Deadline;
import tdwlab.model.Instance;

/**
 * Unrolls trips over time, into choices of a model. Two kinds of walk are left out: one that
 * returns to its source could have waited there, and one that goes on from its target could have
 * stopped.
 */
public final class WayGraphs {
  /** A vertex at a time. */
  public record Cell(long time, int vertex) implements Comparable<Cell> {
    @Override
    public int compareTo(Cell other) {
      return time == other.time
          ? Integer.compare(vertex, other.vertex)
          : Long.compare(time, other.time);
    }
  }

  /** A way into a cell: from which node, and whether it is the only way on from there. */
  private record Entry(int node, boolean only) {}

  private static final long FAR = Long.MAX_VALUE / 2;

  private final Instance instance;
  private final Deadline deadline;
  private final ZeroOneModel model = new ZeroOneModel();
  private final Map<Cell, IntList> takers = new LinkedHashMap<>();
  private final Map<Cell, Integer> rows = new HashMap<>();
  private final long[] toGo;
  private final IntList reached = new IntList();

  WayGraphs(Instance instance, Deadline deadline) {
    this.instance = instance;
    this.deadline = deadline;
    this.toGo = new long[instance.vertices()];
    Arrays.fill(toGo, FAR);
  }

  public ZeroOneModel model() {
    return model;
  }

  /** The number of the cell's at-most-one, or 0 if it has none. */
  public int row(Cell cell) {
    return rows.getOrDefault(cell, 0);
  }

  /**
   * Adds a choice, and returns the length of the trip's shortest walk.
   *
   * @param latest the last arrival that counts, given that length
   */
  long addTrip(int demand, LongUnaryOperator latest, boolean mayEscape) {
    BeyondReachException.ifPassed(deadline);
    measure(demand, latest);
    long shortest = toGo[instance.source(demand)];
    long due = latest.applyAsLong(shortest);
    model.reserve(Math.max(0, Math.multiplyExact(ZeroOneModel.OVERHEAD, due - shortest)));
    SortedMap<Cell, List<Entry>> ahead = new TreeMap<>();
    for (long delay = 0; delay <= due - shortest; delay++) {
      ahead.put(new Cell(delay, instance.source(demand)), List.of(new Entry(0, false)));
    }
    List<int[]> before = new ArrayList<>(List.of(new int[0]));
    IntList last = new IntList();
    while (!ahead.isEmpty()) {
      Cell cell = ahead.firstKey();
      int node = enter(Objects.requireNonNull(ahead.remove(cell)), before);
      takers.computeIfAbsent(cell, key -> new IntList()).add(model.variables() + node);
      if (cell.vertex() == instance.target(demand)) {
        last.add(node);
        model.addCost(mayEscape ? cell.time() - shortest : 0, model.variables() + node);
      } else {
        List<Cell> onward = onward(cell, demand, due);
        onward.forEach(
            next ->
                ahead
                    .computeIfAbsent(next, key -> new ArrayList<>(2))
                    .add(new Entry(node, onward.size() == 1)));
        model.reserve(1 + onward.size());
      }
    }
    if (mayEscape) {
      last.add(enter(List.of(new Entry(0, false)), before));
      model.addCost(due - shortest + 1, model.variables() + before.size() - 1);
    }
    before.add(last.toArray());
    model.addChoice(before.toArray(int[][]::new));
    return shortest;
  }

  /** A stretch that offers no choice is one node. */
  private int enter(List<Entry> entries, List<int[]> before) {
    if (entries.size() == 1 && entries.get(0).only()) {
      return entries.get(0).node();
    }
    int[] nodes = new int[entries.size()];
    Arrays.setAll(nodes, i -> entries.get(i).node());
    before.add(nodes);
    model.reserve(ZeroOneModel.OVERHEAD);
    return before.size() - 1;
  }

  private List<Cell> onward(Cell cell, int demand, long due) {
    List<Cell> onward = new ArrayList<>(2);
    for (int i = 0; i < instance.outDegree(cell.vertex()); i++) {
      int arc = instance.outArc(cell.vertex(), i);
      long time = cell.time() + instance.length(arc);
      if (instance.to(arc) != instance.source(demand) && time + toGo[instance.to(arc)] <= due) {
        onward.add(new Cell(time, instance.to(arc)));
      }
    }
    return onward;
  }

  /** Dijkstra's distances to the target, as far out as the trip can be. */
  private void measure(int demand, LongUnaryOperator latest) {
    while (reached.size() > 0) {
      toGo[reached.removeLast()] = FAR;
    }
    Queue<Cell> queue = new PriorityQueue<>(List.of(new Cell(0, instance.target(demand))));
    long radius = FAR;
    while (!queue.isEmpty() && queue.element().time() <= radius) {
      Cell next = queue.remove();
      if (toGo[next.vertex()] == FAR) {
        toGo[next.vertex()] = next.time();
        reached.add(next.vertex());
        radius =
            next.vertex() == instance.source(demand) ? latest.applyAsLong(next.time()) : radius;
        for (int i = 0; i < instance.inDegree(next.vertex()); i++) {
          int arc = instance.inArc(next.vertex(), i);
          if (toGo[instance.from(arc)] == FAR) {
            queue.add(new Cell(next.time() + instance.length(arc), instance.from(arc)));
          }
        }
      }
    }
  }

  /** Cells are numbered in the order in which they were first reached. */
  WayGraphs complete(LongUnaryOperator meaning) {
    takers.forEach((cell, variables) -> rows.put(cell, model.addAtMostOne(variables.toArray())));
    takers.clear();
    model.meaning(meaning);
    return this;
  }
}
