package tdwlab.internal.suite;

import java.util.List;
import java.util.Optional;
import tdwlab.model.Instance;
import tdwlab.model.Limits;
import tdwlab.reduction.Reduction;

/**
 * One instance of a suite, before it is made. What it becomes depends on the suite's seed and on
 * nothing else in the suite, so any part of a suite can be made alone.
 */
public final class Recipe {
  interface Maker {
    Solved make(long suiteSeed, Limits limits) throws UnprovenException;
  }

  private final String name;
  final String family;
  final String tier;

  /** Those of {@code tdw export} that choose this instance. */
  final List<String> arguments;

  final Maker maker;

  /** Sets its shuffle apart from the others', and does not change when it is renamed. */
  final int salt;

  Recipe(String name, String family, String tier, List<String> arguments, Maker maker) {
    this(name, family, tier, arguments, maker, name.hashCode());
  }

  private Recipe(
      String name, String family, String tier, List<String> arguments, Maker maker, int salt) {
    this.salt = salt;
    this.name = name;
    this.family = family;
    this.tier = tier;
    this.arguments = List.copyOf(arguments);
    this.maker = maker;
  }

  /**
   * The instance of a user's own input, in the tier {@code custom}.
   *
   * @param name becomes a file name, once all but letters, digits and {@code ._-} are replaced
   * @param arguments those of {@code tdw export} that choose this input and reduction
   */
  public static <I, S> Recipe of(
      String name, Reduction<I, S> reduction, I input, Theorems theorems, List<String> arguments) {
    Optional<Proof> theorem = theorems.of(reduction);
    return custom(
        name,
        reduction.name(),
        arguments,
        (seed, limits) ->
            theorem.isPresent()
                ? Solved.bySourceSolver(reduction, input, theorem.get(), limits)
                : Solved.byTdwSolver(reduction, input, limits));
  }

  /** The same for a user's own instance, in the family {@code tdw}. */
  public static Recipe of(String name, Instance instance, List<String> arguments) {
    return custom(name, "tdw", arguments, (seed, limits) -> Solved.byTdwSolver(instance, limits));
  }

  private static Recipe custom(String name, String family, List<String> arguments, Maker maker) {
    return new Recipe(
        name.replaceAll("[^A-Za-z0-9._-]|^[.-]|^$", "_"), family, "custom", arguments, maker);
  }

  public String name() {
    return name;
  }

  Recipe renamed(String other) {
    return new Recipe(other, family, tier, arguments, maker, salt);
  }
}
