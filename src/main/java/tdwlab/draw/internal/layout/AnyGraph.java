package tdwlab.draw.internal.layout;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import tdwlab.model.Instance;

/** An instance of no known kind, with the boxes of its gadgets if it is known to have any. */
record AnyGraph(Instance instance, Boxing boxing) implements Anatomy {
  /**
   * ELK's time grows faster than the {@linkplain LayeredLayout#size size} of the layers. Up to the
   * first size it may take care; beyond the second, the layers are neither quick nor worth reading.
   */
  private static final int CAREFUL = 700;

  private static final int LAYERED = 6000;

  @Override
  public Placement layout() {
    long size = LayeredLayout.size(instance);
    // Springs know nothing of boxes.
    return size <= LAYERED || !clusters().isEmpty()
        ? LayeredLayout.of(this, size <= CAREFUL)
        : SpringLayout.of(instance);
  }

  @Override
  public boolean coloursDemands() {
    return instance.demands() > 1;
  }

  @Override
  public List<Cluster> clusters() {
    return boxing.clusters();
  }

  @Override
  public List<Integer> gadget(int demand) {
    return boxing.gadget(demand);
  }

  @Override
  public boolean shared(int vertex) {
    return boxing.shared(vertex);
  }

  /** Graphviz does well with one-way arcs, but makes a tangle of two-way ones. */
  @Override
  public boolean placesItself() {
    return mostArcs(arc -> instance.arc(instance.to(arc), instance.from(arc)) >= 0);
  }

  @Override
  public boolean omitsUnitLengths() {
    return instance.arcs() > 40 && mostArcs(arc -> instance.length(arc) == 1);
  }

  private boolean mostArcs(IntPredicate test) {
    return 2 * IntStream.range(0, instance.arcs()).filter(test).count() > instance.arcs();
  }
}
