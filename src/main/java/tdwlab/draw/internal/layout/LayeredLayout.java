package tdwlab.draw.internal.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.HierarchyHandling;
import org.eclipse.elk.core.options.NodeLabelPlacement;
import org.eclipse.elk.core.options.SizeConstraint;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkGraphElement;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.event.TraversalListenerAdapter;
import org.jgrapht.event.VertexTraversalEvent;
import org.jgrapht.graph.AsUndirectedGraph;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.jgrapht.traverse.DepthFirstIterator;
import tdwlab.internal.scene.Box;
import tdwlab.internal.scene.Course;
import tdwlab.internal.scene.Label;
import tdwlab.internal.scene.Point;
import tdwlab.model.Instance;

/**
 * Any graph, from left to right, by ELK's layered algorithm, with room kept for the labels. ELK
 * sees a two-way link as one arc that leads away from an outlying vertex, which keeps a grid flat.
 */
final class LayeredLayout {
  private static final double SIZE = 14;

  private LayeredLayout() {}

  /**
   * @param careful whether to spend time on fewer crossings and straighter arcs
   */
  static Placement of(Anatomy anatomy, boolean careful) {
    Instance instance = anatomy.instance();
    ElkNode graph = configured(ElkGraphUtil.createGraph(), careful);
    List<ElkNode> nodes =
        IntStream.range(0, instance.vertices())
            .mapToObj(v -> node(graph, anatomy.label(v)))
            .toList();
    List<ElkNode> boxes =
        anatomy.clusters().stream()
            .map(cluster -> configured(box(graph, cluster, nodes), careful))
            .toList();
    Map<Integer, ElkEdge> edges = new TreeMap<>();
    boolean allLengths = !anatomy.omitsUnitLengths();
    for (int arc : links(instance)) {
      ElkEdge edge =
          ElkGraphUtil.createSimpleEdge(nodes.get(instance.from(arc)), nodes.get(instance.to(arc)));
      if (allLengths || instance.length(arc) > 1) {
        keepRoom(edge, 9 * Long.toString(instance.length(arc)).length());
      }
      edges.put(arc, edge);
    }
    new RecursiveGraphLayoutEngine().layout(graph, new NullElkProgressMonitor());
    Placement layout = new Placement(instance);
    for (int v = 0; v < nodes.size(); v++) {
      layout.put(v, corner(nodes.get(v)).plus(SIZE / 2, SIZE / 2), Placement.UP);
    }
    for (ElkNode box : boxes) {
      layout.addBox(new Box(0, 0, box.getWidth(), box.getHeight()).shifted(corner(box)));
    }
    edges.forEach(
        (arc, edge) ->
            copyBends(edge, arc, instance.arc(instance.to(arc), instance.from(arc)), layout));
    Crossings.keepLengthsOff(instance, layout);
    return layout;
  }

  /**
   * About how many things ELK would have to order and place: each vertex, and each arc in every
   * layer that it passes. The layers here are those of longest paths, once a depth-first search has
   * left out the arcs that close cycles.
   */
  static long size(Instance instance) {
    Set<Integer> links = Set.copyOf(links(instance));
    Graph<Integer, Integer> graph =
        new MaskSubgraph<>(instance.toGraph(), v -> false, arc -> !links.contains(arc));
    Deque<Integer> order = new ArrayDeque<>();
    DepthFirstIterator<Integer, Integer> search = new DepthFirstIterator<>(graph);
    search.addTraversalListener(
        new TraversalListenerAdapter<>() {
          @Override
          public void vertexFinished(VertexTraversalEvent<Integer> event) {
            order.push(event.getVertex());
          }
        });
    search.forEachRemaining(vertex -> {});
    int[] layer = new int[instance.vertices()];
    for (int vertex : order) {
      layer[vertex] =
          1
              + Graphs.predecessorListOf(graph, vertex).stream()
                  .mapToInt(v -> layer[v])
                  .max()
                  .orElse(0);
    }
    return instance.vertices()
        + links.stream()
            .mapToLong(arc -> Math.abs(layer[instance.to(arc)] - layer[instance.from(arc)]))
            .sum();
  }

