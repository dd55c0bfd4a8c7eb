package tdwlab.interval;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** An input of min-sum colouring: intervals, counted from 0, which may repeat. */
public record Intervals(List<Interval> list) {
  public Intervals {
    list = List.copyOf(list);
  }

  /** Unnamed intervals on one track, from their ends: start, end, start, end, and so on. */
  public static Intervals of(long... ends) {
    if (ends.length % 2 != 0) {
      throw new IllegalArgumentException("the last interval has no end");
    }
    List<Interval> list = new ArrayList<>();
    for (int i = 0; i < ends.length; i += 2) {
      list.add(new Interval(ends[i], ends[i + 1]));
    }
    return new Intervals(list);
  }

  public int size() {
    return list.size();
  }

  public Interval get(int index) {
    return list.get(index);
  }

  /** The interval's name, or else its number counted from 1. */
  public String name(int index) {
    return get(index).name().isEmpty() ? Integer.toString(index + 1) : get(index).name();
  }

  @Override
  public String toString() {
    return list.toString();
  }

  /** Why the colouring is not a proper colouring of these intervals, if it is not. */
  public Optional<String> flaw(Colouring colouring) {
    if (colouring.size() != size()) {
      return Optional.of(colouring.size() + " colours are given for " + size() + " intervals");
    }
    // If two of one colour overlap, so do two that are neighbours in the order of starts.
    Comparator<Integer> byStart =
        Comparator.comparing((Integer i) -> get(i).track()).thenComparingLong(i -> get(i).start());
    Map<Long, Integer> latestOfColour = new HashMap<>();
    for (int index : IntStream.range(0, size()).boxed().sorted(byStart).toList()) {
      long colour = colouring.colour(index);
      if (colour < 1) {
        return Optional.of("interval " + name(index) + " has the colour " + colour + ", below 1");
      }
      Integer before = latestOfColour.put(colour, index);
      if (before != null && get(before).overlaps(get(index))) {
        return Optional.of(
            "intervals %s and %s overlap, and both have colour %s"
                .formatted(name(before), name(index), colour));
      }
    }
    return Optional.empty();
  }
}
