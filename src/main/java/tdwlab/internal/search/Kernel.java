package tdwlab.internal.search;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import tdwlab.internal.collect.IntList;
import tdwlab.internal.search.ShrinkingGraph.Component;
import tdwlab.model.Deadline;

/**
 * Shrinks a graph by rules that keep a maximum independent set within reach: α(graph) = {@link
 * #gained} + α(what is left). Only vertices next to a change are examined again, so the time is
 * nearly linear.
 *
 * <p>The main rule is the funnel: adjacent v and u such that v's other neighbours form a clique.
 * Some maximum set holds v or u, since a set with neither can trade its one vertex of the clique
 * for v. So both go, with their common neighbours, and edges from the clique to u's neighbours
 * ensure that one of the two can be put back. On a vertex of degree 2, this is folding.
 */
final class Kernel {

  interface Funnels {
    /**
     * Hears of each funnel before it is applied. A vertex of degree 1 is one too.
     *
     * @param around the neighbours of v, with u
     * @param stays whether one of the others stays in the graph
     */
    void fold(int v, int u, int[] around, IntPredicate stays);
  }

  private static final int WIDEST_FUNNEL = 8;

  /** A funnel that would add more edges than this, beyond those it removes, is left alone. */
  private static final int MOST_NEW_EDGES = 32;

  private static final int STEPS_BETWEEN_POLLS = 4096;
  private static final int NONE = -1;

  private final ShrinkingGraph graph;
  private final @Nullable Confinement confinement;
  private final @Nullable Funnels listener;
  private final IntList thin = new IntList();
  private final IntList changed = new IntList();
  private final boolean[] isChanged;

  /** For each vertex gained: the clique's vertices, their number, u and v. */
  private final IntList funnels = new IntList();

  private int gained;

  /** Nothing is examined until it is next to a change, or {@link #examineAll} is called. */
  Kernel(int[][] original) {
    this(original, null);
  }

  /** With a listener, funnels are the only rule. */
  Kernel(int[][] original, @Nullable Funnels listener) {
    this.listener = listener;
    graph = new ShrinkingGraph(original);
    confinement = listener == null ? new Confinement(graph) : null;
    isChanged = new boolean[original.length];
  }

  void examineAll() {
    for (int v = graph.capacity() - 1; v >= 0; v--) {
      if (graph.contains(v)) {
        examine(v);
      }
    }
  }

  /** Decides that the vertex is in the set. */
  void take(int v) {
    for (int u : graph.remove(v)) {
      discard(u);
    }
    gain(0, NONE, v);
  }

  /** Decides that the vertex is not in the set. */
  void discard(int v) {
    for (int u : graph.remove(v)) {
      examine(u);
    }
  }

  /** Applies rules, the cheap ones first, until none is left to try or the deadline passes. */
  void reduce(Deadline deadline) {
    for (int step = 1; thin.size() + changed.size() > 0; step++) {
      if (step % STEPS_BETWEEN_POLLS == 0 && deadline.passed()) {
        return;
      }
      if (thin.size() > 0) {
        reduceThin(thin.removeLast());
      } else {
        int v = changed.removeLast();
        isChanged[v] = false;
        if (graph.contains(v)
            && !reduceFunnel(v)
            && confinement != null
            && confinement.unconfined(v)) {
          discard(v);
        }
      }
    }
  }

  boolean contains(int v) {
    return graph.contains(v);
  }

  int gained() {
    return gained;
  }

  List<Component> components() {
    return graph.components();
  }

  /** Adds {@link #gained} vertices to an independent set of what is left. */
  void lift(BitSet set) {
    int next = funnels.size();
    while (next > 0) {
      int v = funnels.get(--next);
      int u = funnels.get(--next);
      boolean blocked = false;
      for (int clique = funnels.get(--next); clique > 0; clique--) {
        blocked |= set.get(funnels.get(--next));
      }
      set.set(blocked ? u : v);
    }
  }

  private void examine(int v) {
    if (graph.degree(v) <= 2) {
      thin.add(v);
    } else if (!isChanged[v]) {
      isChanged[v] = true;
      changed.add(v);
    }
  }

  private void reduceThin(int v) {
    if (graph.degree(v) == 2) {
      // Keeping the neighbour of higher degree moves the fewest edges.
      int[] pair = graph.neighbours(v);
      fold(v, pair[graph.degree(pair[0]) < graph.degree(pair[1]) ? 0 : 1]);
    } else if (graph.degree(v) > 2) {
      examine(v);
    } else if (graph.contains(v)) {
      if (graph.degree(v) == 1) {
        announce(v, graph.neighbours(v)[0]);
      }
      take(v);
    }
  }

  private boolean reduceFunnel(int v) {
    if (graph.degree(v) > WIDEST_FUNNEL || graph.degree(v) == 0) {
      return false;
    }
    int[] around = graph.neighbours(v);
    // The places in `around` that u could have: it is an end of every edge missing there.
    int places = (1 << around.length) - 1;
    for (int i = 1; i < around.length && places != 0; i++) {
      for (int j = 0; j < i && places != 0; j++) {
        if (!graph.adjacent(around[i], around[j])) {
          places &= 1 << i | 1 << j;
        }
      }
    }
    if (places == 0) {
      return false;
    }
    int u = around[Integer.numberOfTrailingZeros(places)];
    if ((around.length - 2) * (graph.degree(u) - 2) > MOST_NEW_EDGES) {
      return false;
    }
    fold(v, u);
    return true;
  }

  private void announce(int v, int u) {
    if (listener != null) {
      listener.fold(v, u, graph.neighbours(v), w -> !graph.adjacent(w, u));
    }
  }

  private void fold(int v, int u) {
    announce(v, u);
    for (int w : graph.neighbours(v)) {
      if (w != u && graph.adjacent(w, u)) {
        discard(w);
      }
    }
    int[] near = graph.remove(v);
    int[] far = graph.remove(u);
    int size = 0;
    for (int w : near) {
      if (w != u) {
        for (int x : far) {
          if (!graph.adjacent(w, x)) {
            graph.join(w, x);
          }
        }
        funnels.add(w);
        size++;
        examine(w);
      }
    }
    for (int x : far) {
      examine(x);
    }
    gain(size, u, v);
  }

  private void gain(int cliqueSize, int u, int v) {
    funnels.add(cliqueSize);
    funnels.add(u);
    funnels.add(v);
    gained++;
  }
}
