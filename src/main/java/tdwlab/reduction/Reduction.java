package tdwlab.reduction;

import java.util.Optional;
import tdwlab.model.Variant;

/**
 * A reduction from a source problem to Time Disjoint Walks. Sweeps call it from several threads at
 * once, so it should keep no state.
 *
 * @param <I> an input of the source problem
 * @param <S> a solution of one
 */
public interface Reduction<I, S> {
  /** What reports call it. */
  default String name() {
    return getClass().getSimpleName();
  }

  SourceProblem<I, S> source();

  /** Why the reduction does not apply to this input, if it does not. */
  default Optional<String> objection(I input) {
    return Optional.empty();
  }

  /** The paper's f, for an input to which there is no objection. */
  Reduced<S> reduce(I input);

  /**
   * The same when a variant is asked for. Override this if the maps or the claims depend on it. The
   * lab puts the instance under the variant afterwards, if it is not.
   */
  default Reduced<S> reduce(I input, Variant variant) {
    return reduce(input);
  }

  /**
   * This reduction, to instances of the variant. A gap that it sets itself stays, unless the
   * variant has one above 1.
   */
  default Reduction<I, S> under(Variant variant) {
    return variant.isPlain() ? this : new Varied<>(this, variant);
  }
}
