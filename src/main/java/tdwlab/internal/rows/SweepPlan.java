package tdwlab.internal.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import tdwlab.internal.sweep.Survey;
import tdwlab.internal.text.Words;

/**
 * A sweep, and the commands that repeat any part of it.
 *
 * @param maker the command that prints the input of a given number
 * @param checkWords the options with which {@code check} does what the sweep does
 */
public record SweepPlan<I>(
    Survey<I> survey, LongFunction<List<String>> maker, List<String> checkWords) {
  /** The command that prints this text, which holds no percent sign or backslash. */
  public static List<String> printing(String text) {
    return List.of("printf", text.replace("\n", "\\n"));
  }

  /** Makes and checks one input. */
  String command(long number) {
    return Words.command(maker.apply(number))
        + " | "
        + check("-", survey.seed(number), survey.examiner().samples());
  }

  /** On more threads the solver may find another optimum, and samples start from the optimum. */
  String check(String file, long seed, int samples) {
    List<String> words = new ArrayList<>(List.of("tdw", "check", file));
    words.addAll(checkWords);
    words.addAll(List.of("--seed", "" + seed, "--samples", "" + samples, "--threads", "1"));
    return Words.command(words);
  }
}
