package tdwlab.internal.source;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import tdwlab.model.Limits;
import tdwlab.model.Result;
import tdwlab.reduction.SourceProblem;

/**
 * A source problem with all that the lab needs beyond its definition: the kind of its inputs, and
 * its words.
 *
 * @param <I> an input
 * @param <S> a solution
 */
public interface Descriptor<I, S> extends SourceProblem<I, S> {
  static <I, S> Descriptor<I, S> of(SourceProblem<I, S> problem) {
    return (Descriptor<I, S>) problem;
  }

  InputKind<I> kind();

  /** What a sweep of this problem draws from. */
  Population<I> population();

  /** As {@link #solve}, but by an engine that the TDW solver is unlikely to use. */
  default Result<S> solveApart(I input, Limits limits) {
    return solve(input, limits);
  }

  /** Whether the question is yes or no, with the values 1 and 0. */
  default boolean decides() {
    return false;
  }

  /** Whether the bounds prove that the input's parts get in each other's way. */
  boolean nontrivial(I input, Result<?> optimum);

  /** "OPT_SAT". */
  String optimumName();

  /** What the optimum counts, or what it answers: "clauses satisfied". */
  String question(Result<?> optimum);

  /** What the value of a solution means: "4 of 5 clauses satisfied". */
  String meaning(I input, long value);

  /** The lines of a solution, as {@code solve} and {@code decode} print them. */
  void write(I input, S solution, Writer out) throws IOException;

  /** The keys of a solution in their JSON. */
  Map<String, Object> json(I input, S solution);
}
