package tdwlab.cli.terminal;

import java.util.Locale;
import tdwlab.lab.sweep.Summary;

/** The status line of a sweep. */
public final class ProgressBar {
  private static final int WIDTH = 24;

  private final long started = System.nanoTime();
  private final long resumed;

  /** The rows that were there before do not count towards the rate. */
  public ProgressBar(long resumed) {
    this.resumed = resumed;
  }

  public String of(Summary summary) {
    return of(summary, (System.nanoTime() - started) / 1e9);
  }

  public String of(Summary summary, double seconds) {
    int filled = (int) (WIDTH * (double) summary.rows() / summary.planned());
    StringBuilder line = new StringBuilder("█".repeat(filled) + "░".repeat(WIDTH - filled));
    line.append("  ").append(summary.rows()).append('/').append(summary.planned());
    if (summary.rows() > resumed) {
      double rate = (double) (summary.rows() - resumed) / seconds;
      long left = Math.round((double) (summary.planned() - summary.rows()) / rate);
      line.append(
          String.format(
              Locale.ROOT,
              "  %.1f/s  %d:%02d:%02d left",
              rate,
              left / 3600,
              left / 60 % 60,
              left % 60));
    }
    if (summary.violated() > 0) {
      line.append("  ").append(summary.violated()).append(" violated");
    }
    if (summary.undecided() > 0) {
      line.append("  ").append(summary.undecided()).append(" undecided");
    }
    return line.toString();
  }
}
