import java.util.*;
import java.util.stream.*;
import tdwlab.interval.*;
import tdwlab.model.*;
import tdwlab.reduction.*;

/**
 * Min-max TDW is hard on runways too. The source: can intervals be coloured, each between its own
 * least and greatest colour? An input has a line "START END LEAST GREATEST" for each interval.
 *
 * <p>Take the paper's runway. A longer entry arc makes a trip late by its least colour, and a
 * longer exit arc makes it miss the deadline |P| + K unless its colour is at most its greatest.
 */
public class BoundedColours implements Reduction<List<BoundedColours.Job>, List<Long>> {
  record Job(long start, long end, long least, long greatest) {}

  static Intervals spans(List<Job> jobs) {
    return new Intervals(jobs.stream().map(j -> new Interval(j.start, j.end)).toList());
  }

  public SourceProblem<List<Job>, List<Long>> source() {
    return new Colourable();
  }

  public Reduced<List<Long>> reduce(List<Job> jobs) {
    Ranks ranks = new Ranks(spans(jobs));
    long deadline = ranks.points() + jobs.stream().mapToLong(Job::greatest).max().orElse(0);
    InstanceBuilder graph = Instance.builder().objective(Objective.MAX);
    graph.addVertices(ranks.points()); // x_p is vertex p − 1, and colour c is there at p + c − 1.
    IntStream.range(1, ranks.points()).forEach(p -> graph.addArc(p - 1, p, 1));
    for (int i = 0; i < jobs.size(); i++) {
      int source = graph.addVertex("v" + (i + 1) + "_L");
      int target = graph.addVertex("v" + (i + 1) + "_R");
      graph.addArc(source, ranks.start(i) - 1, ranks.start(i) + jobs.get(i).least - 1);
      graph.addArc(ranks.end(i) - 1, target, deadline - (ranks.end(i) + jobs.get(i).greatest - 1));
      graph.addDemand(source, target, "v" + (i + 1));
    }
    return new Built(graph.build(), jobs, deadline);
  }

  record Built(Instance instance, List<Job> jobs, long deadline) implements Reduced<List<Long>> {
    public List<Long> backward(Schedule schedule) {
      IntStream trips = IntStream.range(0, jobs.size());
      return trips.mapToObj(i -> jobs.get(i).least + schedule.trip(i).delay()).toList();
    }

    public List<Claim<List<Long>>> claims() {
      return List.of(
          Claims.runway(),
          Claims.gap(deadline, deadline + 1),
          Claims.backward("on time means coloured", (cost, yes) -> cost > deadline || yes == 1));
    }
  }

  static class Colourable implements CustomProblem<List<Job>, List<Long>> {
    public List<Job> read(String text) {
      String[] lines = text.split("\n");
      IntStream filled = IntStream.range(0, lines.length).filter(i -> !lines[i].isBlank());
      return filled.mapToObj(i -> job(lines[i].strip(), i + 1)).toList();
    }

    private static Job job(String text, int line) {
      if (text.matches("(-?\\d{1,18}\\s+){3}\\d{1,8}")) {
        long[] n = Stream.of(text.split("\\s+")).mapToLong(Long::parseLong).toArray();
        if (n[0] <= n[1] && 1 <= n[2] && n[2] <= n[3]) {
          return new Job(n[0], n[1], n[2], n[3]);
        }
      }
      throw new BadInputException(
          "line " + line + " is not four numbers: START ≤ END, and 1 ≤ LEAST ≤ GREATEST");
    }

    public String write(List<Job> jobs) {
      return jobs.stream()
          .map(j -> j.start + " " + j.end + " " + j.least + " " + j.greatest + "\n")
          .collect(Collectors.joining());
    }

    public boolean decides() {
      return true;
    }

    public Iterable<List<Long>> solutions(List<Job> jobs) {
      return CustomProblem.combinations(
          jobs.stream()
              .map(j -> LongStream.rangeClosed(j.least, j.greatest).boxed().toList())
              .toList());
    }

    public long value(List<Job> jobs, List<Long> colours) {
      for (int i = 0; i < jobs.size(); i++) {
        if (colours.get(i) < jobs.get(i).least || colours.get(i) > jobs.get(i).greatest) {
          return 0;
        }
      }
      return spans(jobs).flaw(Colouring.of(jobs.size(), colours::get)).isEmpty() ? 1 : 0;
    }

    public List<Job> randomInput(int size, Random random) {
      List<Job> jobs = new ArrayList<>();
      while (jobs.size() < size) {
        long start = random.nextInt(size);
        long least = 1 + random.nextInt(3);
        jobs.add(new Job(start, start + random.nextInt(size), least, least + random.nextInt(3)));
      }
      return jobs;
    }

    public List<List<Job>> smaller(List<Job> jobs) {
      return CustomProblem.withoutOne(jobs);
    }
  }
}