  /** The arcs that ELK sees. */
  private static List<Integer> links(Instance instance) {
    int[] rank = new int[instance.vertices()];
    List<Integer> outwards = outwards(instance);
    IntStream.range(0, rank.length).forEach(i -> rank[outwards.get(i)] = i);
    return IntStream.range(0, instance.arcs())
        .filter(
            arc ->
                instance.arc(instance.to(arc), instance.from(arc)) < 0
                    || rank[instance.from(arc)] < rank[instance.to(arc)])
        .boxed()
        .toList();
  }

  /** The vertices breadth first, from the one at which a first such search ends. */
  private static List<Integer> outwards(Instance instance) {
    Graph<Integer, Integer> links = new AsUndirectedGraph<>(instance.toGraph());
    Set<Integer> order = new LinkedHashSet<>();
    for (int v = 0; v < instance.vertices(); v++) {
      if (!order.contains(v)) {
        List<Integer> first = new ArrayList<>();
        new BreadthFirstIterator<>(links, v).forEachRemaining(first::add);
        new BreadthFirstIterator<>(links, first.get(first.size() - 1)).forEachRemaining(order::add);
      }
    }
    return List.copyOf(order);
  }

  private static ElkNode node(ElkNode graph, Optional<Label> name) {
    ElkNode node = ElkGraphUtil.createNode(graph);
    node.setDimensions(SIZE, SIZE);
    node.setProperty(LayeredOptions.NODE_LABELS_PLACEMENT, NodeLabelPlacement.outsideTopCenter());
    name.ifPresent(label -> keepRoom(node, label.width(Notation.NAME)));
    return node;
  }

  private static ElkNode box(ElkNode graph, Anatomy.Cluster cluster, List<ElkNode> nodes) {
    graph.setProperty(LayeredOptions.HIERARCHY_HANDLING, HierarchyHandling.INCLUDE_CHILDREN);
    ElkNode box = ElkGraphUtil.createNode(graph);
    box.setProperty(LayeredOptions.PADDING, new ElkPadding(34, 16, 16, 16));
    box.setProperty(LayeredOptions.NODE_SIZE_CONSTRAINTS, SizeConstraint.minimumSize());
    box.setProperty(
        LayeredOptions.NODE_SIZE_MINIMUM,
        new KVector(cluster.title().width(Notation.TITLE) + 16, 0));
    cluster.vertices().forEach(vertex -> nodes.get(vertex).setParent(box));
    return box;
  }

  /** ELK measures from the corner of the box that a thing is in. */
  private static Point corner(ElkNode node) {
    KVector corner = ElkUtil.absolutePosition(node);
    return new Point(corner.x, corner.y);
  }

  private static ElkNode configured(ElkNode graph, boolean careful) {
    graph.setProperty(CoreOptions.ALGORITHM, LayeredOptions.ALGORITHM_ID);
    graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    if (careful) {
      graph.setProperty(
          LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
    } else {
      graph.setProperty(LayeredOptions.THOROUGHNESS, 1);
    }
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 28.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 18.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 30.0);
    return graph;
  }

  /** ELK ignores a label without text, but only its size matters. */
  private static void keepRoom(ElkGraphElement element, double width) {
    ElkGraphUtil.createLabel("label", element).setDimensions(width, 16);
  }

  /** An arc takes ELK's bends only if a vertex is near its straight way, or a box may be. */
  private static void copyBends(ElkEdge edge, int arc, int reverse, Placement layout) {
    List<Point> corners =
        edge.getSections().get(0).getBendPoints().stream()
            .map(bend -> corner(edge.getContainingNode()).plus(bend.getX(), bend.getY()))
            .toList();
    boolean amongBoxes = !layout.boxes().isEmpty() && edge.getContainingNode().getParent() == null;
    if (corners.isEmpty() || !(amongBoxes || layout.crowded(arc))) {
      return;
    }
    layout.bend(arc, corners);
    if (reverse >= 0) {
      Course middle = layout.route(arc);
      layout.bend(arc, middle.beside(4).points().subList(1, corners.size() + 1));
      List<Point> back = new ArrayList<>(middle.beside(-4).points().subList(1, corners.size() + 1));
      Collections.reverse(back);
      layout.bend(reverse, back);
    }
  }
}
