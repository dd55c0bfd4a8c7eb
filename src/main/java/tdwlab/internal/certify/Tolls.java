package tdwlab.internal.certify;

import java.util.Map;

/** Prices of at-most-ones, by their numbers, in {@link Pricing#UNIT}s. */
record Tolls(Map<Integer, Long> prices) {
  static final Tolls NONE = new Tolls(Map.of());

  long of(int row) {
    return prices.getOrDefault(row, 0L);
  }
}
