package tdwlab.internal.certify;

import java.util.List;
import java.util.stream.IntStream;
import tdwlab.internal.audit.ColourQuestion;
import tdwlab.internal.audit.FormulaQuestion;
import tdwlab.internal.audit.Question;
import tdwlab.internal.audit.VertexSetQuestion;
import tdwlab.internal.audit.ZeroOneModel;
import tdwlab.internal.journal.Journal;
import tdwlab.internal.literals.Occurrences;
import tdwlab.internal.search.Allowance;
import tdwlab.internal.search.IndependentSetProof;
import tdwlab.internal.search.IndependentSetSearch;
import tdwlab.model.Deadline;
import tdwlab.model.Result;

/**
 * The proof of a bound on a formula, intervals or a graph.
 *
 * @param solution its one line
 */
record SourceProof(Question question, Result<?> result, List<long[]> solution)
    implements BoundProof {

  @Override
  public long writePlain(Journal journal) {
    journal.line(
        "model", question.name().equals(ColourQuestion.CHROMATIC) ? new long[1] : new long[0]);
    return 0;
  }

  @Override
  public long write(Journal journal, Deadline deadline) {
    if (question instanceof ColourQuestion colours) {
      return new ColourProof(colours, result, journal, deadline).write(solution.get(0));
    }
    ZeroOneModel model =
        Workbench.begin(question.model(new long[0], UNHURRIED), new long[0], journal);
    long goal = model.boundOnOptimum(0) - result.upper();
    boolean hard = !result.optimal();
    if (goal == 0) {
      return 0;
    } else if (question instanceof FormulaQuestion asked
        && !asked.decides()
        && new Occurrences(asked.formula()).foldAway()) {
      return Wishes.ofClauses(asked.formula(), goal, hard, journal, deadline);
    } else if (question instanceof VertexSetQuestion asked && !asked.cut()) {
      IndependentSetSearch graph = new IndependentSetSearch(asked.vertices());
      asked.edges().forEach(edge -> graph.addEdge(edge[0], edge[1]));
      int[] chosen = IntStream.rangeClosed(1, asked.vertices()).toArray();
      return (long) asked.vertices()
          - IndependentSetProof.prove(
              graph.adjacency(),
              chosen,
              1,
              Math.toIntExact(result.upper()),
              hard,
              journal,
              deadline);
    }
    Workbench bench = new Workbench(model, journal, deadline);
    return CoreProof.prove(bench, bench.whole(goal), Allowance.unlimited());
  }
}
