package tdwlab.cli.terminal;

import java.util.function.Consumer;
import java.util.function.Supplier;

/** A line that is redrawn while long work goes on. Short work never shows it. */
public final class StatusLine implements AutoCloseable {
  static final StatusLine NONE = new StatusLine(text -> {});

  private static final long FIRST_MILLIS = 500;
  private static final long REDRAW_MILLIS = 200;

  private final Consumer<String> display;
  private boolean closed;

  private StatusLine(Consumer<String> display) {
    this.display = display;
  }

  static StatusLine show(Supplier<String> text, Consumer<String> display) {
    StatusLine line = new StatusLine(display);
    Thread painter = new Thread(() -> line.paint(text), "status line");
    painter.setDaemon(true);
    painter.start();
    return line;
  }

  private void paint(Supplier<String> text) {
    try {
      Thread.sleep(FIRST_MILLIS);
      while (redraw(text.get())) {
        Thread.sleep(REDRAW_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized boolean redraw(String text) {
    if (!closed) {
      display.accept(text);
    }
    return !closed;
  }

  /** Shows the line for as long as the work takes. */
  public <T> T during(Supplier<T> work) {
    try {
      return work.get();
    } finally {
      close();
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    display.accept("");
  }
}
