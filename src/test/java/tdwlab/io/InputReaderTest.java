package tdwlab.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;
import tdwlab.interval.Intervals;
import tdwlab.model.BadInputException;

class InputReaderTest {
  private static final String MARK = Character.toString(0xFEFF);

  @ParameterizedTest
  @MethodSource("tdwlab.io.Samples#all")
  void neitherEncodingNorLineEndsNorPackingNorEndingMatters(List<String> sample)
      throws IOException {
    String text = sample.get(1);
    String expected = Samples.content(Reading.of(sample.get(0), text).input());
    List<byte[]> variants = new ArrayList<>();
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      variants.add((MARK + text).getBytes(Charset.forName(charset)));
    }
    for (String charset : List.of("UTF-16LE", "UTF-16BE", "windows-1252")) {
      variants.add(text.getBytes(Charset.forName(charset)));
    }
    for (String changed :
        List.of(text.replace("\n", "\r\n"), text.replace("\n", "\r"), text.strip())) {
      variants.add(changed.getBytes(UTF_8));
    }
    variants.add(gzip(text));
    variants.add(xz(text));
    for (byte[] bytes : variants) {
      for (String name : List.of("-", "F.CNF", "f.dot.gz", "f.csv")) {
        assertThat(Samples.content(Reading.of(InputReader.standard(), name, bytes).input()))
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void windows1252IsNotedWithItsLineEvenFarIntoAFile() {
    byte[] bytes = ("1 2\r\n".repeat(30_000) + "3 4 5€").getBytes(Charset.forName("windows-1252"));
    Reading reading = Reading.of(InputReader.standard(), "f", bytes);
    assertThat(reading.intervals().name(30_000)).isEqualTo("5€");
    assertThat(reading.notes())
        .containsExactly("f:30001: this is not UTF-8, so it is read as Windows-1252");
  }

  @Test
  void readsEveryMemberOfAGzipStreamThatComesInPieces() throws IOException {
    InputStream pipe =
        new SequenceInputStream(
            new ByteArrayInputStream(gzip("1 4\n")), new ByteArrayInputStream(gzip("2 5\n")));
    assertThat(InputReader.standard().read("-", pipe))
        .isEqualTo(new Input.OfIntervals(Intervals.of(1, 4, 2, 5)));
  }

  /** The first member's length moves the second's start across the end of the reader's buffer. */
  @Test
  void aGzipFileIsReadOnlyIfItEndsWhereAMemberDoes() throws IOException {
    byte[] second = gzip("2 5\n");
    for (int length = 2000; length < 2030; length++) {
      ByteArrayOutputStream both = new ByteArrayOutputStream();
      try (OutputStream out =
          new GZIPOutputStream(both) {
            {
              def.setLevel(Deflater.NO_COMPRESSION);
            }
          }) {
        out.write(("1 4" + "\n".repeat(length)).getBytes(UTF_8));
      }
      int first = both.size();
      both.write(second);
      for (int end = first - 9; end < both.size() + 30; end++) {
        byte[] bytes = Arrays.copyOf(both.toByteArray(), end);
        if (end == first || end == both.size()) {
          assertThat(Reading.of(InputReader.standard(), "f", bytes).intervals().size())
              .isEqualTo(end == first ? 1 : 2);
        } else {
          assertThatThrownBy(() -> Reading.of(InputReader.standard(), "f", bytes))
              .hasMessageContaining("cut short");
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "5d00008000ff, lzma",
    "425a6839314159, bzip2",
    "28b52ffd04, zstd",
    "04224d1864, lz4",
    "4c5a495001, lzip",
    "1f9d90, (.Z)",
    "377abcaf271c, 7z",
    "0708090001, unknown compression"
  })
  void namesAPackingThatItCannotOpen(String start, String name) {
    assertThatThrownBy(
            () -> Reading.of(InputReader.standard(), "f", HexFormat.of().parseHex(start)))
        .hasMessageContaining(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"c{", "c}", "c-----", "c-made by hand", "c=== x ==="})
  void aCommentNeedsNoBlankAfterItsC(String comment) {
    assertThat(Reading.of("-", comment + "\n1 1 2 0\n1 -1 0\n").formula())
        .isEqualTo(Reading.of("-", "p cnf 2 2\n1 2 0\n-1 0\n").formula());
  }

  @Test
  void refusesWhatIsNoTextFile(@TempDir Path folder) throws IOException {
    Map.of(
            folder,
            "this is a folder",
            folder.resolve("absent"),
            "there is no such file",
            Files.createFile(folder.resolve("empty")),
            "the file is empty",
            Files.writeString(folder.resolve("blank"), " \n\n"),
            "the file is empty",
            Files.write(folder.resolve("zeros"), new byte[99]),
            "binary data",
            Files.writeString(folder.resolve("book"), "PK\003\004"),
            "save the sheet as CSV",
            Files.write(folder.resolve("cut"), Arrays.copyOf(gzip("1 4\n2 5\n"), 14)),
            "cut short")
        .forEach(
            (file, cause) ->
                assertThatThrownBy(() -> InputReader.standard().read(file))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageStartingWith(file + ":")
                    .hasMessageContaining(cause));
  }

  static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private static byte[] xz(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new XZOutputStream(bytes, new LZMA2Options(0))) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}
