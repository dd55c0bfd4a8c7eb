package tdwlab.lab.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tdwlab.formula.Formula;
import tdwlab.formula.FormulaGenerator;
import tdwlab.interval.Colouring;
import tdwlab.interval.IntervalGenerator;
import tdwlab.interval.Intervals;
import tdwlab.lab.Checker;
import tdwlab.model.Instance;
import tdwlab.model.Schedule;
import tdwlab.reduction.Claim;
import tdwlab.reduction.E2SatReduction;
import tdwlab.reduction.Finding;
import tdwlab.reduction.Reduced;
import tdwlab.reduction.Reduction;
import tdwlab.reduction.RunwayReduction;
import tdwlab.reduction.SourceProblem;
import tdwlab.reduction.Verdict;

class ShrinkerTest {
  private static class FlatEntry extends E2SatReduction {
    @Override
    public long clauseEntry(int position) {
      return 1;
    }

    @Override
    public long clauseExit(int position) {
      return 5;
    }
  }

  /** The runway, with the false claim that no three intervals meet. */
  private static final class TwoColours implements Reduction<Intervals, Colouring> {
    @Override
    public SourceProblem<Intervals, Colouring> source() {
      return SourceProblem.minSumColouring();
    }

    @Override
    public Reduced<Colouring> reduce(Intervals intervals) {
      Reduced<Colouring> runway = new RunwayReduction().reduce(intervals);
      boolean holds =
          intervals.list().stream()
              .allMatch(
                  a ->
                      intervals.list().stream()
                              .filter(b -> b.start() <= a.start() && a.start() <= b.end())
                              .count()
                          < 3);
      return new Reduced<>() {
        @Override
        public Instance instance() {
          return runway.instance();
        }

        @Override
        public Schedule forward(Colouring colouring) {
          return runway.forward(colouring);
        }

        @Override
        public Colouring backward(Schedule schedule) {
          return runway.backward(schedule);
        }

        @Override
        public List<Claim<Colouring>> claims() {
          return List.of(new Claim<>("two", "no three meet", evidence -> Finding.of(holds, "")));
        }
      };
    }
  }

  private static <I> Counterexample<I> shrunk(Sweep<I> sweep) {
    return sweep.shrink(sweep.run().smallestViolation().orElseThrow()).orElseThrow();
  }

  private static Sweep<Formula> formulas(E2SatReduction reduction) {
    return Sweep.random(reduction, FormulaGenerator.of(12)::generate, 12);
  }

  private static Verdict optimumLaw(Formula formula) {
    return Checker.standard()
        .check(new FlatEntry(), formula)
        .finding("optimum")
        .orElseThrow()
        .verdict();
  }

  @Test
  void theChosenClaimStillFailsAndNoClauseCanGo() {
    Counterexample<Formula> found =
        shrunk(formulas(new FlatEntry()).withClaims(List.of("optimum")));
    Formula formula = found.input();
    assertThat(found.minimal()).isTrue();
    assertThat(optimumLaw(formula)).isEqualTo(Verdict.VIOLATED);
    for (int clause = 0; clause < formula.clauses(); clause++) {
      int dropped = clause;
      List<int[]> rest =
          IntStream.range(0, formula.clauses())
              .filter(j -> j != dropped)
              .mapToObj(formula::clause)
              .toList();
      assertThat(optimumLaw(Formula.of(formula.variables(), rest))).isEqualTo(Verdict.HOLDS);
    }
  }

  private static long unusedVariables(Formula formula) {
    return (long) formula.variables() - new E2SatReduction().reduce(formula).variables().size();
  }

  @Test
  void unusedVariablesGoThoughOnlySamplesShowTheViolation() {
    E2SatReduction panicking = (E2SatReduction) Slips.all().get("g panics at two long delays");
    for (int seed = 1; seed <= 3; seed++) {
      Sweep<Formula> sweep =
          Sweep.random(panicking, FormulaGenerator.of(40)::generate, 6).withSamples(200);
      assertThat(unusedVariables(shrunk(sweep.withSeed(seed)).input())).isZero();
    }
  }

  @Test
  void anUnusedVariableStaysIfTheViolationNeedsIt() {
    E2SatReduction counting = (E2SatReduction) Slips.all().get("the law counts unused variables");
    Formula roomy = Formula.of(40, List.of(new int[] {3, -9}, new int[] {9, 30}));
    Formula found = shrunk(Sweep.over(counting, List.of(roomy))).input();
    assertThat(List.of(found.variables(), found.clauses())).containsExactly(3, 1);
  }

  @Test
  void aViolationFoundBySamplingReplaysWithItsSchedule() {
    Counterexample<Formula> found = shrunk(formulas(new FlatEntry()).withClaims(List.of("beta")));
    Checker replay = Checker.standard().withSeed(found.seed()).withSamples(found.samples());
    assertThat(
            replay.check(new FlatEntry(), found.input()).finding("beta").flatMap(Finding::witness))
        .contains(found.schedule());
  }

  @Test
  void itKeepsToInputsThatTheReductionTakes() {
    FlatEntry choosy =
        new FlatEntry() {
          @Override
          public Optional<String> objection(Formula formula) {
            return formula.clauses() < 4 ? Optional.of("too small") : Optional.empty();
          }
        };
    assertThat(shrunk(formulas(choosy)).input().clauses()).isEqualTo(4);
  }

  @Test
  void intervalsShrinkAndGetSmallEnds() {
    Intervals found =
        shrunk(Sweep.random(new TwoColours(), IntervalGenerator.of(10)::generate, 3)).input();
    assertThat(found.list()).hasSize(3).allMatch(i -> i.start() >= 1 && i.end() <= 6);
  }
}
