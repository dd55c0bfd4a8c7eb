package tdwlab.internal.certify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.LongStream;
import tdwlab.internal.audit.Choice;
import tdwlab.internal.audit.ColourQuestion;
import tdwlab.internal.audit.Inequality;
import tdwlab.internal.audit.ZeroOneModel;
import tdwlab.internal.graph.Cliques;
import tdwlab.internal.graph.NumberedGraph;
import tdwlab.internal.journal.Journal;
import tdwlab.internal.search.Allowance;
import tdwlab.interval.internal.ColouringSearch;
import tdwlab.model.Deadline;
import tdwlab.model.Result;
import tdwlab.solve.internal.packing.Pricing;

/** The proof of a bound on a colouring. Each method returns the least cost that it has proved. */
record ColourProof(ColourQuestion question, Result<?> result, Journal journal, Deadline deadline) {
  long write(long[] colours) {
    return switch (question.name()) {
      case ColourQuestion.CHROMATIC -> fewestColours();
      case ColourQuestion.GRAPH_SUM -> sumOnGraph();
      default -> sumOnIntervals(Arrays.stream(colours).mapToInt(Math::toIntExact).toArray());
    };
  }

  private NumberedGraph graph() {
    return NumberedGraph.of(
        question.degrees().size(),
        question.cliques().stream().map(edge -> new NumberedGraph.Edge(edge[0], edge[1])).toList());
  }

  private ZeroOneModel begin(long... settings) {
    return Workbench.begin(question.model(settings, BoundProof.UNHURRIED), settings, journal);
  }

  private long fewestColours() {
    int[] clique = Cliques.large(graph());
    Journal.Bookmark before = journal.bookmark();
    if (result.lower() > clique.length) {
      Workbench bench =
          new Workbench(begin(settings(result.lower() - 1, clique)), journal, deadline);
      if (CoreProof.prove(bench, bench.whole(1), Allowance.unlimited()) == 1) {
        return 1;
      }
    }
    journal.rewind(before);
    begin(settings(Math.max(0, clique.length - 1), clique));
    return Math.min(1, clique.length);
  }

  private static long[] settings(long colours, int[] clique) {
    return LongStream.concat(
            LongStream.of(colours), Arrays.stream(clique).mapToLong(vertex -> vertex + 1))
        .toArray();
  }

  /** The model knows only edges, so it first learns what larger cliques allow. */
  private long sumOnGraph() {
    ZeroOneModel model = begin();
    for (int[] clique : Cliques.coverOfTriangles(graph())) {
      for (int colour = 1; ; colour++) {
        int wanted = colour;
        int[] holders =
            Arrays.stream(clique)
                .mapToObj(model.choices()::get)
                .filter(choice -> wanted < choice.finish())
                .mapToInt(choice -> choice.variable(wanted))
                .toArray();
        if (holders.length < 3) {
          break;
        }
        journal.learn(holders.length - 1, Inequality.negated(holders));
        model.addAtMostOne(holders);
      }
    }
    Workbench bench = new Workbench(model, journal, deadline);
    Share share = bench.whole(result.lower());
    OpenWays open = new OpenWays(bench, share);
    Map<Integer, Long> prices = new HashMap<>();
    for (Pricing group : open.groups(Tolls.NONE)) {
      group.ascend(share.goal(), false, deadline);
      prices.putAll(open.tolls(group).prices());
    }
    return ShareProof.prove(bench, share, new Tolls(prices), !result.optimal());
  }

  /** An interval reaches from its first clique to its last, and each component is a share. */
  private long sumOnIntervals(int[] colours) {
    int[] start = new int[colours.length];
    int[] end = new int[colours.length];
    List<List<Integer>> components = new ArrayList<>();
    for (int k = 0; k < question.cliques().size(); k++) {
      int[] clique = question.cliques().get(k);
      if (Arrays.stream(clique).allMatch(interval -> start[interval] == 0)) {
        components.add(new ArrayList<>());
      }
      for (int interval : clique) {
        if (start[interval] == 0) {
          start[interval] = k + 1;
          components.get(components.size() - 1).add(interval);
        }
        end[interval] = k + 1;
      }
    }
    Workbench bench = new Workbench(begin(), journal, deadline);
    double[] worth = ColouringSearch.prices(start, end, colours, deadline);
    components.sort(Comparator.comparingInt(List::size));
    long proved = 0;
    for (List<Integer> component : components) {
      Share share =
          bench.share(
              component.stream().map(bench.model.choices()::get).toList(),
              component.stream().mapToLong(i -> colours[i]).sum());
      Tolls tolls = tolls(component, worth, bench);
      proved +=
          result.optimal()
              ? ShareProof.prove(bench, share, tolls, false)
              : ShareProof.byPrices(bench, share, tolls);
    }
    return proved;
  }

  /**
   * Turns the colouring solver's prices of intervals into prices of cliques. From left to right,
   * each clique charges just enough that no interval that ends in it gets the colour for less than
   * its worth.
   */
  private static Tolls tolls(List<Integer> component, double[] worth, Workbench bench) {
    Map<Integer, List<Integer>> endingIn = new TreeMap<>();
    Map<Integer, Long> due = new HashMap<>();
    for (int interval : component) {
      Choice choice = bench.model.choices().get(interval);
      for (int colour = 1; colour < choice.finish() && colour < worth[interval]; colour++) {
        int[] rows = bench.rowsOf(choice.variable(colour));
        if (rows.length > 0) {
          endingIn
              .computeIfAbsent(rows[rows.length - 1], row -> new ArrayList<>())
              .add(choice.variable(colour));
          due.put(choice.variable(colour), Math.round((worth[interval] - colour) * Pricing.UNIT));
        }
      }
    }
    Tolls tolls = new Tolls(new HashMap<>());
    endingIn.forEach(
        (row, variables) -> {
          long unpaid =
              variables.stream()
                  .mapToLong(
                      variable ->
                          Objects.requireNonNull(due.get(variable))
                              - Arrays.stream(bench.rowsOf(variable)).mapToLong(tolls::of).sum())
                  .max()
                  .orElseThrow();
          if (unpaid > 0) {
            tolls.prices().put(row, unpaid);
          }
        });
    return tolls;
  }
}
