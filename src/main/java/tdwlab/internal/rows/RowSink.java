package tdwlab.internal.rows;

import java.io.Closeable;
import java.io.IOException;

/** Takes the rows of a sweep, in order. */
public interface RowSink extends Closeable {
  void append(StoredRow entry) throws IOException;

  @Override
  default void close() throws IOException {}
}
