package tdwlab.io;

import java.util.Map;
import java.util.Optional;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import tdwlab.model.BadInputException;

/** One thing that a file holds: all of it, or one graph of a list. */
public interface Item {
  /** The file's name; for a graph of a list of several, {@code FILE:LINE}. */
  String label();

  /**
   * The item as an input. An undirected graph stands for intervals, which each call looks for anew.
   *
   * @throws BadInputException if it is a graph, but no interval graph
   */
  Input input();

  /**
   * The item as a simple graph, if it is an undirected graph without demands. Each call builds a
   * new one. Its vertices have the file's names and order; where the file has no names, they are
   * called 1 to n. A name that comes again gets {@code #} and the vertex's number after it.
   */
  Optional<Graph<String, DefaultEdge>> graph();

  /**
   * The values of a DOT or GraphML attribute, such as {@code pos}, by the index of each vertex that
   * has one. Other formats have none.
   */
  Map<Integer, String> vertexAttribute(String name);
}
