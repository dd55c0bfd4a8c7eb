package tdwlab.io.internal.graph;

import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tdwlab.internal.collect.IntList;
import tdwlab.interval.Interval;
import tdwlab.interval.Intervals;
import tdwlab.interval.Recognition;
import tdwlab.io.Input;
import tdwlab.io.internal.OneLine;
import tdwlab.io.internal.scan.InputLimit;
import tdwlab.io.internal.scan.Source;

/** The edges of an undirected graph in any format, and the intervals whose overlaps they are. */
public final class UndirectedGraph {
  private static final int LONGEST_SHOWN = 200;

  private final Source source;
  private final int vertices;
  private final IntList ends = new IntList();
  private boolean loopNoted;

  public UndirectedGraph(Source source, long vertices, int line) {
    this.source = source;
    this.vertices = InputLimit.GRAPH_VERTICES.check(vertices, source, line);
    if (vertices == 0) {
      throw source.error(line, "the graph has no vertex");
    }
  }

  /** Adds an edge between vertices that count from 0. It may be given more than once. */
  public void addEdge(int one, int other, int line) {
    if (one != other) {
      ends.add(one);
      ends.add(other);
      InputLimit.ARCS.check(ends.size() / 2, source, line);
    } else if (!loopNoted) {
      source.note(line, "loops are skipped, since every interval overlaps itself");
      loopNoted = true;
    }
  }

  /** An interval for each vertex, in order; {@code names} gives the empty string for none. */
  public Input toInput(IntFunction<String> names) {
    Recognition recognition = Recognition.of(vertices, edges());
    if (recognition instanceof Recognition.Model model) {
      List<Interval> list = model.intervals().list();
      return new Input.OfIntervals(
          new Intervals(
              IntStream.range(0, vertices)
                  .mapToObj(
                      v -> new Interval(list.get(v).start(), list.get(v).end(), names.apply(v), ""))
                  .toList()));
    }
    String witness =
        recognition instanceof Recognition.ChordlessCycle cycle
            ? "it has the chordless cycle " + listed(cycle.vertices(), " - ", names)
            : "it has the asteroidal triple %s (each two are joined by a path that avoids the third's neighbours)"
                .formatted(
                    listed(((Recognition.AsteroidalTriple) recognition).vertices(), ", ", names));
    throw source.error("this is not an interval graph: " + witness + "; only those can be reduced");
  }

  private static String listed(List<Integer> vertices, String between, IntFunction<String> names) {
    String shown =
        vertices.stream()
            .limit(LONGEST_SHOWN)
            .map(v -> names.apply(v).isEmpty() ? Integer.toString(v + 1) : names.apply(v))
            .map(OneLine::visible)
            .collect(Collectors.joining(between));
    return vertices.size() > LONGEST_SHOWN
        ? shown + " ... (" + vertices.size() + " vertices)"
        : shown;
  }

  private List<int[]> edges() {
    return new AbstractList<>() {
      @Override
      public int[] get(int edge) {
        return ends.slice(2 * edge, 2 * edge + 2);
      }

      @Override
      public int size() {
        return ends.size() / 2;
      }
    };
  }
}
