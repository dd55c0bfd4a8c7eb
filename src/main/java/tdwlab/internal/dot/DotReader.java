package tdwlab.internal.dot;

import static tdwlab.internal.dot.AttributedGraph.LABEL;
import static tdwlab.io.internal.InstanceAttributes.LENGTH;
import static tdwlab.io.internal.InstanceAttributes.SOURCE_OF;
import static tdwlab.io.internal.InstanceAttributes.TARGET_OF;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tdwlab.internal.dot.AttributedGraph.Edge;
import tdwlab.internal.dot.AttributedGraph.Node;
import tdwlab.io.internal.scan.InputLimit;
import tdwlab.io.internal.scan.Source;
import tdwlab.io.internal.scan.Text;

/**
 * Parses DOT by recursive descent on Graphviz's grammar. JGraphT's importer will not do: it keeps
 * no lines to blame, and has no limit on nesting.
 */
public final class DotReader {
  /** A graph or subgraph: its defaults, and the nodes that an arc to it reaches. */
  private static final class Scope {
    final Set<Node> members = new LinkedHashSet<>();
    final int depth;
    Attributes nodes;
    Attributes edges;

    Scope(Attributes nodes, Attributes edges, int depth) {
      this.nodes = nodes;
      this.edges = edges;
      this.depth = depth;
    }

    Scope inner() {
      return new Scope(nodes, edges, depth + 1);
    }
  }

  private final DotTokens tokens;
  private final AttributedGraph graph;
  private final Map<String, Scope> subgraphs = new HashMap<>();
  private final Map<List<String>, Edge> strictEdges = new HashMap<>();
  private final boolean strict;
  private final boolean directed;

  private DotReader(Text text) throws IOException {
    tokens = new DotTokens(text);
    graph = new AttributedGraph(text.source());
    strict = tokens.accept("strict");
    directed = tokens.accept("digraph");
  }

  public static AttributedGraph read(Text text) throws IOException {
    return new DotReader(text).readGraph();
  }

  private AttributedGraph readGraph() throws IOException {
    if (!directed && !tokens.accept("graph")) {
      throw tokens.unexpected("digraph or graph");
    }
    if (tokens.atIdentifier()) {
      tokens.identifier("the graph's name");
    }
    readBlock(new Scope(new Attributes(), new Attributes(), 0));
    tokens.accept(";");
    if (!tokens.atEnd()) {
      throw tokens.error("the file goes on after the graph's closing }; give one graph a file");
    }
    graph.directed = directed;
    return graph;
  }

  private void readBlock(Scope scope) throws IOException {
    InputLimit.NESTING.check(scope.depth, graph.source, tokens.line());
    tokens.expect("{");
    while (!tokens.accept("}")) {
      if (!tokens.accept(";")) {
        readStatement(scope);
      }
    }
  }

  private void readStatement(Scope scope) throws IOException {
    Attributes ofGraph = scope.depth == 0 ? graph.attributes : new Attributes();
    int line = tokens.line();
    if (tokens.accept("graph")) {
      ofGraph.putAll(readDefaults());
    } else if (tokens.accept("node")) {
      scope.nodes = new Attributes().putAll(scope.nodes).putAll(readDefaults());
    } else if (tokens.accept("edge")) {
      scope.edges = new Attributes().putAll(scope.edges).putAll(readDefaults());
    } else if (atSubgraph()) {
      readEdges(readSubgraph(scope), scope);
    } else {
      String id = tokens.identifier("a statement or }");
      if (tokens.accept("=")) {
        ofGraph.put(id, tokens.identifier("a value"), line);
      } else {
        readNodesOrEdges(readNodes(id, scope), scope);
      }
    }
  }

  private void readNodesOrEdges(List<Node> nodes, Scope scope) throws IOException {
    if (atEdge()) {
      readEdges(nodes, scope);
      return;
    }
    Attributes attributes = readAttributes();
    for (Node node : nodes) {
      refuseSecondDemand(node.attributes(), attributes, node.id());
      node.attributes().putAll(attributes);
    }
  }

