package tdwlab.reduction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import tdwlab.internal.walks.Corridor;
import tdwlab.model.Instance;

/** Tests of what a proof says about the graph alone. They need no solver, so they always decide. */
final class GraphClaims {
  private GraphClaims() {}

  /** Peels off vertices that no remaining arc enters. What is left has a cycle. */
  static Finding acyclic(Instance instance) {
    int[] entering = new int[instance.vertices()];
    int[] peeled = new int[instance.vertices()];
    int count = 0;
    for (int vertex = 0; vertex < entering.length; vertex++) {
      entering[vertex] = instance.inDegree(vertex);
      if (entering[vertex] == 0) {
        peeled[count++] = vertex;
      }
    }
    for (int next = 0; next < count; next++) {
      for (int i = 0; i < instance.outDegree(peeled[next]); i++) {
        int head = instance.to(instance.outArc(peeled[next], i));
        if (--entering[head] == 0) {
          peeled[count++] = head;
        }
      }
    }
    return count == entering.length
        ? Finding.holds("all " + count + " vertices sort topologically")
        : Finding.violated("it has the cycle " + cycle(instance, entering));
  }

  /** Each vertex that is left has a predecessor that is left, so walking back must close up. */
  private static String cycle(Instance instance, int[] entering) {
    List<Integer> trail = new ArrayList<>();
    BitSet seen = new BitSet();
    IntStream candidates = IntStream.range(0, entering.length);
    while (true) {
      int vertex = candidates.filter(v -> entering[v] > 0).findFirst().orElseThrow();
      trail.add(vertex);
      if (seen.get(vertex)) {
        List<Integer> cycle = trail.subList(trail.indexOf(vertex), trail.size());
        Collections.reverse(cycle);
        return String.join(" → ", cycle.stream().map(instance::vertexName).toList());
      }
      seen.set(vertex);
      candidates =
          IntStream.range(0, instance.inDegree(vertex))
              .map(i -> instance.from(instance.inArc(vertex, i)));
    }
  }

  static Finding maxDegree(Instance instance, int bound) {
    int greatest = 0;
    for (int vertex = 0; vertex < instance.vertices(); vertex++) {
      int degree = instance.inDegree(vertex) + instance.outDegree(vertex);
      if (degree > bound) {
        return Finding.violated("vertex " + instance.vertexName(vertex) + " has degree " + degree);
      }
      greatest = Math.max(greatest, degree);
    }
    return Finding.holds("Δ = " + greatest);
  }

  static Finding walkLength(Instance instance, long length) {
    Corridor corridor = new Corridor(instance);
    for (int demand = 0; demand < instance.demands(); demand++) {
      if (!corridor.of(demand).acyclic()) {
        return Finding.violated("demand " + instance.demandName(demand) + " can go round a cycle");
      }
      long shortest = corridor.earliest(instance.target(demand));
      long longest = corridor.latest(instance.target(demand));
      if (shortest != length || longest != length) {
        return Finding.violated(
            "demand %s has a walk of length %s"
                .formatted(instance.demandName(demand), shortest != length ? shortest : longest));
      }
    }
    return Finding.holds(
        "every walk of all " + instance.demands() + " demands has length " + length);
  }

  /**
   * A runway is a tree whose inner vertices, those of degree two or more, form a directed path. The
   * other vertices are then its leaves.
   */
  static Finding runway(Instance instance) {
    BitSet inner = new BitSet();
    for (int vertex = 0; vertex < instance.vertices(); vertex++) {
      inner.set(vertex, instance.inDegree(vertex) + instance.outDegree(vertex) > 1);
    }
    BitSet left = new BitSet();
    BitSet entered = new BitSet();
    for (int arc = 0; arc < instance.arcs(); arc++) {
      int from = instance.from(arc);
      int to = instance.to(arc);
      if (inner.get(from) && inner.get(to)) {
        if (left.get(from) || entered.get(to)) {
          String vertex = instance.vertexName(left.get(from) ? from : to);
          return Finding.violated("the central path forks or turns round at " + vertex);
        }
        left.set(from);
        entered.set(to);
      }
    }
    // With no fork, a cycle of any kind would be a directed one; with no cycle, arcs count trees.
    Finding acyclic = acyclic(instance);
    if (acyclic.verdict() != Verdict.HOLDS) {
      return acyclic;
    }
    int pieces = instance.vertices() - instance.arcs();
    if (pieces > 1) {
      return Finding.violated("the graph falls into " + pieces + " pieces");
    }
    int path = inner.cardinality();
    return Finding.holds("a path of " + path + " with " + (instance.vertices() - path) + " leaves");
  }
}
