package tdwlab.io.internal.graphml;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.MissingResourceException;
import javax.xml.stream.XMLStreamException;
import tdwlab.internal.dot.AttributedGraph;
import tdwlab.internal.dot.AttributedGraph.Edge;
import tdwlab.internal.dot.Attributes;
import tdwlab.io.internal.InstanceAttributes;
import tdwlab.io.internal.scan.Source;
import tdwlab.io.internal.scan.Text;

/** Reads GraphML. Nested graphs are flattened, and an attribute goes by its key's name. */
public final class GraphMlReader {
  private final XmlElements xml;
  private final AttributedGraph graph;
  private final Map<String, String> keyNames = new HashMap<>();
  private final Attributes nodeDefaults = new Attributes();
  private final Attributes edgeDefaults = new Attributes();
  private boolean directed;
  private boolean graphSeen;

  private GraphMlReader(Text text) throws XMLStreamException {
    this.xml = new XmlElements(text);
    this.graph = new AttributedGraph(text.source());
  }

  public static AttributedGraph read(Text text) throws IOException {
    try {
      return new GraphMlReader(text).readDocument();
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof IOException cause) {
        throw cause;
      }
      // The parser's own words depend on the locale.
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
      throw text.source()
          .error(line, "this is not well-formed XML; check its tags, quotes and & signs");
    } catch (MissingResourceException e) {
      // The JDK has no message for some faults in a DOCTYPE, and throws this in its place.
      throw text.source().error(1, "the DOCTYPE is not well-formed XML; remove it");
    }
  }

  private AttributedGraph readDocument() throws XMLStreamException {
    if (!xml.nextChild() || !xml.name().equals("graphml")) {
      throw xml.error("this XML or HTML is not GraphML, whose root is <graphml>");
    }
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "key" -> readKey();
        case "data" -> readData(graph.attributes);
        case "graph" -> readOnlyGraph();
        default -> xml.skip();
      }
    }
    if (xml.nextChild() || !graphSeen) {
      throw xml.error("the file has no <graph>");
    }
    graph.directed = directed;
    return graph;
  }

  private void readKey() throws XMLStreamException {
    String id = xml.attribute("id");
    String name = xml.attribute("attr.name").isEmpty() ? id : xml.attribute("attr.name");
    String owner = xml.attribute("for").isEmpty() ? "all" : xml.attribute("for");
    keyNames.put(
        id,
        nameAsInDot(xml.attribute("yfiles.type").isEmpty() ? name : xml.attribute("yfiles.type")));
    while (xml.nextChild()) {
      Attributes value = new Attributes();
      value.put(xml.name().equals("default") ? name : "", xml.text(), xml.line());
      Map.of("graph", graph.attributes, "node", nodeDefaults, "edge", edgeDefaults)
          .forEach(
              (kind, own) -> own.putAll(owner.equals(kind) || owner.equals("all") ? value : own));
    }
  }

  /** The only text among yEd's graphics is the label. */
  private static String nameAsInDot(String name) {
    return switch (name) {
      case "nodegraphics", "edgegraphics" -> AttributedGraph.LABEL;
      case "name" -> InstanceAttributes.VERTEX_NAME;
      default -> name;
    };
  }

  private void readOnlyGraph() throws XMLStreamException {
    if (graphSeen) {
      throw xml.error("this is a second graph; give one graph a file");
    }
    graphSeen = true;
    directed = !xml.attribute("edgedefault").equals("undirected");
    readGraph(graph.attributes);
  }

  private void readGraph(Attributes own) throws XMLStreamException {
    String edgeDefault = xml.attribute("edgedefault");
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "data" -> readData(own);
        case "node" -> readNode();
        case "edge" -> readEdge(edgeDefault.isEmpty() ? directed : edgeDefault.equals("directed"));
        case "hyperedge" -> throw xml.error("a hyperedge has no meaning here; use edges");
        default -> xml.skip();
      }
    }
  }

  private void readNode() throws XMLStreamException {
    String id = xml.attribute("id");
    if (id.isEmpty() || graph.nodes.containsKey(id)) {
      throw xml.error("the node " + Source.excerpt(id) + " needs an id of its own");
    }
    readContent(graph.node(id, nodeDefaults, xml.line()).attributes());
  }

  private void readEdge(boolean byDefault) throws XMLStreamException {
    String own = xml.attribute("directed");
    boolean isDirected = own.isEmpty() ? byDefault : own.equals("true") || own.equals("1");
    if (isDirected != directed && !graph.edges.isEmpty()) {
      throw xml.error("directed and undirected edges are mixed; make them all one or the other");
    }
    directed = isDirected;
    Edge edge =
        new Edge(
            xml.attribute("source"),
            xml.attribute("target"),
            xml.line(),
            new Attributes(edgeDefaults));
    graph.addEdge(edge);
    readContent(edge.attributes());
  }

  private void readContent(Attributes own) throws XMLStreamException {
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "data" -> readData(own);
        case "graph" -> readGraph(new Attributes());
        default -> xml.skip();
      }
    }
  }

  private void readData(Attributes own) throws XMLStreamException {
    String key = xml.attribute("key");
    own.put(keyNames.getOrDefault(key, key), xml.text(), xml.line());
  }
}
