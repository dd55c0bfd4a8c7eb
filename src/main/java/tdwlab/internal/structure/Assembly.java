package tdwlab.internal.structure;

import java.util.List;

/**
 * An instance put together from any gadgets. They may share vertices, and need not cover it. A
 * picture draws a box for each, and a shared vertex in the box of the first that has it.
 */
public record Assembly(List<Gadget> gadgets) implements Structure {
  /** A labelled group of vertices, and the demands that it serves. */
  public record Gadget(String label, List<Integer> vertices, List<Integer> demands) {
    public Gadget {
      vertices = List.copyOf(vertices);
      demands = List.copyOf(demands);
    }
  }

  public Assembly {
    gadgets = List.copyOf(gadgets);
  }
}
