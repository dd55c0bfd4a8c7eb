package tdwlab.internal.certify;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import tdwlab.internal.audit.Choice;
import tdwlab.internal.search.IndependentSetProof;
import tdwlab.solve.internal.packing.Branching;
import tdwlab.solve.internal.packing.Pricing;
import tdwlab.solve.internal.packing.Promises;

/**
 * Branch and bound on prices, as the TDW solver's, but it rules out only what the checker can:
 * nodes that the prices make too dear, and what propagation then takes with them.
 */
final class PricedProof {
  private static final int DEEPEST = 300;

  /** If prices leave less than this share of the open nodes, pricing again beats branching. */
  private static final double WORTH_REPEATING = 0.7;

  /** Listing a node's ways takes about as long as so many steps of pricing. */
  private static final int WORK_OF_A_NODE = 100;

  private final Workbench bench;
  private final Promises promises = new Promises();
  private long workLeft;
  private long nodes;
  private int depth;

  PricedProof(Workbench bench, long work) {
    this.bench = bench;
    this.workLeft = work;
  }

  /** Within the share's claim: ends in a contradiction, unless work or time runs out. */
  boolean refute(Share share, Tolls start) {
    if (bench.known.conflict()) {
      return true;
    } else if (workLeft < 0 || depth == DEEPEST || bench.deadline.passed()) {
      return false;
    }
    workLeft -= WORK_OF_A_NODE * share.choices().stream().mapToLong(Choice::finish).sum();
    OpenWays open = new OpenWays(bench, share);
    if (open.stuck().isPresent()) {
      return pointAt(share.choices().get(open.stuck().getAsInt()));
    }
    List<Pricing> groups = open.groups(start);
    Pricing largest = groups.get(groups.size() - 1);
    boolean warm = nodes++ > 0 || !start.prices().isEmpty();
    depth++;
    boolean refuted =
        groups.size() == 1
            ? priceAndBranch(share, open, largest, warm)
            : split(share, open, groups, warm);
    depth--;
    return refuted;
  }

  /** The checker looks for a path in each choice that the running sum mentions. */
  private boolean pointAt(Choice choice) {
    bench.journal.use(0, choice.variable(1));
    return true;
  }

  private boolean priceAndBranch(Share share, OpenWays open, Pricing group, boolean warm) {
    group.ascend(share.goal(), warm, bench.deadline);
    workLeft -= group.work();
    Tolls tolls = open.tolls(group);
    long before = openNodes(share).count();
    if (bench.fix(share, tolls)) {
      return true;
    } else if (group.demands().length == 1) {
      throw IndependentSetProof.beaten();
    } else if (openNodes(share).count() < WORTH_REPEATING * before) {
      return refute(share, tolls);
    }
    Branching branching = group.branching(promises);
    Choice choice = share.choices().get(branching.demand());
    int row = open.row(branching.cell());
    int taker =
        IntStream.range(1, choice.finish())
            .map(choice::variable)
            .filter(variable -> Arrays.binarySearch(bench.rowsOf(variable), row) >= 0)
            .findFirst()
            .orElseThrow();
    return bench.known.value(taker) == 0
        ? branch(share, tolls, taker, branching.demand())
        : refute(share, tolls);
  }

  private boolean branch(Share share, Tolls tolls, int variable, int demand) {
    long start = nodes;
    boolean granted =
        bench.attempt(
            () -> {
              bench.journal.assume(variable);
              bench.known.assume(variable);
              return refute(share, tolls);
            });
    if (!granted) {
      return false;
    }
    bench.journal.qed();
    long middle = nodes;
    bench.known.assume(-variable);
    boolean denied = refute(share, tolls);
    promises.learn(demand, middle - start, nodes - middle);
    return denied;
  }

  /**
   * Each group but the largest is claimed at its optimum, and the largest must make up the rest.
   */
  private boolean split(Share share, OpenWays open, List<Pricing> groups, boolean warm) {
    long missing = share.goal() - groups.stream().mapToLong(Pricing::lowerBound).sum();
    List<Pricing> alone = groups.stream().filter(group -> group.demands().length == 1).toList();
    if (alone.size() == groups.size() && missing > 0) {
      throw IndependentSetProof.beaten();
    }
    Share singles =
        bench.share(
            alone.stream().flatMap(group -> choices(share, group).stream()).toList(),
            alone.stream().mapToLong(Pricing::lowerBound).sum());
    bench.establish(singles, () -> true);
    for (int i = alone.size(); i < groups.size(); i++) {
      Pricing group = groups.get(i);
      long most = group.lowerBound() + Math.max(0, missing);
      if (!warm) {
        group.ascend(most, false, bench.deadline);
      }
      OptionalLong goal =
          i == groups.size() - 1
              ? OptionalLong.of(most)
              : group.optimum(most, workLeft, bench.deadline);
      Share own = bench.share(choices(share, group), goal.orElse(0));
      if (goal.isEmpty() || !bench.establish(own, () -> refute(own, open.tolls(group)))) {
        return false;
      }
      missing = most - own.goal();
    }
    return true;
  }

  private static List<Choice> choices(Share share, Pricing group) {
    return Arrays.stream(group.demands()).mapToObj(share.choices()::get).toList();
  }

  private IntStream openNodes(Share share) {
    return share.choices().stream()
        .flatMapToInt(choice -> IntStream.range(1, choice.finish()).map(choice::variable))
        .filter(variable -> bench.known.value(variable) == 0);
  }
}
