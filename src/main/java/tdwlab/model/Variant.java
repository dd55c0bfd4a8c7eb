package tdwlab.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rules of an instance, where they may differ from the paper's. Immutable. */
public final class Variant {
  /** The paper's rules: arcs run one way, and trips need only not be at one vertex at one time. */
  public static final Variant PLAIN = new Variant(1, false);

  private final long gap;
  private final boolean undirected;

  private Variant(long gap, boolean undirected) {
    this.gap = gap;
    this.undirected = undirected;
  }

  /** Two different trips must be at least this far apart at any vertex. The paper's gap is 1. */
  public long gap() {
    return gap;
  }

  /** Whether a walk may take an edge either way. Trips still meet only at vertices. */
  public boolean isUndirected() {
    return undirected;
  }

  public boolean isPlain() {
    return equals(PLAIN);
  }

  /**
   * The same with another gap.
   *
   * @throws BadInputException unless it is from 1 to {@link Instance#MAX_LENGTH}
   */
  public Variant withGap(long gap) {
    if (gap < 1 || gap > Instance.MAX_LENGTH) {
      throw new BadInputException(
          "the gap is %s; gaps run from 1 to %s".formatted(gap, Instance.MAX_LENGTH));
    }
    return new Variant(gap, undirected);
  }

  public Variant withUndirected(boolean undirected) {
    return new Variant(gap, undirected);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Variant that && gap == that.gap && undirected == that.undirected;
  }

  @Override
  public int hashCode() {
    return Objects.hash(gap, undirected);
  }

  /** "gap 2", "undirected", or "gap 2, undirected". */
  @Override
  public String toString() {
    return !undirected ? "gap " + gap : gap == 1 ? "undirected" : "gap " + gap + ", undirected";
  }
}
