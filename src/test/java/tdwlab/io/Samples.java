package tdwlab.io;

import static tdwlab.io.Reading.written;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import tdwlab.model.Instance;
import tdwlab.model.InstanceBuilder;
import tdwlab.model.Objective;

/** Small inputs of every format, for the tests that must hold for them all. */
final class Samples {
  static final List<String> AWKWARD_NAMES =
      List.of(
          "plain",
          "plain",
          "",
          "2",
          "l1'",
          "node",
          "a b",
          " padded ",
          "back\\",
          "\\N \\\" \\n",
          "\"quoted\"",
          "two\nlines\r",
          "tab\t;,",
          "<b>&amp;</b> ]]> -->",
          "=1+1",
          "'=1",
          "-x",
          "#1",
          "¬x₁ 𝔸",
          "\0\033");

  private Samples() {}

  /** A ring with a loop, its arcs and demands out of order, and the names given in turn. */
  static Instance instance(List<String> names, Random random) {
    InstanceBuilder builder = Instance.builder().objective(Objective.MAX);
    int size = 2 * names.size();
    List<Integer> order = new ArrayList<>();
    for (int vertex = 0; vertex < size; vertex++) {
      order.add(builder.addVertex(names.get(vertex % names.size())));
    }
    builder.addVertices(1);
    Collections.shuffle(order, random);
    order.forEach(v -> builder.addArc(v, (v + 1) % size, 1 + random.nextInt(9)));
    builder.addArc(0, 0, Instance.MAX_LENGTH);
    for (int demand = 0; demand < names.size(); demand++) {
      builder.addDemand(order.get(2 * demand), order.get(2 * demand + 1), names.get(demand));
    }
    return builder.build();
  }

  /** Every sample, as its file's name and then its text. */
  static Stream<List<String>> all() {
    Instance instance = instance(List.of("é", "b"), new Random(1));
    Stream<List<String>> instances =
        Stream.of(InstanceFormat.values())
            .map(
                f ->
                    List.of(
                        "f." + f.ending(),
                        written(out -> f.write(instance, List.of("café"), out))));
    Stream<List<String>> others =
        Stream.of(
            List.of("f.cnf", "c café\np cnf 3 3\n1 -2 0\n2\n3 0\n-1 -3 0\n%\n0\n"),
            List.of("f.wcnf", "p wcnf 2 2 5\n1 1 -2 0\n1 2 0\n"),
            List.of("f.intervals", "# café\n1 4\n[2, 5)\né 3 6\n7-9\n"),
            List.of("f.csv", "Talks\nname;start;end\n\"é;\";1;4\nb;2.0;5\n"),
            List.of("f.bed", "track name=é\nchr1\t1\t4\té\t0\t+\nchr2\t2\t5\n"),
            List.of("f.col", "c café\np edge 4 3\ne 1 2\ne 2 3\ne 2 4\n"),
            List.of("f.g6", "DQc\n"),
            List.of("f.s6", ":Fa@x^\n"),
            List.of("f.gr", "c café\np tw 4 3\n1 2\n2 3\n2 4\n"),
            List.of("f.edgelist", "# café\né b {}\nb c {'weight': 2}\n"),
            List.of(
                "f.gv", "/* café */ strict graph g { é -- { b c } -- d [label=<x>]; b -- c }\n"));
    return Stream.concat(instances, others);
  }

  /** All that an input holds, as text. */
  static String content(Input input) {
    if (input instanceof Input.OfInstance one) {
      return written(out -> InstanceFormat.JSON.write(one.instance(), List.of(), out));
    }
    return input instanceof Input.OfIntervals some
        ? written(out -> TextFormats.write(some.intervals(), List.of(), out))
        : input.toString();
  }
}
