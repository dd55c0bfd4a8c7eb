package tdwlab.internal.source;

import java.util.List;
import java.util.Optional;
import tdwlab.io.Input;
import tdwlab.io.Item;
import tdwlab.model.Instance;

/** What can be said of a file's contents before it is known which problem is asked. */
public final class Items {
  private static final List<InputKind<?>> KINDS =
      List.of(GraphKind.GRAPHS, FormulaKind.FORMULAS, IntervalKind.INTERVALS);

  private Items() {}

  public static Optional<Instance> instance(Item item) {
    return input(item, Input.OfInstance.class).map(Input.OfInstance::instance);
  }

  /** A graph is left alone, or it would be refused for being no interval graph. */
  static <T extends Input> Optional<T> input(Item item, Class<T> type) {
    return item instanceof CustomKind.Unread || item.graph().isPresent()
        ? Optional.empty()
        : Optional.of(item.input()).filter(type::isInstance).map(type::cast);
  }

  /** "formulas". */
  public static String noun(Item item) {
    return KINDS.stream()
        .filter(kind -> kind.from(item).isPresent())
        .map(InputKind::noun)
        .findFirst()
        .orElse("TDW instances");
  }
}
