package tdwlab.solve.internal.packing;

import java.util.ArrayList;
import java.util.List;

/** A way for each of some trips, no two of which share a cell, and their total cost. */
public record WayChoice(List<Way> ways, long cost) {
  public static final WayChoice EMPTY = new WayChoice(List.of(), 0);

  static WayChoice of(Way way) {
    return new WayChoice(List.of(way), way.cost());
  }

  static WayChoice of(List<Way> ways) {
    long cost = 0;
    for (Way way : ways) {
      cost += way.cost();
    }
    return new WayChoice(ways, cost);
  }

  /** Choices for trips that cannot meet, as one. */
  public static WayChoice union(List<WayChoice> parts) {
    List<Way> ways = new ArrayList<>();
    for (WayChoice part : parts) {
      ways.addAll(part.ways);
    }
    return of(ways);
  }
}
