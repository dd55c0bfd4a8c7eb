package tdwlab.io.internal.graph;

import static java.util.Objects.requireNonNull;
import static tdwlab.internal.dot.AttributedGraph.DIRECTION;
import static tdwlab.internal.dot.AttributedGraph.DRAWN_LABEL;
import static tdwlab.internal.dot.AttributedGraph.LABEL;
import static tdwlab.internal.dot.InstanceAttributes.ARC;
import static tdwlab.internal.dot.InstanceAttributes.DEMAND;
import static tdwlab.internal.dot.InstanceAttributes.DEMAND_NAME;
import static tdwlab.internal.dot.InstanceAttributes.LENGTH;
import static tdwlab.internal.dot.InstanceAttributes.OBJECTIVE;
import static tdwlab.internal.dot.InstanceAttributes.SOURCE_OF;
import static tdwlab.internal.dot.InstanceAttributes.TARGET_OF;
import static tdwlab.internal.dot.InstanceAttributes.VERSION;
import static tdwlab.internal.dot.InstanceAttributes.VERTEX;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tdwlab.internal.dot.AttributedGraph;
import tdwlab.internal.dot.AttributedGraph.Edge;
import tdwlab.internal.dot.AttributedGraph.Node;
import tdwlab.internal.dot.Attributes;
import tdwlab.internal.scan.Numeral;
import tdwlab.internal.scan.Source;
import tdwlab.internal.text.OneLine;
import tdwlab.io.Input;
import tdwlab.io.Item;
import tdwlab.io.internal.ReadyItem;
import tdwlab.model.Instance;

/** Takes a graph from DOT or GraphML as an instance, or as an undirected graph. */
public final class GraphMeaning {
  private final AttributedGraph graph;
  private final Source source;
  private final List<Node> nodes;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final StrayAttributes strays;

  public GraphMeaning(AttributedGraph graph) {
    this.graph = graph;
    this.source = graph.source;
    this.strays = new StrayAttributes(source);
    this.nodes = graph.sorted(inNaturalOrder(graph.nodes), Node::attributes, VERTEX);
    nodes.forEach(node -> numbers.put(node.id(), numbers.size() + 1));
  }

  /** Nodes called 1 to n keep those numbers, since a schedule goes by numbers. */
  private static Iterable<Node> inNaturalOrder(Map<String, Node> nodes) {
    List<String> ids =
        IntStream.rangeClosed(1, nodes.size())
            .mapToObj(Integer::toString)
            .takeWhile(nodes::containsKey)
            .toList();
    return ids.size() == nodes.size()
        ? ids.stream().map(id -> requireNonNull(nodes.get(id))).toList()
        : nodes.values();
  }

  public Item toItem() {
    strays.check(graph);
    if (!graph.directed) {
      return undirected();
    } else if (directedByHabit()) {
      source.note(
          graph.edges.get(0).line(),
          "the file calls its edges directed, but has no arrowhead and no demand; it is read as an undirected graph");
      return undirected();
    }
    return new ReadyItem(source.name(), new Input.OfInstance(instance()), this::vertexAttribute);
  }

  /** yEd and Cytoscape call every graph directed. Cytoscape saves a SUID, and no arrowheads. */
  private boolean directedByHabit() {
    return !graph.edges.isEmpty()
        && !graph.attributes.has(VERSION)
        && nodes.stream().noneMatch(Node::isTerminal)
        && graph.edges.stream()
            .map(Edge::attributes)
            .allMatch(own -> own.get(DIRECTION).equals("none") || own.has("SUID"));
  }

  private Map<Integer, String> vertexAttribute(String name) {
    Map<Integer, String> values = new LinkedHashMap<>();
    for (int vertex = 0; vertex < nodes.size(); vertex++) {
      if (nodes.get(vertex).attributes().has(name)) {
        values.put(vertex, nodes.get(vertex).attributes().get(name));
      }
    }
    return values;
  }

  private Item undirected() {
    for (Node node : nodes) {
      if (node.isTerminal()) {
        throw source.error(
            node.attributes().line(node.attributes().has(SOURCE_OF) ? SOURCE_OF : TARGET_OF),
            "the graph has demands but is undirected; make it a digraph, with an arc each way");
      }
    }
    int vertices = Edges.vertices(nodes.size(), source, 1);
    Edges edges = new Edges(source);
    for (Edge edge : graph.edges) {
      strays.checkEdge(edge.attributes());
      edges.add(number(edge.from(), edge) - 1, number(edge.to(), edge) - 1, edge.line());
    }
    return new UndirectedGraph(
        source.name(),
        vertices,
        edges.pairs(),
        vertex -> nodes.get(vertex).name(),
        this::vertexAttribute);
  }

