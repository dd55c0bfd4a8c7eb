package tdwlab.reduction;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import tdwlab.model.Schedule;

/** The verdict on one claim, with the numbers behind it. Immutable. */
public final class Finding {
  private final Verdict verdict;
  private final String detail;
  private final @Nullable Schedule witness;
  private final @Nullable Sides sides;
  private final OptionalDouble ratio;
  private final @Nullable Boolean answer;

  /** The two sides of an inequality, which holds when {@code left ≤ right}. */
  public record Sides(double left, double right) {
    public double slack() {
      return right - left;
    }
  }

  private Finding(
      Verdict verdict,
      String detail,
      @Nullable Schedule witness,
      @Nullable Sides sides,
      OptionalDouble ratio,
      @Nullable Boolean answer) {
    this.verdict = verdict;
    this.detail = detail;
    this.witness = witness;
    this.sides = sides;
    this.ratio = ratio;
    this.answer = answer;
  }

  public static Finding of(Verdict verdict, String detail) {
    return new Finding(verdict, detail, null, null, OptionalDouble.empty(), null);
  }

  /** The finding on a claim that needs no optimum, and so either holds or is violated. */
  public static Finding of(boolean holds, String detail) {
    return of(holds ? Verdict.HOLDS : Verdict.VIOLATED, detail);
  }

  public static Finding holds(String detail) {
    return of(Verdict.HOLDS, detail);
  }

  public static Finding violated(String detail) {
    return of(Verdict.VIOLATED, detail);
  }

  /** Adds the schedule on which the claim fails. */
  public Finding withWitness(Schedule witness) {
    return new Finding(verdict, detail, witness, sides, ratio, answer);
  }

  /** Adds the tightest case of an inequality, for sweeps to gather. */
  public Finding withSides(double left, double right) {
    return new Finding(verdict, detail, witness, new Sides(left, right), ratio, answer);
  }

  /** Adds the ratio of the two optima, for sweeps to gather. */
  public Finding withRatio(double ratio) {
    return new Finding(verdict, detail, witness, sides, OptionalDouble.of(ratio), answer);
  }

  /** Adds whether the input is a yes, for sweeps to count. */
  Finding withAnswer(boolean yes) {
    return new Finding(verdict, detail, witness, sides, ratio, yes);
  }

  /** Whether the claim {@code gap} took the input for a yes or a no. */
  public Optional<Boolean> answer() {
    return Optional.ofNullable(answer);
  }

  public Verdict verdict() {
    return verdict;
  }

  public String detail() {
    return detail;
  }

  public Optional<Schedule> witness() {
    return Optional.ofNullable(witness);
  }

  public Optional<Sides> sides() {
    return Optional.ofNullable(sides);
  }

  public OptionalDouble ratio() {
    return ratio;
  }

  @Override
  public String toString() {
    return verdict + ": " + detail;
  }
}
