package tdwlab.benchmark.encoding;

import java.util.List;

/** For each vertex, the demands whose regions hold it, in order. */
final class Visitors {
  private final int[][] demands;

  Visitors(int vertices, List<Region> regions) {
    int[] counts = new int[vertices];
    for (Region region : regions) {
      for (int vertex : region.vertices()) {
        counts[vertex]++;
      }
    }
    demands = new int[vertices][];
    for (int vertex = 0; vertex < vertices; vertex++) {
      demands[vertex] = new int[counts[vertex]];
    }
    for (int demand = regions.size() - 1; demand >= 0; demand--) {
      Region region = regions.get(demand);
      for (int vertex : region.vertices()) {
        demands[vertex][--counts[vertex]] = demand;
      }
    }
  }

  int[] of(int vertex) {
    return demands[vertex];
  }
}