  /** Graphviz lets the later value win, which here would lose a demand. */
  private void refuseSecondDemand(Attributes old, Attributes added, String id) {
    for (String key : List.of(SOURCE_OF, TARGET_OF)) {
      if (old.clash(added, key)) {
        throw graph.source.error(
            added.line(key),
            "vertex %s is a shared terminal; each source and each target needs a vertex of its own"
                .formatted(Source.excerpt(id)));
      }
    }
  }

  private void readEdges(Collection<Node> first, Scope scope) throws IOException {
    List<Edge> chain = new ArrayList<>();
    List<Node> tails = atEdge() ? List.copyOf(first) : List.of();

    while (atEdge()) {
      int line = tokens.line();
      tokens.expect(directed ? "->" : "--");
      List<Node> heads =
          atSubgraph()
              ? List.copyOf(readSubgraph(scope))
              : readNodes(tokens.identifier("a node"), scope);
      long arcs = chain.size() + (long) tails.size() * heads.size();
      InputLimit.ARCS_OF_A_STATEMENT.check(arcs, graph.source, line);
      for (Node tail : tails) {
        heads.forEach(
            head -> chain.add(new Edge(tail.id(), head.id(), line, new Attributes(scope.edges))));
      }
      tails = heads;
    }
    Attributes attributes = readAttributes();
    chain.forEach(edge -> add(edge, attributes));
  }

  /**
   * In a strict graph an edge that is given again is the same edge, unless a length would be lost.
   */
  private void add(Edge edge, Attributes own) {
    Edge same = strict ? strictEdges.putIfAbsent(List.of(edge.from(), edge.to()), edge) : null;
    if (same == null
        || same.attributes().clash(own, LENGTH)
        || same.attributes().clash(own, LABEL)) {
      edge.attributes().putAll(own);
      graph.addEdge(edge);
    } else {
      same.attributes().putAll(own);
    }
  }

  private Set<Node> readSubgraph(Scope outer) throws IOException {
    Scope scope =
        tokens.accept("subgraph") && tokens.atIdentifier()
            ? subgraphs.computeIfAbsent(
                outer.depth + " " + tokens.identifier("a name"), name -> outer.inner())
            : outer.inner();
    readBlock(scope);
    if (outer.depth > 0) {
      outer.members.addAll(scope.members);
    }
    return scope.members;
  }

  private List<Node> readNodes(String firstId, Scope scope) throws IOException {
    List<Node> nodes = new ArrayList<>(List.of(readNode(firstId, scope)));
    while (tokens.accept(",")) {
      nodes.add(readNode(tokens.identifier("a node"), scope));
    }
    return nodes;
  }

  private Node readNode(String id, Scope scope) throws IOException {
    Node node = graph.node(id, scope.nodes, tokens.line());
    if (scope.depth > 0) {
      scope.members.add(node);
    }
    while (tokens.accept(":")) {
      tokens.identifier("a port");
    }
    return node;
  }

  private Attributes readDefaults() throws IOException {
    if (!tokens.at("[")) {
      throw tokens.unexpected("[ after a keyword (put a node of that name in quotes)");
    }
    return readAttributes();
  }

  private Attributes readAttributes() throws IOException {
    Attributes attributes = new Attributes();
    while (tokens.accept("[")) {
      while (!tokens.accept("]")) {
        int line = tokens.line();
        String key = tokens.identifier("an attribute or ]");
        tokens.expect("=");
        attributes.put(key, tokens.identifier("a value"), line);
        if (!tokens.accept(",")) {
          tokens.accept(";");
        }
      }
    }
    return attributes;
  }

  private boolean atSubgraph() {
    return tokens.at("subgraph") || tokens.at("{");
  }

  private boolean atEdge() {
    return tokens.at("->") || tokens.at("--");
  }
}
