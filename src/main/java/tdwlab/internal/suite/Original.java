package tdwlab.internal.suite;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import tdwlab.internal.source.Descriptor;
import tdwlab.internal.source.InputKind;
import tdwlab.reduction.Reduction;

/** The input that an instance was reduced from. */
record Original<I>(InputKind<I> kind, I input) {
  static <I> Original<I> of(Reduction<I, ?> reduction, I input) {
    return new Original<>(Descriptor.of(reduction.source()).kind(), input);
  }

  void write(List<String> comments, Writer out) throws IOException {
    kind.write(input, comments, out);
  }
}
