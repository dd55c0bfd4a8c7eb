package tdwlab.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Small seeded formulas, and their optimum by trying every assignment. */
public final class SmallFormulas {
  private SmallFormulas() {}

  public static int mostSatisfied(Formula formula) {
    int most = 0;
    for (int bits = 0; bits < 1 << formula.variables(); bits++) {
      int values = bits << 1;
      Assignment assignment = Assignment.of(formula.variables(), v -> (values >> v & 1) == 1);
      most = Math.max(most, formula.satisfied(assignment));
    }
    return most;
  }

  /** Literals are drawn freely, so they repeat and clash within a clause. */
  public static Formula anyCnf(
      Random random, int variables, int clauses, int narrowest, int widest) {
    List<int[]> drawn = new ArrayList<>();
    while (drawn.size() < clauses) {
      int[] clause = new int[narrowest + random.nextInt(widest - narrowest + 1)];
      for (int i = 0; i < clause.length; i++) {
        clause[i] = (1 + random.nextInt(variables)) * (random.nextBoolean() ? 1 : -1);
      }
      drawn.add(clause);
    }
    return Formula.of(variables, drawn);
  }

  /** A 2-CNF in which each variable has one literal once and the other so many times. */
  public static Formula withRareLiterals(Random random, int variables, int times) {
    List<Integer> literals = new ArrayList<>();
    for (int variable = 1; variable <= variables; variable++) {
      int rare = random.nextBoolean() ? variable : -variable;
      literals.add(rare);
      literals.addAll(Collections.nCopies(times, -rare));
    }
    Collections.shuffle(literals, random);
    List<int[]> clauses = new ArrayList<>();
    for (int i = 0; i < literals.size(); ) {
      int width = Math.min(random.nextInt(20) == 0 ? 1 : 2, literals.size() - i);
      clauses.add(literals.subList(i, i + width).stream().mapToInt(Integer::intValue).toArray());
      i += width;
    }
    return Formula.of(variables, clauses);
  }
}
