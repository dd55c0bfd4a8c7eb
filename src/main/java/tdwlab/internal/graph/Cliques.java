package tdwlab.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Cliques found greedily. Clause learning is poor at counting, so the solvers count these for it.
 */
final class Cliques {
  /** So many vertices of high degree are tried as the start of a large clique. */
  private static final int STARTS = 200;

  private Cliques() {}

  /** Cliques that hold each vertex once. */
  static List<int[]> partition(NumberedGraph graph, int[] startOrder) {
    BitSet taken = new BitSet();
    List<int[]> cliques = new ArrayList<>();
    for (int start : startOrder) {
      if (!taken.get(start)) {
        int[] clique = around(graph, start, taken);
        Arrays.stream(clique).forEach(taken::set);
        cliques.add(clique);
      }
    }
    return cliques;
  }

  static int[] large(NumberedGraph graph) {
    return Arrays.stream(graph.byDegree())
        .skip(Math.max(0, graph.size() - STARTS))
        .mapToObj(start -> around(graph, start, new BitSet()))
        .max(Comparator.comparingInt(clique -> clique.length))
        .orElse(new int[0]);
  }

  private static int[] around(NumberedGraph graph, int start, BitSet taken) {
    List<Integer> clique = new ArrayList<>(List.of(start));
    for (int next :
        graph
            .neighbours(start)
            .filter(v -> !taken.get(v))
            .boxed()
            .sorted(Comparator.comparingInt(v -> -graph.degree(v)))
            .toList()) {
      if (clique.stream().allMatch(member -> graph.adjacent(member, next))) {
        clique.add(next);
      }
    }
    return clique.stream().mapToInt(v -> v).toArray();
  }
}
