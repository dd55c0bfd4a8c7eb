package tdwlab.draw.internal.page;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tdwlab.draw.internal.layout.Anatomy;
import tdwlab.draw.internal.layout.Layout;
import tdwlab.draw.internal.layout.Notation;
import tdwlab.draw.internal.picture.Looks;
import tdwlab.draw.internal.picture.Subject;
import tdwlab.draw.internal.scene.Label;
import tdwlab.draw.internal.scene.Point;
import tdwlab.draw.internal.scene.Svg;
import tdwlab.model.Instance;
import tdwlab.model.Trip;
import tdwlab.model.Walk;

/**
 * All that the page's script knows: the laid-out graph, the first trips, and the source input with
 * its forward map as a table. Trips name their walks by index, since few walks serve many trips.
 */
final class PageData {
  private final Subject subject;
  private final Instance instance;
  private final Layout layout;
  private final Map<Walk, Integer> walks = new LinkedHashMap<>();

  PageData(Subject subject, Layout layout) {
    this.subject = subject;
    this.instance = subject.instance();
    this.layout = layout;
  }

  static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return object;
  }

  Map<String, Object> of(@Nullable Source source, long[] choices) {
    Map<String, Object> data =
        object(
            "objective", instance.objective().toString(),
            "vertices", each(instance.vertices(), this::vertex),
            "arcs", each(instance.arcs(), this::arc),
            "demands", each(instance.demands(), this::demand),
            "boxes", subject.anatomy().clusters().stream().map(Anatomy.Cluster::demands).toList(),
            "trips",
                each(subject.trips().size(), demand -> trip(demand, subject.trips().get(demand))),
            "choices", choices);
    if (source != null) {
      List<List<Rule>> rules = source.rules(instance, choices);
      data.put("source", source.describe(choices));
      data.put(
          "rules",
          each(
              rules.size(),
              demand -> rules.get(demand).stream().map(rule -> rule(demand, rule)).toList()));
    }
    data.put("walks", walks.keySet().stream().map(this::walk).toList());
    return data;
  }

  private static List<Object> each(int count, IntFunction<Object> element) {
    return IntStream.range(0, count).mapToObj(element).toList();
  }

  private Object vertex(int v) {
    Point at = layout.at(v);
    String name = subject.anatomy().label(v).map(Label::toString).orElse(instance.vertexName(v));
    return object("name", name, "x", Math.round(at.x()), "y", Math.round(at.y()));
  }

  private Object arc(int arc) {
    return object(
        "from", instance.from(arc), "to", instance.to(arc), "path", Svg.path(layout.route(arc)));
  }

  private Object demand(int demand) {
    return object(
        "name", Notation.of(instance.demandName(demand)).toString(),
        "terminals", new int[] {instance.source(demand), instance.target(demand)},
        "gadget", subject.anatomy().gadget(demand));
  }

  private Object rule(int demand, Rule rule) {
    List<long[]> when =
        rule.when().entrySet().stream()
            .map(need -> new long[] {need.getKey(), need.getValue()})
            .toList();
    return object("when", when, "trip", trip(demand, rule.trip()));
  }

  private Object trip(int demand, Trip trip) {
    walks.putIfAbsent(trip.walk(), walks.size());
    return object(
        "walk",
        requireNonNull(walks.get(trip.walk())),
        "delay",
        trip.delay(),
        "paint",
        Looks.colour(subject.anatomy(), demand, trip).hex());
  }

  private Object walk(Walk walk) {
    int[] arcs =
        IntStream.range(1, walk.size())
            .map(j -> instance.arc(walk.vertex(j - 1), walk.vertex(j)))
            .toArray();
    return object(
        "vertices", walk.vertices().toArray(), "arcs", arcs, "times", walk.times(instance));
  }
}
