package tdwlab.benchmark.encoding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import tdwlab.benchmark.encoding.StateSpace.State;
import tdwlab.model.Instance;
import tdwlab.model.InstanceBuilder;
import tdwlab.model.Limits;
import tdwlab.model.Objective;
import tdwlab.solve.ExactSolver;
import tdwlab.solve.RandomInstances;
import tdwlab.solve.TangledInstances;

/** Under a user's horizon the model has every trip that arrives in time, however wasteful. */
class ChosenHorizonTest {
  @TempDir Path folder;

  @Test
  void theStatesSpellEveryDelayAndWalkOnce() {
    for (int seed = 0; seed < 100; seed++) {
      for (Instance instance : List.of(RandomInstances.cyclic(seed), TangledInstances.of(seed))) {
        long horizon = latestArrival(instance) + seed % 3;
        StateSpace model = new StateSpace(instance, OptionalLong.of(horizon), 1_000_000);
        for (int demand = 0; demand < instance.demands(); demand++) {
          List<String> expected = new ArrayList<>();
          for (long delay = 0; delay <= horizon; delay++) {
            listWalks(instance, demand, instance.source(demand), delay, horizon, "", expected);
          }
          List<String> spelt = new ArrayList<>();
          model.departures(demand).forEach(state -> listStates(model, state, "", spelt));
          assertThat(spelt.stream().sorted().toList())
              .as("seed %s", seed)
              .isEqualTo(expected.stream().sorted().toList());
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void anOutsideSolverStillFindsTheOptimum(OutsideSolver solver) throws IOException {
    for (int seed = 0; seed < (solver == OutsideSolver.CLASP ? 30 : 2); seed++) {
      for (Objective objective : Objective.values()) {
        Instance instance = TangledInstances.of(seed).withObjective(objective);
        Model model = Model.of(instance, OptionalLong.of(latestArrival(instance) + 1), 1_000_000);
        assertThat(solver.optimum(model, folder))
            .isEqualTo(ExactSolver.solve(instance, Limits.standard()).value());
      }
    }
  }

  /** One trip from 1 to 2, with a side trip to 3 from its source, and one to 4 from its target. */
  @ParameterizedTest
  @CsvSource({"x_1_1_5, 5", "x_1_3_1, 2", "x_1_4_4, 4", "x_1_1p_4, 4", "x_1_2p_1, 2"})
  void anAddedConstraintCanAskForAWastefulTrip(String variable, int excess) throws IOException {
    InstanceBuilder builder = Instance.builder();
    builder.addVertices(4);
    for (int[] arc : new int[][] {{0, 1}, {0, 2}, {2, 0}, {1, 3}, {3, 1}}) {
      builder.addArc(arc[0], arc[1], 1);
    }
    builder.addDemand(0, 1);
    Model model = Model.of(builder.build(), OptionalLong.of(6), 1_000);
    String text = OutsideSolver.text(model, ModelFormat.LP);
    assertThat(text).contains(variable);
    String constrained = text.replace("Subject To\n", "Subject To\n own: " + variable + " = 1\n");
    assertThat(OutsideSolver.CBC.run(constrained, folder))
        .containsPattern("Objective value: +" + excess + "\\.0+");
  }

  private static long latestArrival(Instance instance) {
    return ExactSolver.solve(instance, Limits.standard()).solution().trips().stream()
        .mapToLong(trip -> trip.arrival(instance))
        .max()
        .orElseThrow();
  }

  private static void listWalks(
      Instance instance,
      int demand,
      int at,
      long time,
      long horizon,
      String past,
      List<String> all) {
    if (time > horizon) {
      return;
    }
    String walk = past + " " + at + "@" + time;
    if (at == instance.target(demand)) {
      all.add(walk);
    }
    for (int i = 0; i < instance.outDegree(at); i++) {
      int arc = instance.outArc(at, i);
      listWalks(
          instance, demand, instance.to(arc), time + instance.length(arc), horizon, walk, all);
    }
  }

  private static void listStates(StateSpace model, State state, String past, List<String> all) {
    String walk = past + " " + state.vertex() + "@" + state.time();
    if (model.arrives(state)) {
      all.add(walk);
    }
    for (State next : model.successors(state)) {
      assertThat(model.predecessors(next)).contains(state);
      listStates(model, next, walk, all);
    }
  }
}