  private Instance instance() {
    LocatedBuilder builder = new LocatedBuilder(source, nodes.size());
    Attributes own = graph.attributes;
    if (own.has(VERSION)) {
      LocatedBuilder.requireKnownVersion(graph.number(own, VERSION), source, own.line(VERSION));
    }
    if (own.has(OBJECTIVE)) {
      builder.objective(own.get(OBJECTIVE).strip(), own.line(OBJECTIVE));
    }
    for (int vertex = 0; vertex < nodes.size(); vertex++) {
      builder.nameVertex(vertex + 1L, nodes.get(vertex).name(), 1);
    }
    for (Edge edge : graph.sorted(graph.edges, Edge::attributes, ARC)) {
      long length = length(edge.attributes());
      strays.checkArc(edge.attributes(), length);
      builder.addArc(number(edge.from(), edge), number(edge.to(), edge), length, edge.line());
    }
    addDemands(builder);
    if (builder.demands() == 0 && !own.has(VERSION)) {
      throw source.error(
          "the digraph has no demand; give two vertices the attributes source_of=\"A\" and"
              + " target_of=\"A\" (an interval graph must be undirected)");
    }
    graph.edges.stream()
        .filter(edge -> !List.of("", "forward").contains(edge.attributes().get(DIRECTION)))
        .findFirst()
        .ifPresent(
            edge ->
                source.note(
                    edge.line(),
                    "dir and arrowheads change only the picture; each arc runs one way, as it is written"));
    return builder.build();
  }

  private long length(Attributes own) {
    if (own.has(LENGTH)) {
      return graph.number(own, LENGTH);
    }
    return Stream.of(LABEL, DRAWN_LABEL)
        .flatMapToLong(key -> Numeral.whole(own.get(key).strip()).stream())
        .findFirst()
        .orElse(1);
  }

  private void addDemands(LocatedBuilder builder) {
    Map<String, Node> sources = terminals(SOURCE_OF);
    Map<String, Node> targets = terminals(TARGET_OF);
    requirePartners(sources, SOURCE_OF, targets, TARGET_OF);
    requirePartners(targets, TARGET_OF, sources, SOURCE_OF);
    for (Node from : graph.sorted(sources.values(), Node::attributes, DEMAND)) {
      Attributes own = from.attributes();
      Node to = requireNonNull(targets.get(own.get(SOURCE_OF)));
      builder.addDemand(number(from), number(to), own.line(SOURCE_OF));
      builder.nameDemand(
          builder.demands(), OneLine.decode(own.get(own.has(DEMAND) ? DEMAND_NAME : SOURCE_OF)));
    }
  }

  /** The nodes that carry the attribute, by its value, in the order of the lines that say so. */
  private Map<String, Node> terminals(String key) {
    Map<String, Node> terminals = new LinkedHashMap<>();
    List<Node> marked =
        nodes.stream()
            .filter(node -> node.attributes().has(key))
            .sorted(Comparator.comparingInt(node -> node.attributes().line(key)))
            .toList();
    for (Node node : marked) {
      Node other = terminals.put(node.attributes().get(key), node);
      if (other != null) {
        throw source.error(
            node.attributes().line(key),
            "both %s and %s carry %s=%s; give each demand a name of its own"
                .formatted(
                    Source.excerpt(other.id()),
                    Source.excerpt(node.id()),
                    key,
                    Source.excerpt(node.attributes().get(key))));
      }
    }
    return terminals;
  }

  private void requirePartners(
      Map<String, Node> ends, String key, Map<String, Node> partners, String partnerKey) {
    ends.forEach(
        (demand, node) -> {
          if (!partners.containsKey(demand)) {
            throw source.error(
                node.attributes().line(key),
                "a demand has only one end: no vertex carries %s=%s"
                    .formatted(partnerKey, Source.excerpt(demand)));
          }
        });
  }

  private int number(Node node) {
    return requireNonNull(numbers.get(node.id()));
  }

  private int number(String id, Edge edge) {
    Integer number = numbers.get(id);
    if (number == null) {
      throw source.error(edge.line(), "there is no node " + Source.excerpt(id) + "; declare it");
    }
    return number;
  }
}
