package tdwlab.reduction;

import java.util.function.LongUnaryOperator;
import tdwlab.model.Result;

/** What is known of an optimum: it lies between two bounds. */
record Range(long low, long high) {
  static Range of(Result<?> result) {
    return new Range(result.lower(), result.upper());
  }

  static Range of(long value) {
    return new Range(value, value);
  }

  boolean exact() {
    return low == high;
  }

  /** The image under a function that only rises or only falls. */
  Range map(LongUnaryOperator monotone) {
    long one = monotone.applyAsLong(low);
    long other = monotone.applyAsLong(high);
    return new Range(Math.min(one, other), Math.max(one, other));
  }

  /** The verdict on "this equals that". */
  Verdict equalTo(Range that) {
    if (high < that.low || that.high < low) {
      return Verdict.VIOLATED;
    }
    return exact() && that.exact() ? Verdict.HOLDS : Verdict.UNDECIDED;
  }

  /** The verdict on "this is at most that many times that". */
  Verdict atMost(Factor factor, Range that) {
    if (factor.covers(high, that.low)) {
      return Verdict.HOLDS;
    }
    return factor.covers(low, that.high) ? Verdict.UNDECIDED : Verdict.VIOLATED;
  }

  @Override
  public String toString() {
    return exact() ? Long.toString(low) : "[" + low + ", " + high + "]";
  }
}
