package tdwlab.io;

import static org.assertj.core.api.Assertions.assertThat;
import static tdwlab.io.Reading.lines;
import static tdwlab.io.Reading.refusal;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tdwlab.model.Instance;
import tdwlab.model.Objective;

class DotReaderTest {
  private static final String ENDS = "s [source_of=A] t [target_of=A]\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      s -> m -> t [length=2]                            | s>m:2 m>t:2
      s->m [label="3"]; m->t [label=fast]               | s>m:3 m>t:1
      s -> t [label=3][length="4.0", color=red;]        | s>t:4
      edge [length=5] s -> m { EDGE [length=6] m -> n } n -> t | s>m:5 m>n:6 n>t:5
      s -> { a b } -> t                                 | s>a:1 s>b:1 a>t:1 b>t:1
      s -> a, b; a:p:n -> t:s                           | s>a:1 s>b:1 a>t:1
      subgraph cluster_x { label="7" { a } } s -> subgraph cluster_x {} -> t | s>a:1 a>t:1
      s /* -> x */ -> "a\\"b" + "c" // -> y~# z~-> t    | s>a"bc:1 a"bc>t:1
      s -> "node" -> -1.5 -> <<b>x</b>> -> t            | s>node:1 node>-1.5:1 -1.5><b>x</b>:1 <b>x</b>>t:1
      subgraph p { edge [length=3] subgraph q { s -> m } } subgraph r { subgraph q { m -> t } } | s>m:3 m>t:1
      subgraph p { subgraph q { s } -> m } subgraph r { subgraph q { m } -> t } | s>m:1 m>t:1
      subgraph p {} edge [length=8] subgraph p { s -> t } | s>t:8
      subgraph p { edge [length=2] } edge [length=8] subgraph p { s -> t } | s>t:2
      s -> t [key=0] s -> t [key=0, length=6]           | s>t:6
      s -> t [length=2, weight=9, penwidth=3, minutes=4] | s>t:2
      s -> t [weight="1.0", penwidth=3, labeldistance=2, road=A7] | s>t:1
      node [source_of=""] s -> é -> t                   | s>é:1 é>t:1
      """)
  void readsWhatPeopleDraw(String statements, String arcs) {
    Reading reading = Reading.of("f", "digraph {" + ENDS + lines(statements) + "}");
    assertThat(reading.shownInstance()).isEqualTo(arcs + " A=s>t");
    assertThat(reading.notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      s -> t [length=0]              | f:2: the arc s -> t has length 0
      s -> t [length=1.5]            | f:2: the length "1.5" is a fraction
      s -> t~s -> t                  | f:3: s -> t is a parallel arc
      t -> s                         | f:1: demand A has an unreachable target
      s -> t -> u~t [source_of=B] u [target_of=B] | f:3: vertex t is a shared terminal
      s -> t~s [source_of=B]         | f:3: vertex "s" is a shared terminal
      s -> t~u [source_of=A]         | f:3: both "s" and "u" carry source_of="A"
      s -> t~u [target_of=B]         | f:3: a demand has only one end
      s -- t                         | f:2: expected ->, but found "--"
      s -> t [length]                | f:2: expected =, but found "]"
      s -> t~"open                   | f:3: a quote opens here and is never closed
      s -> t }~digraph {             | f:3: the file goes on after the graph's closing }
      """)
  void refusesWithTheLineAndTheCause(String statements, String message) {
    assertThat(refusal("f", "digraph {" + ENDS + lines(statements) + "}")).startsWith(message);
  }

  @Test
  void aStrictGraphMergesAnArcThatIsGivenTwice() {
    String text = "strict digraph g { objective=max " + ENDS + "s -> t s -> t [length=2] }";
    assertThat(Reading.of("f", text).shownInstance()).isEqualTo("s>t:2 A=s>t");
    assertThat(Reading.of("f", text).instance().objective()).isEqualTo(Objective.MAX);
    assertThat(refusal("f", text.replace("}", "s -> t [length=3] }"))).contains("parallel arc");
  }

  @Test
  void nodesThatAreCalledByNumberKeepIt() {
    Instance instance =
        Reading.of("f", "digraph { 3 -> 1 -> 2; 3 [source_of=A] 2 [target_of=A] }").instance();
    assertThat(List.of(instance.source(0), instance.target(0))).containsExactly(2, 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "label=2.5",
        "weight=3",
        "dir=both",
        "len=4",
        "Length=4",
        "travelTime=\"4 min\"",
        "minutes=4",
        "xlabel=4",
        "length=1, capacity=2",
        "label=1, cost=2"
      })
  void warnsOfAnAttributeThatOnlySeemsToCount(String attribute) {
    Reading reading = Reading.of("f", "digraph {" + ENDS + "s -> t [" + attribute + "] }");
    assertThat(reading.shownInstance()).isEqualTo("s>t:1 A=s>t");
    assertThat(reading.notes()).singleElement().asString().startsWith("f:2: ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "headway=2",
        "Objective=max",
        "length=3",
        "{ objective=max }",
        "node [capacity=2] m n",
        "s [release_time=4]",
        "m [Source_Of=B]",
        "{ m } [source_of=B]"
      })
  void warnsOnceOfARuleThatIsNotApplied(String statement) {
    assertThat(Reading.of("f", "digraph {" + ENDS + statement + " s -> t }").notes())
        .singleElement()
        .asString()
        .startsWith("f:2: ")
        .contains("ignored");
  }

  @Test
  void aDigraphNeedsDemands() {
    assertThat(refusal("f", "digraph { a -> b }")).contains("has no demand");
  }
}
