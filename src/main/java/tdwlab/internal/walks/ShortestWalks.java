package tdwlab.internal.walks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import tdwlab.internal.walks.Dijkstra.Label;
import tdwlab.model.Instance;
import tdwlab.model.Walk;

/**
 * A shortest walk for every demand. Each is sought from both ends, always extending the end that
 * will then have done less work, so a hub with a million arcs is met, never scanned.
 */
public final class ShortestWalks {
  /** A path from the source and a path to the target. */
  private record Halves(Label first, Label second) {
    long length() {
      return first.length() + second.length();
    }

    long tieBreak() {
      return first.tieBreak() + second.tieBreak();
    }

    /** The whole path, for halves that meet. */
    Walk joined() {
      int middle = arcs(first);
      int[] vertices = new int[middle + 1 + arcs(second)];
      int index = middle;
      for (Label label = first; label != null; label = label.previous()) {
        vertices[index--] = label.vertex();
      }
      index = middle;
      for (Label label = second; label != null; label = label.previous()) {
        vertices[index++] = label.vertex();
      }
      return Walk.of(vertices);
    }

    private static int arcs(Label end) {
      int arcs = 0;
      for (Label label = end.previous(); label != null; label = label.previous()) {
        arcs++;
      }
      return arcs;
    }
  }

  private final Walk[] walks;
  private final long[] lengths;
  private long cost;
  private @Nullable Halves best;

  public ShortestWalks(Instance instance) {
    this(instance, arc -> 0);
  }

  /** Among equally short walks, takes one with the least sum of its arcs' tie-breaks. */
  public ShortestWalks(Instance instance, IntToLongFunction tieBreak) {
    Dijkstra forward = new Dijkstra(instance, true, tieBreak);
    Dijkstra backward = new Dijkstra(instance, false, tieBreak);
    walks = new Walk[instance.demands()];
    lengths = new long[instance.demands()];
    for (int demand = 0; demand < walks.length; demand++) {
      forward.restart(instance.source(demand));
      backward.restart(instance.target(demand));
      Halves halves = meet(forward, backward);
      walks[demand] = halves.joined();
      lengths[demand] = halves.length();
      cost = instance.objective().combine(cost, halves.length());
    }
  }

  public int demands() {
    return walks.length;
  }

  /** What a schedule would cost if no trips met. */
  public long cost() {
    return cost;
  }

  public List<Walk> walks() {
    return List.of(walks);
  }

  public Walk walk(int demand) {
    return walks[demand];
  }

  public long length(int demand) {
    return lengths[demand];
  }

  private Halves meet(Dijkstra forward, Dijkstra backward) {
    best = null;
    while (forward.radius() + backward.radius() < Dijkstra.FAR
        && improves(new Halves(forward.nearest(), backward.nearest()))) {
      if (forward.workAfterNearest() <= backward.workAfterNearest()) {
        forward.extend(forward.close(), first -> offer(first, backward.label(first.vertex())));
      } else {
        backward.extend(backward.close(), second -> offer(forward.label(second.vertex()), second));
      }
    }
    return requireNonNull(best, "every demand has a walk");
  }

  private void offer(@Nullable Label first, @Nullable Label second) {
    if (first != null && second != null && improves(new Halves(first, second))) {
      best = new Halves(first, second);
    }
  }

  private boolean improves(Halves halves) {
    return best == null
        || halves.length() < best.length()
        || (halves.length() == best.length() && halves.tieBreak() < best.tieBreak());
  }
}
