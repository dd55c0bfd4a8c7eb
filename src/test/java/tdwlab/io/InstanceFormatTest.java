package tdwlab.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static tdwlab.io.Reading.lines;
import static tdwlab.io.Reading.refusal;
import static tdwlab.io.Reading.written;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import tdwlab.model.Instance;

class InstanceFormatTest {
  @ParameterizedTest
  @EnumSource
  void everyFormatReadsBackWithoutLoss(InstanceFormat format) {
    Random random = new Random(7);
    Instance named = Samples.instance(Samples.AWKWARD_NAMES, random);
    Instance distinct = Samples.instance(Samples.AWKWARD_NAMES.subList(4, 20), random);
    for (Instance instance :
        List.of(named, distinct, named.withoutNames(), Instance.builder().build())) {
      String text = written(out -> format.write(instance, Samples.AWKWARD_NAMES, out));
      Reading reading = Reading.of("f", text);
      assertThat(facts(reading.instance())).isEqualTo(facts(instance));
      assertThat(reading.notes()).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource
  void aFailedWriteIsNotSwallowed(InstanceFormat format) throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    Instance instance = Samples.instance(List.of("a"), new Random(1));
    assertThatThrownBy(() -> format.write(instance, List.of(), closed))
        .isInstanceOf(IOException.class);
  }

  @Test
  void dotKeepsItsOrderWhenItsStatementsAreShuffled() {
    Instance instance = Samples.instance(Samples.AWKWARD_NAMES, new Random(3));
    List<String> lines =
        new ArrayList<>(
            written(out -> InstanceFormat.DOT.write(instance, List.of(), out)).lines().toList());
    Collections.shuffle(lines.subList(1, lines.size() - 1), new Random(3));
    assertThat(facts(Reading.of("f", String.join("\n", lines)).instance()))
        .isEqualTo(facts(instance));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      p tdw 2 1 1~a 1 2 0~d 1 2                  | f:2: the arc 1 -> 2 has length 0
      p tdw 2 2 1~a 1 2 1~c~a 1 2 2~d 1 2        | f:4: 1 -> 2 is a parallel arc
      p tdw 3 2 2~a 1 2 1~a 2 3 1~d 1 2~d 2 3    | f:5: vertex 2 is a shared terminal
      p tdw 2 1 1~d 2 1~a 1 2 1~n 1 home         | f:2: demand 1 has an unreachable target
      p tdw 2 1 1~a 1 4294967298 1~d 1 2         | f:2: there is no vertex 4294967298
      p tdw 2 1 1~a 1 2~d 1 2                    | f:2: the line ends where the arc's length is due
      p tdw 2 1 1~a 1 2 1 7~d 1 2                | f:2: "7" is one word too many
      p tdw 2 2 1~a 2 1 1~d 1 2                  | f:1: the header declares 2 arcs and 1 demands
      p tdw 2 0 1~a 1 2 1~d 1 2                  | f:1: the header declares 0 arcs and 1 demands
      p tdw 2 1 1 mean                           | f:1: the objective is "mean"
      p tdw 2 1 1~x 1 2                          | f:2: a line starts with a, d, n or c
      a 1 2 1~d 1 2                              | f:1: expected the header p tdw
      s optimal~w 1 0 1 2                        | f: this is a schedule
      {"version": 3}                             | f:1: this is version 3 of the format
      {"vertices": 2}                            | f:1: this JSON is no TDW instance: it lacks arcs, demands
      {"arcs": [~{"from": 1, "to": 2}]}          | f:2: this object lacks its "length"
      {"vertices": 2,~"vertices": 3}             | f:2: this is not valid JSON: Duplicate field
      {"vertices": 2.5}                          | f:1: the value of vertices "2.5" is a fraction
      {"vertices": 2,~"arcs": [                  | f:2: this is not valid JSON
      """)
  void refusesWithTheLineAndTheCause(String text, String message) {
    assertThat(refusal("f", lines(text))).startsWith(message);
  }

  @Test
  void jsonKeysMayComeInAnyOrder() {
    String text =
        """
        {"demands": [{"target": 2, "name": "A", "source": 1}], "names": ["s", null], "by": "me",
         "arcs": [{"length": 3.0, "from": 1, "to": 2}], "vertices": 2}
        """;
    Reading reading = Reading.of("f", text);
    assertThat(reading.shownInstance()).isEqualTo("s>2:3 A=s>2");
    assertThat(reading.notes()).singleElement().asString().startsWith("f:1: the key \"by\"");
  }

  private static List<Object> facts(Instance instance) {
    List<Object> facts = new ArrayList<>(List.of(instance.objective()));
    for (int v = 0; v < instance.vertices(); v++) {
      facts.add(List.of(instance.hasVertexName(v), instance.vertexName(v)));
    }
    for (int arc = 0; arc < instance.arcs(); arc++) {
      facts.add(List.of(instance.from(arc), instance.to(arc), instance.length(arc)));
    }
    for (int d = 0; d < instance.demands(); d++) {
      facts.add(
          List.of(
              instance.source(d),
              instance.target(d),
              instance.hasDemandName(d),
              instance.demandName(d)));
    }
    return facts;
  }
}
