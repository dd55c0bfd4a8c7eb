package tdwlab.io.internal.graph;

import java.io.IOException;
import java.util.function.Consumer;
import tdwlab.io.Item;
import tdwlab.io.internal.scan.Text;
import tdwlab.io.internal.scan.Words;

/**
 * Reads graphs in graph6, one a line: the size, then the upper triangle of its matrix by columns,
 * six bits to a character. JGraphT's importer would hold the whole line, and believe any size.
 */
public final class Graph6Reader {
  private static final String HEADER = ">>graph6<<";
  private static final int ZERO = '?';
  private static final int MORE = 63;

  private final Words words;

  public Graph6Reader(Text text) {
    this.words = new Words(text);
  }

  /** Any word may be graph6, so with no header or ending its length must suit its first letter. */
  public static boolean recognises(String head, String ending) {
    if (head.startsWith(HEADER)) {
      return true;
    } else if (head.isEmpty()
        || !head.stripTrailing().chars().allMatch(c -> c == '\n' || isDigit(c))) {
      return false;
    }
    int size = head.charAt(0) - ZERO;
    int length = head.strip().lines().findFirst().orElse("").length();
    return size == MORE
        || length == 1 + (size * (size - 1) / 2 + 5) / 6
        || ending.equals("g6")
        || ending.equals("graph6");
  }

  public void read(Consumer<Item> each) throws IOException {
    boolean several = false;
    for (boolean more = words.nextLine(); more; ) {
      int line = words.line();
      if (words.peek() == '>') {
        for (int i = 0; i < HEADER.length(); i++) {
          words.take();
        }
      }
      int size = Edges.vertices(readSize(), words.source(), line);
      Edges edges = new Edges(words.source());
      readEdges(edges, size);
      if (words.hasWord()) {
        throw words.error("this graph6 line is too long for its " + size + " vertices");
      }
      more = words.nextLine();
      several |= more;
      each.accept(edges.unnamed(words.source().name() + (several ? ":" + line : ""), size));
    }
  }

  private long readSize() throws IOException {
    long size = digit();
    if (size == MORE) {
      size = digit();
      int digitsLeft = size == MORE ? 6 : 2;
      size = size == MORE ? 0 : size;
      for (int i = 0; i < digitsLeft; i++) {
        size = size << 6 | digit();
      }
    }
    return size;
  }

  private void readEdges(Edges edges, int size) throws IOException {
    int bits = 0;
    int mask = 0;
    for (int column = 1; column < size; column++) {
      for (int row = 0; row < column; row++) {
        if (mask == 0) {
          bits = digit();
          mask = 1 << 5;
        }
        if ((bits & mask) != 0) {
          edges.add(row, column, words.line());
        }
        mask >>= 1;
      }
    }
  }

  private int digit() throws IOException {
    if (!isDigit(words.peek())) {
      throw words.error("this graph6 line is cut short, or has a character outside ? to ~");
    }
    return words.take() - ZERO;
  }

  private static boolean isDigit(int c) {
    return c >= ZERO && c <= ZERO + MORE;
  }
}
