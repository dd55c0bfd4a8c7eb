package tdwlab.internal.sweep;

import java.util.List;
import java.util.function.LongFunction;
import tdwlab.model.BadInputException;

/** The inputs of a sweep. Each depends only on its number and its seed, on any thread. */
public record Series<I>(long total, Inputs<I> inputs) {
  /** Makes the input of a number, counted from 1. */
  public interface Inputs<I> {
    I get(long number, long seed);
  }

  public Series {
    if (total < 1) {
      throw new BadInputException("a sweep takes 1 or more inputs, not " + total);
    }
  }

  public static <I> Series<I> random(LongFunction<I> generator, long count) {
    return new Series<>(count, (number, seed) -> generator.apply(seed));
  }

  public static <I> Series<I> of(List<I> inputs) {
    return new Series<>(inputs.size(), (number, seed) -> inputs.get((int) number - 1));
  }
}
