package tdwlab.internal.walks;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import tdwlab.internal.collect.IntList;
import tdwlab.model.Instance;
import tdwlab.model.Walk;

/**
 * Kahn's method: peels off vertices that no remaining arc enters, in linear time. A digraph is
 * acyclic exactly when none is left.
 */
public final class TopologicalOrder {
  /** The arcs of a digraph whose vertices are numbered from 0. */
  public interface Arcs {
    void forEachHead(int tail, IntConsumer action);
  }

  private final int[] entering;
  private final int[] peeled;
  private int count;

  public TopologicalOrder(int vertices, Arcs arcs) {
    entering = new int[vertices];
    peeled = new int[vertices];
    IntConsumer add = head -> entering[head]++;
    for (int vertex = 0; vertex < vertices; vertex++) {
      arcs.forEachHead(vertex, add);
    }
    for (int vertex = 0; vertex < vertices; vertex++) {
      peelIfFree(vertex);
    }
    IntConsumer remove = this::removeArcInto;
    for (int next = 0; next < count; next++) {
      arcs.forEachHead(peeled[next], remove);
    }
  }

  public static TopologicalOrder of(Instance instance) {
    return new TopologicalOrder(
        instance.vertices(),
        (tail, action) -> {
          for (int i = 0; i < instance.outDegree(tail); i++) {
            action.accept(instance.to(instance.outArc(tail, i)));
          }
        });
  }

  /** A cycle of the instance, with its first vertex again at its end; empty for a DAG. */
  public static Optional<Walk> cycle(Instance instance) {
    TopologicalOrder order = of(instance);
    if (order.acyclic()) {
      return Optional.empty();
    }
    // Each vertex that is left has a predecessor that is left, so walking back must close up.
    IntList trail = new IntList();
    BitSet seen = new BitSet();
    int vertex = order.firstLeft(IntStream.range(0, instance.vertices()));
    while (!seen.get(vertex)) {
      seen.set(vertex);
      trail.add(vertex);
      int head = vertex;
      vertex =
          order.firstLeft(
              IntStream.range(0, instance.inDegree(head))
                  .map(i -> instance.from(instance.inArc(head, i))));
    }
    IntList cycle = new IntList();
    cycle.add(vertex);
    do {
      cycle.add(trail.removeLast());
    } while (cycle.get(cycle.size() - 1) != vertex);
    return Optional.of(Walk.of(cycle.toArray()));
  }

  public boolean acyclic() {
    return count == peeled.length;
  }

  /** The vertices to which no cycle leads, each after all its predecessors. */
  public int[] vertices() {
    return Arrays.copyOf(peeled, count);
  }

  private void removeArcInto(int head) {
    entering[head]--;
    peelIfFree(head);
  }

  private void peelIfFree(int vertex) {
    if (entering[vertex] == 0) {
      peeled[count++] = vertex;
    }
  }

  private int firstLeft(IntStream candidates) {
    return candidates.filter(vertex -> entering[vertex] > 0).findFirst().orElseThrow();
  }
}
