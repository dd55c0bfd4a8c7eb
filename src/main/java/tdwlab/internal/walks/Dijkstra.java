package tdwlab.internal.walks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tdwlab.model.Instance;

/**
 * Dijkstra's search along the arcs or against them, one vertex at a time. Each of many searches
 * costs only what it explores.
 *
 * <p>Paths compare by length, and then by the sum of their arcs' tie-breaks. In that order every
 * arc is positive even if its tie-break is not, which is all that Dijkstra needs.
 */
public final class Dijkstra {
  /** The distance of a vertex that has not been reached. Two of them can be added. */
  public static final long FAR = Long.MAX_VALUE / 4;

  /** A path between the origin and {@code vertex}. */
  record Label(int vertex, long length, long tieBreak, @Nullable Label previous)
      implements Comparable<Label> {
    @Override
    public int compareTo(Label other) {
      return length != other.length
          ? Long.compare(length, other.length)
          : Long.compare(tieBreak, other.tieBreak);
    }
  }

  private final Instance instance;
  private final boolean forward;
  private final IntToLongFunction tieBreak;
  private final @Nullable Label[] labelAt;
  private final List<Label> placed = new ArrayList<>();
  private final PriorityQueue<Label> open = new PriorityQueue<>();
  private long work;

  Dijkstra(Instance instance, boolean forward, IntToLongFunction tieBreak) {
    this.instance = instance;
    this.forward = forward;
    this.tieBreak = tieBreak;
    labelAt = new Label[instance.vertices()];
  }

  public static Dijkstra forward(Instance instance) {
    return new Dijkstra(instance, true, arc -> 0);
  }

  public static Dijkstra backward(Instance instance) {
    return new Dijkstra(instance, false, arc -> 0);
  }

  public void restart(int origin) {
    placed.forEach(label -> labelAt[label.vertex] = null);
    placed.clear();
    open.clear();
    work = 0;
    place(new Label(origin, 0, 0, null));
  }

  /** The least distance found so far, which is final if it is at most {@link #radius}. */
  public long distance(int vertex) {
    Label label = labelAt[vertex];
    return label == null ? FAR : label.length;
  }

  @Nullable Label label(int vertex) {
    return labelAt[vertex];
  }

  /** The vertices that have a distance, some more than once. */
  public IntStream reached() {
    return placed.stream().mapToInt(Label::vertex);
  }

  /** The distance of the nearest open vertex, or {@link #FAR} if there is none. */
  public long radius() {
    Label label = open.peek();
    while (label != null && label.compareTo(labelAt[label.vertex]) > 0) {
      open.remove();
      label = open.peek();
    }
    return label == null ? FAR : label.length;
  }

  /** The path to the nearest open vertex. Call {@link #radius} first. */
  Label nearest() {
    return open.element();
  }

  /** The arcs that will have been read once the nearest open vertex is extended. */
  public long workAfterNearest() {
    return work + degree(nearest().vertex);
  }

  /** Closes the nearest open vertex and returns it. Call {@link #radius} first. */
  public int close() {
    return open.remove().vertex;
  }

  /** Follows the arcs of a closed vertex. */
  public void extend(int vertex) {
    extend(vertex, label -> {});
  }

  /** The same, and tells of each path that is the best so far to its vertex. */
  void extend(int vertex, Consumer<Label> improved) {
    for (int i = 0, degree = degree(vertex); i < degree; i++) {
      follow(forward ? instance.outArc(vertex, i) : instance.inArc(vertex, i), improved);
    }
  }

  /** Follows just this arc of a closed vertex. */
  public void follow(int arc) {
    follow(arc, label -> {});
  }

  private void follow(int arc, Consumer<Label> improved) {
    work++;
    Label last = requireNonNull(labelAt[forward ? instance.from(arc) : instance.to(arc)]);
    int next = forward ? instance.to(arc) : instance.from(arc);
    long length = last.length + instance.length(arc);
    Label known = labelAt[next];
    if (known == null || length <= known.length) {
      Label label = new Label(next, length, last.tieBreak + tieBreak.applyAsLong(arc), last);
      if (known == null || label.compareTo(known) < 0) {
        place(label);
        improved.accept(label);
      }
    }
  }

  /** The arcs that have been read since the restart. */
  public long work() {
    return work;
  }

  private int degree(int vertex) {
    return forward ? instance.outDegree(vertex) : instance.inDegree(vertex);
  }

  private void place(Label label) {
    labelAt[label.vertex] = label;
    placed.add(label);
    open.add(label);
  }
}
