package tdwlab.internal.search;

/**
 * The steps that searches on Sat4j may take between them, on one thread. A step is a decision or a
 * backjump, so a search that runs out stops at the same point on every machine.
 */
public final class Allowance {
  private long stepsLeft;

  public Allowance(long steps) {
    stepsLeft = steps;
  }

  public static Allowance unlimited() {
    return new Allowance(Long.MAX_VALUE);
  }

  void spend(int steps) {
    stepsLeft -= steps;
  }

  boolean isOverdrawn() {
    return stepsLeft < 0;
  }
}
