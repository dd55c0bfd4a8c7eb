package tdwlab.internal.rows;

import java.util.Optional;
import tdwlab.lab.sweep.Row;

/**
 * A row as a file keeps it.
 *
 * @param command makes and checks the input again
 * @param shrunk only on a violated row that is smaller than each before it; so a merge has its
 *     counterexample without running any reduction
 */
public record StoredRow(Row row, String command, Optional<Shrunk> shrunk) {
  /**
   * A counterexample in words.
   *
   * @param input the text of its file
   * @param replay the command that checks it
   */
  public record Shrunk(String input, String replay) {}
}
