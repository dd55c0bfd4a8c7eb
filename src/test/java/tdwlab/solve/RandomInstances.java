package tdwlab.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import tdwlab.model.Instance;
import tdwlab.model.InstanceBuilder;
import tdwlab.model.Objective;
import tdwlab.model.Variant;

/** Seeded min-sum instances, small enough for {@link BruteForce} and crowded enough to collide. */
public final class RandomInstances {
  private final Random random;
  private final InstanceBuilder builder = Instance.builder();
  private final Set<List<Integer>> arcs = new HashSet<>();

  private RandomInstances(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  /** Any digraph, with cycles, self-loops and walks through other trips' terminals. */
  public static Instance cyclic(long seed) {
    return new RandomInstances(seed).aroundCore(true, 0, 4);
  }

  /** A DAG. */
  public static Instance acyclic(long seed) {
    return new RandomInstances(seed).aroundCore(false, 0, 4);
  }

  /** Like {@link #cyclic}, but every source is nearly 10^9 away from the crowd. */
  public static Instance huge(long seed) {
    return new RandomInstances(seed).aroundCore(true, Instance.MAX_LENGTH - 2, 4);
  }

  /**
   * Two or three trips, for {@link SteppedBruteForce}. The seed gives the objective, a gap up to 6,
   * and whether there are cycles or edges.
   */
  public static Instance varied(long seed) {
    RandomInstances maker = new RandomInstances(seed);
    return maker
        .aroundCore(seed / 24 % 3 > 0, 0, 3)
        .withObjective(seed % 2 == 0 ? Objective.SUM : Objective.MAX)
        .withVariant(Variant.PLAIN.withGap(1 + seed / 4 % 6).withUndirected(seed / 2 % 2 == 1));
  }

  /** A square grid with unit arcs both ways and random terminals. Too large for brute force. */
  public static Instance grid(int side, int demands, long seed) {
    RandomInstances maker = new RandomInstances(seed);
    maker.builder.addVertices(side * side);
    List<Integer> terminals = new ArrayList<>();
    for (int vertex = 0; vertex < side * side; vertex++) {
      terminals.add(vertex);
      if (vertex % side > 0) {
        maker.addArc(vertex, vertex - 1, 1);
        maker.addArc(vertex - 1, vertex, 1);
      }
      if (vertex >= side) {
        maker.addArc(vertex, vertex - side, 1);
        maker.addArc(vertex - side, vertex, 1);
      }
    }
    Collections.shuffle(terminals, maker.random);
    for (int demand = 0; demand < demands; demand++) {
      maker.builder.addDemand(terminals.get(2 * demand), terminals.get(2 * demand + 1));
    }
    return maker.builder.build();
  }

  /** Every trip crosses a core of a few vertices, which it enters at about the same time. */
  private Instance aroundCore(boolean cyclic, long approach, int spread) {
    int core = 2 + random.nextInt(spread);
    int demands = 2 + random.nextInt(Math.max(2, 2 * spread - 4));
    int vertices = core + 2 * demands;
    builder.addVertices(vertices);
    for (int vertex = 1; vertex < core; vertex++) {
      addArc(vertex - 1, vertex, 1 + random.nextInt(2));
    }
    for (int demand = 0; demand < demands; demand++) {
      int source = core + 2 * demand;
      int entry = random.nextInt(core);
      addArc(source, entry, approach + 1 + random.nextInt(2) + (approach == 0 ? entry / 2 : 0));
      addArc(entry + random.nextInt(core - entry), source + 1, 1 + random.nextInt(2));
      if (random.nextBoolean()) {
        addArc(source, random.nextInt(core), approach + 1 + random.nextInt(2));
      }
      builder.addDemand(source, source + 1);
    }
    for (int extra = random.nextInt(2 * core); extra > 0; extra--) {
      int range = cyclic && random.nextInt(3) == 0 ? vertices : core;
      int from = random.nextInt(range);
      int to = random.nextInt(range);
      boolean leavesSource = from >= core && (from - core) % 2 == 0;
      if (cyclic || from < to) {
        addArc(from, to, (leavesSource ? approach : 0) + 1 + random.nextInt(2));
      }
    }
    return builder.build();
  }

  private void addArc(int from, int to, long length) {
    if (arcs.add(List.of(from, to))) {
      builder.addArc(from, to, length);
    }
  }
}
