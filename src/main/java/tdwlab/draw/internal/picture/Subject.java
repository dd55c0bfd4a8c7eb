package tdwlab.draw.internal.picture;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tdwlab.draw.internal.layout.Anatomy;
import tdwlab.draw.internal.layout.Placement;
import tdwlab.draw.internal.layout.Positions;
import tdwlab.internal.text.Words;
import tdwlab.model.BadInputException;
import tdwlab.model.Instance;
import tdwlab.model.Problem;
import tdwlab.model.Schedule;
import tdwlab.model.Trip;
import tdwlab.model.Verification;
import tdwlab.model.Verifier;
import tdwlab.model.Walk;

/**
 * What a picture shows: an instance, and perhaps a schedule whose trips follow its arcs.
 *
 * @param positions where the user wants the vertices, if anywhere
 * @param trips one for each demand, or none
 * @param remark what the reader must know of how much is shown, or empty
 */
public record Subject(
    Anatomy anatomy, Optional<Positions> positions, List<Trip> trips, String remark) {
  /** The whole instance, with its anatomy found, and any schedule {@linkplain #with added}. */
  public static Subject of(Instance instance, @Nullable Schedule schedule) {
    Subject bare = new Subject(Anatomy.of(instance), Optional.empty(), List.of(), "");
    return schedule == null ? bare : bare.with(schedule);
  }

  /**
   * The same with these trips.
   *
   * @throws BadInputException if a trip is no delayed walk from its source to its target
   */
  public Subject with(Schedule schedule) {
    for (Problem problem : Verifier.verify(instance(), schedule).problems()) {
      if (problem instanceof Problem.Malformed) {
        throw new BadInputException(
            "the schedule cannot be drawn: "
                + problem.describe(instance())
                + "; give a schedule of this instance");
      }
    }
    return new Subject(anatomy, positions, schedule.trips(), remark);
  }

  public Subject withoutTrips() {
    return new Subject(anatomy, positions, List.of(), remark);
  }

  public Subject at(Optional<Positions> wanted) {
    return new Subject(anatomy, wanted, trips, remark);
  }

  public Placement layout() {
    return positions.map(wanted -> wanted.layout(anatomy)).orElseGet(anatomy::layout);
  }

  /** Whether this is all of the instance that was given. */
  public boolean whole() {
    return remark.isEmpty();
  }

  public Instance instance() {
    return anatomy.instance();
  }

  public boolean scheduled() {
    return !trips.isEmpty();
  }

  /** Whether some arc goes without its length, which is then 1. */
  boolean omitsLengths() {
    return anatomy.omitsUnitLengths()
        && IntStream.range(0, instance().arcs()).anyMatch(arc -> instance().length(arc) == 1);
  }

  List<Problem.Collision> collisions() {
    return !scheduled()
        ? List.of()
        : verification().problems().stream().map(Problem.Collision.class::cast).toList();
  }

  private Verification verification() {
    return Verifier.verify(instance(), new Schedule(trips));
  }

  /** The arcs of a demand's trip, in order. */
  IntStream arcs(int demand) {
    Walk walk = trips.get(demand).walk();
    return IntStream.range(1, walk.size())
        .map(j -> instance().arc(walk.vertex(j - 1), walk.vertex(j)));
  }

  /** The size of the instance, and the cost of the schedule or what is wrong with it. */
  public String caption() {
    Instance instance = instance();
    String size =
        String.join(
            ", ",
            Words.count(instance.vertices(), "vertex", "vertices"),
            Words.count(instance.arcs(), "arc"),
            Words.count(instance.demands(), "demand"));
    String caption = whole() ? size : remark + ": " + size;
    if (!scheduled()) {
      return caption;
    }
    Verification verification = verification();
    int problems = verification.problems().size();
    String atLeast = problems == Verification.MAX_PROBLEMS ? "at least " : "";
    return caption
        + (verification.valid()
            ? "; arrival times: sum %s, max %s".formatted(verification.sum(), verification.max())
            : "; the schedule is invalid: " + atLeast + Words.count(problems, "collision"));
  }

  /** Throws a {@link BadInputException} if the graph is too large for a picture. */
  public void requireReadable() {
    if (!anatomy.readable()) {
      Instance instance = instance();
      String example =
          instance.demands() == 0 ? "NAME" : Words.command(List.of(instance.demandName(0)));
      throw new BadInputException(
          "%s vertices and %s arcs are too many to read in one picture; %s, or write DOT, which has no limit"
              .formatted(
                  instance.vertices(),
                  instance.arcs(),
                  whole()
                      ? "draw a part, as with --focus " + example
                      : "give --focus a smaller part"));
    }
  }
}
