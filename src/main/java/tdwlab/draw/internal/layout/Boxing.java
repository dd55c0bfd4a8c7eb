package tdwlab.draw.internal.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import tdwlab.internal.scene.Label;
import tdwlab.internal.structure.Assembly;

/** The gadgets of an assembly as boxes that do not overlap. */
final class Boxing {
  static final Boxing NONE = new Boxing();

  private final List<Anatomy.Cluster> clusters = new ArrayList<>();
  private final Map<Integer, Set<Integer>> verticesOfDemand = new HashMap<>();
  private final BitSet boxed = new BitSet();
  private final BitSet shared = new BitSet();

  private Boxing() {}

  /** A gadget is left out of an excerpt that has none of its demands. */
  static Boxing of(Assembly assembly, Excerpt part) {
    Boxing boxing = new Boxing();
    for (Assembly.Gadget gadget : assembly.gadgets()) {
      List<Integer> demands = kept(gadget.demands(), part::demand);
      if (!demands.isEmpty() || gadget.demands().isEmpty()) {
        boxing.add(Notation.of(gadget.label()), demands, kept(gadget.vertices(), part::vertex));
      }
    }
    return boxing;
  }

  private static List<Integer> kept(List<Integer> numbers, UnaryOperator<Integer> renumber) {
    return numbers.stream().map(renumber).filter(number -> number >= 0).distinct().toList();
  }

  private void add(Label title, List<Integer> demands, List<Integer> vertices) {
    List<Integer> own = vertices.stream().filter(vertex -> !boxed.get(vertex)).toList();
    vertices.stream().filter(boxed::get).forEach(shared::set);
    own.forEach(boxed::set);
    if (!own.isEmpty()) {
      clusters.add(new Anatomy.Cluster(title, demands, own));
    }
    demands.forEach(
        demand ->
            verticesOfDemand.computeIfAbsent(demand, key -> new TreeSet<>()).addAll(vertices));
  }

  List<Anatomy.Cluster> clusters() {
    return Collections.unmodifiableList(clusters);
  }

  /** All the vertices of the gadgets that serve a demand, in whichever box they are. */
  List<Integer> gadget(int demand) {
    return List.copyOf(verticesOfDemand.getOrDefault(demand, Set.of()));
  }

  boolean shared(int vertex) {
    return shared.get(vertex);
  }
}
