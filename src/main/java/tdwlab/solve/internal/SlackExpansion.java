package tdwlab.solve.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tdwlab.internal.collision.Cells;
import tdwlab.internal.walks.Dijkstra;
import tdwlab.internal.walks.ShortestWalks;
import tdwlab.model.Deadline;
import tdwlab.model.Instance;
import tdwlab.model.Trip;
import tdwlab.model.Walk;
import tdwlab.solve.internal.packing.Leg;
import tdwlab.solve.internal.packing.Way;
import tdwlab.solve.internal.packing.Ways;

/**
 * All the ways in which one trip can arrive at most a slack later than its shortest walk would.
 *
 * <p>A trip's lateness at a cell is how late it would arrive if it hurried on from there. It begins
 * as the delay and never falls, so the nodes (vertex, lateness) form a DAG of at most slack + 1
 * layers, whatever the lengths are. Walks may repeat vertices. Only two kinds are left out: one
 * that returns to its source could have waited instead, and one that leaves its target could have
 * stopped.
 */
final class SlackExpansion {
  /** What the ways are to cost. */
  enum Costs {
    /** Every way is free. */
    NONE,
    /** A way costs its lateness. */
    LATENESS,
    /** The same, and an escape that takes no cell costs slack + 1. */
    LATENESS_OR_ESCAPE
  }

  /** The most {@link Ways#size} that a model may have: the searches hold several copies of it. */
  private static final long MOST_SIZE = Math.min(Runtime.getRuntime().maxMemory() / 96, 1 << 25);

  private static final int SIZE_OF_LEG = 8;
  private static final int LEGS_BETWEEN_POLLS = 1 << 14;

  private final Instance instance;
  private final ShortestWalks shortest;
  private final Dijkstra fromSource;
  private final Dijkstra toTarget;
  private final Cells cells;
  private final Deadline deadline;

  /** The vertices within the slack of the current trip, from its target backwards. */
  private final int[] corridor;

  private final int[] place;
  private int corridorSize;

  SlackExpansion(Instance instance, ShortestWalks shortest, Deadline deadline) {
    this.instance = instance;
    this.shortest = shortest;
    this.deadline = deadline;
    fromSource = Dijkstra.forward(instance);
    toTarget = Dijkstra.backward(instance);
    cells = new Cells(Math.min(instance.vertices(), 1000));
    corridor = new int[instance.vertices()];
    place = new int[instance.vertices()];
  }

  Cells cells() {
    return cells;
  }

  /** Returns the size of a model, if there is memory and time for it. */
  long requireRoom(long size) throws TooLargeException {
    if (size > MOST_SIZE || deadline.passed()) {
      throw new TooLargeException();
    }
    return size;
  }

  /** The trip that takes a way other than an escape. */
  Trip trip(Way way) {
    int[] route = way.route();
    int[] vertices = new int[route.length];
    Arrays.setAll(vertices, j -> cells.vertex(route[j]));
    return new Trip(cells.time(route[0]), Walk.of(vertices));
  }

  Ways ways(int demand, long slack, Costs costs) throws TooLargeException {
    findCorridor(demand, slack);
    if (slack >= MOST_SIZE / SIZE_OF_LEG / corridorSize) {
      throw new TooLargeException();
    }
    int layers = (int) slack + 1;
    int[][] node = new int[layers][corridorSize];
    List<int[]> cellAt = new ArrayList<>();
    cellAt.add(new int[0]);
    for (int late = 0; late < layers; late++) {
      for (int i = corridorSize - 1; i >= 0; i--) {
        long time = shortest.length(demand) + late - toTarget.distance(corridor[i]);
        // Node 0 is the start, so it can stand for "too early to be here".
        if (time >= fromSource.distance(corridor[i])) {
          node[late][i] = cellAt.size();
          cellAt.add(cells.takenAt(corridor[i], time));
        }
      }
    }
    return Ways.of(demand, cellAt.size() + 1, legs(demand, node, cellAt, costs));
  }

  private List<Leg> legs(int demand, int[][] node, List<int[]> cellAt, Costs costs)
      throws TooLargeException {
    int finish = cellAt.size();
    List<Leg> legs = new ArrayList<>();
    for (int[] layer : node) {
      int start = layer[place[instance.source(demand)]];
      legs.add(Leg.taking(0, start, 0, cellAt.get(start)));
    }
    if (costs == Costs.LATENESS_OR_ESCAPE) {
      legs.add(Leg.taking(0, finish, node.length));
    }
    for (int late = 0; late < node.length; late++) {
      for (int i = corridorSize - 1; i > 0; i--) {
        int vertex = corridor[i];
        for (int j = 0; node[late][i] != 0 && j < instance.outDegree(vertex); j++) {
          int arc = instance.outArc(vertex, j);
          int next = instance.to(arc);
          long later =
              late + instance.length(arc) + toTarget.distance(next) - toTarget.distance(vertex);
          if (later < node.length && next != instance.source(demand)) {
            int head = node[(int) later][place[next]];
            legs.add(Leg.taking(node[late][i], head, 0, cellAt.get(head)));
            if (legs.size() % LEGS_BETWEEN_POLLS == 0) {
              requireRoom((long) legs.size() * SIZE_OF_LEG);
            }
          }
        }
      }
      legs.add(Leg.taking(node[late][0], finish, costs == Costs.NONE ? 0 : late));
    }
    return legs;
  }

  private void findCorridor(int demand, long slack) {
    long latest = shortest.length(demand) + slack;
    corridorSize = 0;
    toTarget.restart(instance.target(demand));
    while (toTarget.radius() <= latest) {
      int vertex = toTarget.close();
      corridor[corridorSize++] = vertex;
      if (vertex != instance.source(demand)) {
        toTarget.extend(vertex);
      }
    }
    fromSource.restart(instance.source(demand));
    while (fromSource.radius() <= latest) {
      int vertex = fromSource.close();
      if (vertex != instance.target(demand) && shortestThrough(vertex) <= latest) {
        fromSource.extend(vertex);
      }
    }
    int near = corridorSize;
    corridorSize = 0;
    for (int i = 0; i < near; i++) {
      if (shortestThrough(corridor[i]) <= latest) {
        place[corridor[i]] = corridorSize;
        corridor[corridorSize++] = corridor[i];
      }
    }
  }

  private long shortestThrough(int vertex) {
    return fromSource.distance(vertex) + toTarget.distance(vertex);
  }
}
