package tdwlab.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tdwlab.model.Deadline;

/**
 * An upper bound on an independent set, from a partition of the vertices. The set has at most one
 * vertex of a clique, be it a single vertex or an edge, and at most k of a cycle of 2k + 1.
 *
 * <p>Cliques and edges are chosen greedily. Then an alternating search from each single vertex
 * finds either another, which makes one edge of the two, or an odd cycle that absorbs it, and
 * either lowers the bound by 1. Last, edges are split into two single vertices, which pays when
 * both are absorbed. Each search is O(m), and one that fails is never repeated on its vertices.
 */
final class CycleCover {
  /** A partition and its bound. Edges count as cliques, and single vertices are not listed. */
  record Parts(int bound, List<int[]> cliques, List<int[]> cycles) {}

  private static final int SINGLE = -1;

  /** In a part that will not change again. */
  private static final int LOCKED = -2;

  /** A clique does not grow through a vertex of so many times the degree, which keeps it cheap. */
  private static final int HUB = 32;

  private static final int SEARCHES_BETWEEN_POLLS = 256;

  private final int[][] graph;
  private final int[] mate;
  private final int[] parent;
  private final int[] depth;
  private final int[] seen;
  private final int[] queue;
  private @Nullable Parts parts;
  private int round;
  private int bound;

  private CycleCover(int[][] graph) {
    this.graph = graph;
    bound = graph.length;
    mate = new int[bound];
    parent = new int[bound];
    depth = new int[bound];
    seen = new int[bound];
    queue = new int[bound];
    Arrays.fill(mate, SINGLE);
  }

  /** The bound, which is lowered no further once it is at most {@code enough}. */
  static int bound(int[][] graph, int enough, Deadline deadline) {
    return new CycleCover(graph).lower(enough, deadline);
  }

  /** The same, with the parts. */
  static Parts parts(int[][] graph, int enough, Deadline deadline) {
    CycleCover cover = new CycleCover(graph);
    Parts found = new Parts(graph.length, new ArrayList<>(), new ArrayList<>());
    cover.parts = found;
    int bound = cover.lower(enough, deadline);
    for (int v = 0; v < graph.length; v++) {
      if (cover.mate[v] > v) {
        cover.listEdge(v, cover.mate[v]);
      }
    }
    return new Parts(bound, found.cliques(), found.cycles());
  }

  private int lower(int enough, Deadline deadline) {
    int[] order = byDegree(graph);
    for (int v : order) {
      growClique(v);
    }
    for (int v : order) {
      matchGreedily(v);
    }
    for (int i = 0; i < 2 * order.length && bound > enough; i++) {
      if ((i + 1) % SEARCHES_BETWEEN_POLLS == 0 && deadline.passed()) {
        break;
      } else if (i < order.length) {
        absorb(order[i]);
      } else {
        split(order[i - order.length]);
      }
    }
    return bound;
  }

  private void listEdge(int u, int v) {
    if (parts != null) {
      parts.cliques().add(new int[] {u, v});
    }
  }

  /** From v up the search tree to the base, and down again to u. */
  private void listCycle(int v, int base, int u) {
    if (parts != null) {
      int[] cycle = new int[2 * (depth[v] + depth[u] - 2 * depth[base]) + 1];
      int place = 0;
      for (int at = v; at != base; at = parent[at]) {
        cycle[place++] = at;
        cycle[place++] = mate[at];
      }
      cycle[place] = base;
      place = cycle.length;
      for (int at = u; at != base; at = parent[at]) {
        cycle[--place] = at;
        cycle[--place] = mate[at];
      }
      parts.cycles().add(cycle);
    }
  }

  /** The vertices, by rising degree. */
  static int[] byDegree(int[][] graph) {
    int[] start = new int[graph.length + 1];
    for (int[] neighbours : graph) {
      start[neighbours.length + 1]++;
    }
    for (int degree = 1; degree < start.length; degree++) {
      start[degree] += start[degree - 1];
    }
    int[] order = new int[graph.length];
    for (int v = 0; v < graph.length; v++) {
      order[start[graph[v].length]++] = v;
    }
    return order;
  }

