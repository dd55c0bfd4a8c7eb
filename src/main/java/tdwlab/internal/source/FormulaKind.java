package tdwlab.internal.source;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tdwlab.formula.ConnectedFormulas;
import tdwlab.formula.Formula;
import tdwlab.internal.text.Words;
import tdwlab.io.Input;
import tdwlab.io.TextFormats;

/** Formulas, whose parts are their clauses. */
public enum FormulaKind implements InputKind<Formula> {
  FORMULAS;

  @Override
  public String noun() {
    return "formulas";
  }

  @Override
  public Optional<Formula> from(Input read) {
    return read instanceof Input.OfFormula given ? Optional.of(given.formula()) : Optional.empty();
  }

  @Override
  public String ending() {
    return "cnf";
  }

  @Override
  public void write(Formula formula, List<String> comments, Writer out) throws IOException {
    TextFormats.write(formula, comments, out);
  }

  @Override
  public int size(Formula formula) {
    return formula.clauses();
  }

  @Override
  public String describe(Formula formula) {
    return Words.count(formula.variables(), "variable")
        + ", "
        + Words.count(formula.clauses(), "clause");
  }

  @Override
  public List<Formula> upTo(int clauses) {
    return ConnectedFormulas.upTo(clauses);
  }

  @Override
  public Formula without(Formula formula, int from, int to) {
    List<int[]> clauses = clauses(formula);
    clauses.subList(from, to).clear();
    return Formula.of(formula.variables(), clauses);
  }

  @Override
  public Formula renumbered(Formula formula) {
    int[] names = new int[formula.variables() + 1];
    int named = 0;
    List<int[]> clauses = clauses(formula);
    for (int[] clause : clauses) {
      for (int i = 0; i < clause.length; i++) {
        int variable = Math.abs(clause[i]);
        if (names[variable] == 0) {
          names[variable] = ++named;
        }
        clause[i] = Integer.signum(clause[i]) * names[variable];
      }
    }
    return Formula.of(named, clauses);
  }

  private static List<int[]> clauses(Formula formula) {
    List<int[]> clauses = new ArrayList<>();
    for (int clause = 0; clause < formula.clauses(); clause++) {
      clauses.add(formula.clause(clause));
    }
    return clauses;
  }
}
