import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import tdwlab.model.Instance;
import tdwlab.model.InstanceBuilder;
import tdwlab.model.Schedule;
import tdwlab.reduction.Claim;
import tdwlab.reduction.Claims;
import tdwlab.reduction.Reduced;
import tdwlab.reduction.Reduction;
import tdwlab.reduction.SourceProblem;

/**
 * Independent set, on any graph, to min-sum TDW. A vertex is a trip through one port for each of
 * its edges. An edge is a trip through either of its two ports, and gets there at the same time as
 * that end does. So each edge needs an end that waits, and the punctual vertices are independent.
 */
public class IndependentSet implements Reduction<Graph<String, DefaultEdge>, Set<String>> {
  @Override
  public SourceProblem<Graph<String, DefaultEdge>, Set<String>> source() {
    return SourceProblem.independentSet();
  }

  @Override
  public Reduced<Set<String>> reduce(Graph<String, DefaultEdge> graph) {
    long length = 1 + graph.vertexSet().stream().mapToLong(graph::degreeOf).max().orElse(0);
    InstanceBuilder built = Instance.builder();
    Map<DefaultEdge, Integer> sources = new LinkedHashMap<>();
    graph.edgeSet().forEach(edge -> sources.put(edge, built.addVertices(2))); // Its target is next.
    for (String vertex : graph.vertexSet()) {
      int source = built.addVertex(vertex + "_s");
      int last = source;
      int time = 0;
      for (DefaultEdge edge : graph.edgesOf(vertex)) {
        int port = built.addVertex(vertex + "_" + ++time);
        built.addArc(last, port, 1);
        built.addArc(sources.get(edge), port, time);
        built.addArc(port, sources.get(edge) + 1, length - time);
        last = port;
      }
      int target = built.addVertex(vertex + "_t");
      built.addArc(last, target, length - time);
      built.addDemand(source, target, vertex);
    }
    sources.values().forEach(source -> built.addDemand(source, source + 1));
    return new Built(built.build(), graph, length);
  }

  record Built(Instance instance, Graph<String, DefaultEdge> graph, long length)
      implements Reduced<Set<String>> {
    /** The punctual vertices, less those that have a neighbour in the set already. */
    @Override
    public Set<String> backward(Schedule schedule) {
      Set<String> set = new LinkedHashSet<>();
      int demand = 0;
      for (String vertex : graph.vertexSet()) {
        if (schedule.trip(demand++).delay() == 0
            && set.stream().noneMatch(other -> graph.containsEdge(vertex, other))) {
          set.add(vertex);
        }
      }
      return set;
    }

    @Override
    public List<Claim<Set<String>>> claims() {
      long offset = length * instance.demands() + graph.vertexSet().size();
      return List.of(
          Claims.acyclic(),
          Claims.maxDegree(4),
          Claims.optimum("OPT_TDW = L(n + m) + n − OPT_IS", offset, -1),
          Claims.beta(1));
    }
  }
}
