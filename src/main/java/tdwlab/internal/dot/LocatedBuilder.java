package tdwlab.internal.dot;

import java.util.Locale;
import tdwlab.internal.collect.IntList;
import tdwlab.internal.scan.InputLimit;
import tdwlab.internal.scan.Source;
import tdwlab.internal.text.OneLine;
import tdwlab.model.Instance;
import tdwlab.model.InstanceBuilder;
import tdwlab.model.InvalidInstanceException;
import tdwlab.model.Objective;

/**
 * Builds an instance from the numbers in a file, which count from 1, and keeps the line of each arc
 * and demand, so that whatever breaks the definition is refused where it stands.
 */
public final class LocatedBuilder {
  private final Source source;
  private final InstanceBuilder builder = Instance.builder();
  private final IntList arcLines = new IntList();
  private final IntList demandLines = new IntList();
  private final int vertices;

  public LocatedBuilder(Source source, int vertices) {
    this.source = source;
    this.vertices = vertices;
    builder.addVertices(vertices);
  }

  public static void requireKnownVersion(long version, Source source, int line) {
    if (version != InstanceAttributes.CURRENT_VERSION) {
      throw source.error(
          line,
          "this is version %s of the format, but only version %s is known; use a newer tdw-lab"
              .formatted(version, InstanceAttributes.CURRENT_VERSION));
    }
  }

  public int arcs() {
    return arcLines.size();
  }

  public int demands() {
    return demandLines.size();
  }

  public void objective(String word, int line) {
    builder.objective(
        switch (word.toLowerCase(Locale.ROOT)) {
          case "sum" -> Objective.SUM;
          case "max" -> Objective.MAX;
          default ->
              throw source.error(
                  line, "the objective is " + Source.excerpt(word) + "; write sum or max");
        });
  }

  public void nameVertex(long vertex, String name, int line) {
    builder.nameVertex(index(vertex, line), name);
  }

  public void nameDemand(int demand, String name) {
    builder.nameDemand(demand - 1, name);
  }

  public void addArc(long from, long to, long length, int line) {
    arcLines.add(line);
    InputLimit.ARCS.check(arcs(), source, line);
    try {
      builder.addArc(index(from, line), index(to, line), length);
    } catch (InvalidInstanceException e) {
      throw located(e);
    }
  }

  public void addDemand(long from, long to, int line) {
    demandLines.add(line);
    try {
      builder.addDemand(index(from, line), index(to, line));
    } catch (InvalidInstanceException e) {
      throw located(e);
    }
  }

  public Instance build() {
    try {
      return builder.build();
    } catch (InvalidInstanceException e) {
      throw located(e);
    }
  }

  private int index(long vertex, int line) {
    if (vertex < 1 || vertex > vertices) {
      throw source.error(
          line, "there is no vertex " + vertex + "; vertices run from 1 to " + vertices);
    }
    return (int) vertex - 1;
  }

  private RuntimeException located(InvalidInstanceException e) {
    IntList lines = e.part() == InvalidInstanceException.Part.ARC ? arcLines : demandLines;
    return source.error(lines.get(e.index()), OneLine.visible(String.valueOf(e.getMessage())));
  }
}
