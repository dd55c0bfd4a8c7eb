import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import tdwlab.interval.Colouring;
import tdwlab.interval.Interval;
import tdwlab.interval.Intervals;
import tdwlab.interval.Ranks;
import tdwlab.model.BadInputException;
import tdwlab.model.Instance;
import tdwlab.model.InstanceBuilder;
import tdwlab.model.Objective;
import tdwlab.model.Schedule;
import tdwlab.reduction.Claim;
import tdwlab.reduction.Claims;
import tdwlab.reduction.CustomProblem;
import tdwlab.reduction.Reduced;
import tdwlab.reduction.Reduction;
import tdwlab.reduction.SourceProblem;

/**
 * Min-max TDW is hard on runways too. The source: can intervals be coloured, each between its own
 * least and greatest colour? An input has a line "START END LEAST GREATEST" for each interval.
 *
 * <p>Take the paper's runway. A longer entry arc makes a trip late by its least colour, and a
 * longer exit arc makes it miss the deadline |P| + K unless its colour is at most its greatest.
 */
public class BoundedColours implements Reduction<List<BoundedColours.Job>, List<Long>> {
  record Job(Interval span, long least, long greatest) {
    Job {
      if (least > greatest) {
        throw new BadInputException("no colour lies between " + least + " and " + greatest);
      }
    }
  }

  @Override
  public SourceProblem<List<Job>, List<Long>> source() {
    return new Colourable();
  }

  @Override
  public Reduced<List<Long>> reduce(List<Job> jobs) {
    Ranks ranks = new Ranks(new Intervals(jobs.stream().map(Job::span).toList()));
    long deadline = ranks.points() + jobs.stream().mapToLong(Job::greatest).max().orElse(0);
    InstanceBuilder graph = Instance.builder().objective(Objective.MAX);
    graph.addVertices(ranks.points()); // x_p is vertex p − 1, and colour c is there at p + c − 1.
    IntStream.range(1, ranks.points()).forEach(p -> graph.addArc(p - 1, p, 1));
    for (int i = 0; i < jobs.size(); i++) {
      int source = graph.addVertex("v" + (i + 1) + "_L");
      int target = graph.addVertex("v" + (i + 1) + "_R");
      graph.addArc(source, ranks.start(i) - 1, ranks.start(i) + jobs.get(i).least() - 1);
      graph.addArc(
          ranks.end(i) - 1, target, deadline - (ranks.end(i) + jobs.get(i).greatest() - 1));
      graph.addDemand(source, target, "v" + (i + 1));
    }
    return new Built(graph.build(), jobs, deadline);
  }

  record Built(Instance instance, List<Job> jobs, long deadline) implements Reduced<List<Long>> {
    @Override
    public List<Long> backward(Schedule schedule) {
      return IntStream.range(0, jobs.size())
          .mapToObj(i -> jobs.get(i).least() + schedule.trip(i).delay())
          .toList();
    }

    @Override
    public List<Claim<List<Long>>> claims() {
      return List.of(
          Claims.runway(),
          Claims.gap(deadline, deadline + 1),
          Claims.backward(
              "on time means coloured", (cost, value) -> cost > deadline || value == 1));
    }
  }

  static class Colourable implements CustomProblem<List<Job>, List<Long>> {
    @Override
    public List<Job> read(String text) {
      List<Job> jobs = new ArrayList<>();
      List<String> lines = text.lines().map(String::strip).toList();
      for (int i = 0; i < lines.size(); i++) {
        if (lines.get(i).matches("(-?\\d+\\s+){2}[1-9]\\d*\\s+\\d+")) {
          long[] numbers =
              Stream.of(lines.get(i).split("\\s+")).mapToLong(Long::parseLong).toArray();
          jobs.add(new Job(new Interval(numbers[0], numbers[1]), numbers[2], numbers[3]));
        } else if (!lines.get(i).isEmpty()) {
          throw new BadInputException("line " + (i + 1) + " is not START END LEAST GREATEST");
        }
      }
      return jobs;
    }

    @Override
    public String write(List<Job> jobs) {
      return jobs.stream()
          .map(
              j ->
                  "%d %d %d %d\n"
                      .formatted(j.span().start(), j.span().end(), j.least(), j.greatest()))
          .collect(Collectors.joining());
    }

    @Override
    public boolean decides() {
      return true;
    }

    @Override
    public Iterable<List<Long>> solutions(List<Job> jobs) {
      return CustomProblem.combinations(
          jobs.stream()
              .map(j -> LongStream.rangeClosed(j.least(), j.greatest()).boxed().toList())
              .toList());
    }

    @Override
    public long value(List<Job> jobs, List<Long> colours) {
      Intervals spans = new Intervals(jobs.stream().map(Job::span).toList());
      boolean proper = spans.flaw(Colouring.of(jobs.size(), colours::get)).isEmpty();
      IntPredicate allowed =
          i -> colours.get(i) >= jobs.get(i).least() && colours.get(i) <= jobs.get(i).greatest();
      return proper && IntStream.range(0, jobs.size()).allMatch(allowed) ? 1 : 0;
    }

    @Override
    public List<Job> randomInput(int size, Random random) {
      List<Job> jobs = new ArrayList<>();
      while (jobs.size() < size) {
        long start = random.nextInt(size);
        long least = 1 + random.nextInt(3);
        jobs.add(
            new Job(
                new Interval(start, start + random.nextInt(size)),
                least,
                least + random.nextInt(3)));
      }
      return jobs;
    }

    @Override
    public List<List<Job>> smaller(List<Job> jobs) {
      return CustomProblem.withoutOne(jobs);
    }
  }
}