  /** Locks a clique of three or more. The vertices seen this round are adjacent to all of it. */
  private void growClique(int v) {
    if (mate[v] != SINGLE) {
      return;
    }
    round++;
    int size = 0;
    queue[size++] = v;
    for (int u : graph[v]) {
      seen[u] = mate[u] == SINGLE ? round : 0;
    }
    for (int u : graph[v]) {
      if (seen[u] == round && graph[u].length <= HUB * graph[v].length) {
        boolean extensible = false;
        for (int w : graph[u]) {
          if (seen[w] == round) {
            seen[w]++;
            extensible = true;
          }
        }
        if (extensible || mate[v] == LOCKED) {
          mate[v] = LOCKED;
          mate[u] = LOCKED;
          queue[size++] = u;
          round++;
          bound--;
        }
      }
    }
    if (parts != null && size > 1) {
      parts.cliques().add(Arrays.copyOf(queue, size));
    }
  }

  private void matchGreedily(int v) {
    if (mate[v] != SINGLE) {
      return;
    }
    int best = v;
    for (int u : graph[v]) {
      if (mate[u] == SINGLE && (best == v || graph[u].length < graph[best].length)) {
        best = u;
      }
    }
    if (best != v) {
      match(v, best);
      bound--;
    }
  }

  /** If v cannot be absorbed, its edge stays a part. */
  private void split(int v) {
    int u = mate[v];
    if (u >= 0) {
      mate[v] = SINGLE;
      mate[u] = LOCKED;
      if (absorb(v)) {
        bound++;
        mate[u] = SINGLE;
        absorb(u);
      } else {
        listEdge(u, v);
      }
    }
  }

  /** Searches breadth first, so that the cycle is short and leaves many vertices for others. */
  private boolean absorb(int root) {
    if (mate[root] != SINGLE) {
      return false;
    }
    int size = 0;
    queue[size++] = root;
    seen[root] = ++round;
    depth[root] = 0;
    for (int i = 0; i < size; i++) {
      int v = queue[i];
      for (int u : graph[v]) {
        int next = mate[u];
        if (next == SINGLE || (next != LOCKED && seen[u] == round)) {
          close(v, u);
          return true;
        } else if (next != LOCKED && seen[next] != round) {
          seen[next] = round;
          parent[next] = v;
          depth[next] = depth[v] + 1;
          queue[size++] = next;
        }
      }
    }
    mate[root] = LOCKED;
    for (int i = 1; i < size; i++) {
      listEdge(queue[i], mate[queue[i]]);
      lockEdge(queue[i]);
    }
    return false;
  }

  /** Uses an edge from the search tree to a single vertex, or to the tree itself. */
  private void close(int v, int u) {
    bound--;
    if (seen[u] != round) {
      release(v);
      match(v, u);
      return;
    }
    int base = v;
    for (int other = u; base != other; ) {
      if (depth[base] < depth[other]) {
        other = parent[other];
      } else {
        base = parent[base];
      }
    }
    listCycle(v, base, u);
    lockPath(v, base);
    lockPath(u, base);
    release(base);
    mate[base] = LOCKED;
  }

  private void lockPath(int from, int base) {
    for (int at = from; at != base; at = parent[at]) {
      lockEdge(at);
    }
  }

  /** Shifts the edges on the path to the root by one, so that they cover the root and not v. */
  private void release(int v) {
    int loose = mate[v];
    for (int at = v; depth[at] > 0; at = parent[at]) {
      int next = mate[parent[at]];
      match(parent[at], loose);
      loose = next;
    }
  }

  private void match(int u, int v) {
    mate[u] = v;
    mate[v] = u;
  }

  private void lockEdge(int v) {
    mate[mate[v]] = LOCKED;
    mate[v] = LOCKED;
  }
}
