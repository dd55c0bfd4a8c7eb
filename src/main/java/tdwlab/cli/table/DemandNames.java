package tdwlab.cli.table;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tdwlab.model.BadInputException;
import tdwlab.model.Instance;

/** Finds the demands that a user names on the command line. */
final class DemandNames {
  private static final int MOST_LISTED = 20;

  private DemandNames() {}

  /** The demand of this name, or else of this number, counted from 1. */
  static int find(Instance instance, String word) {
    List<Integer> named =
        IntStream.range(0, instance.demands())
            .filter(demand -> instance.demandName(demand).equals(word))
            .boxed()
            .toList();
    if (named.size() == 1) {
      return named.get(0);
    }
    int number = word.matches("[0-9]{1,9}") ? Integer.parseInt(word) : 0;
    if (number >= 1 && number <= instance.demands()) {
      return number - 1;
    }
    throw new BadInputException(
        named.isEmpty()
            ? "there is no demand '%s'; %s".formatted(word, known(instance))
            : "demands %s and %s are both named '%s'; give a number"
                .formatted(named.get(0) + 1, named.get(1) + 1, word));
  }

  private static String known(Instance instance) {
    if (instance.demands() == 0) {
      return "the instance has none";
    }
    String names =
        IntStream.range(0, Math.min(instance.demands(), MOST_LISTED))
            .mapToObj(instance::demandName)
            .collect(Collectors.joining(", "));
    return "take a number from 1 to %s, or one of %s%s"
        .formatted(instance.demands(), names, instance.demands() > MOST_LISTED ? ", …" : "");
  }
}
