package tdwlab.reduction;

import java.math.BigDecimal;
import tdwlab.model.BadInputException;

/**
 * An α or a β, taken as the decimal or the fraction that was written, so that no rounding decides a
 * claim.
 */
record Factor(BigDecimal value, long divisor) {
  static final Factor ONE = of(1);

  static Factor of(double value) {
    if (!Double.isFinite(value) || value <= 0) {
      throw new BadInputException("α and β must be positive, not " + value);
    }
    return new Factor(BigDecimal.valueOf(value).stripTrailingZeros(), 1);
  }

  static Factor of(long numerator, long denominator) {
    if (numerator <= 0 || denominator <= 0) {
      throw new BadInputException("α and β must be positive, not " + numerator + "/" + denominator);
    }
    return new Factor(BigDecimal.valueOf(numerator), denominator);
  }

  /** Whether left ≤ this × right. */
  boolean covers(long left, long right) {
    return BigDecimal.valueOf(left)
            .multiply(BigDecimal.valueOf(divisor))
            .compareTo(value.multiply(BigDecimal.valueOf(right)))
        <= 0;
  }

  double times(long right) {
    return value.multiply(BigDecimal.valueOf(right)).doubleValue() / divisor;
  }

  /** The inequality with its numbers, and the sign that the verdict calls for. */
  String inequality(Range left, Verdict verdict, Range right) {
    String sign =
        switch (verdict) {
          case HOLDS -> " ≤ ";
          case UNDECIDED -> " against ";
          case VIOLATED -> " > ";
        };
    return left + sign + this + " × " + right;
  }

  @Override
  public String toString() {
    return value.toPlainString() + (divisor == 1 ? "" : "/" + divisor);
  }
}
