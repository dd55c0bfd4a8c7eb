package tdwlab.io;

import static org.assertj.core.api.Assertions.assertThat;
import static tdwlab.io.Reading.lines;
import static tdwlab.io.Reading.refusal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphMlReaderTest {
  @Test
  void readsKeysByNameWithTheirDefaults() {
    String text =
        """
        <?xml version="1.0"?>
        <!DOCTYPE graphml SYSTEM "absent.dtd">
        <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
          <key id="d0" for="edge" attr.name="length"><default>2</default></key>
          <key id="d1" for="node" attr.name="source_of"/><key id="d2" attr.name="target_of"/>
          <graph edgedefault="directed">
            <edge source="s" target="m"/>
            <edge source="m" target="t"><data key="d0"> 3.0 </data></edge>
            <node id="s"><data key="d1">A &amp; B</data></node>
            <node id="m"><graph><node id="t"><data key="d2"><![CDATA[A & B]]></data></node></graph></node>
          </graph>
        </graphml>
        """;
    assertThat(Reading.of("f", text).shownInstance()).isEqualTo("s>m:2 m>t:3 A & B=s>t");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <node id="a"/>~<node id="a"/>                 | f:2: the node "a" needs an id of its own
      <node id="a"/>~<edge source="a" target="b"/>  | f:2: there is no node "b"
      <edge/>~<edge directed="false"/>              | f:2: directed and undirected edges are mixed
      <hyperedge/>                                  | f:1: a hyperedge has no meaning
      </graph>~<graph>                              | f:2: this is a second graph
      <node id="a">~</edge>                         | f:2: this is not well-formed XML
      """)
  void refusesWithTheLineAndTheCause(String content, String message) {
    assertThat(refusal("f", "<graphml><graph>" + lines(content) + "</graph></graphml>"))
        .startsWith(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      attr.name="LENGTH"         | attr.name="colour"         | red                              | 6 | 0
      attr.name="Length"         | attr.name="length"         | 3                                | 3 | 0
      attr.name="length"         | attr.name="Length"         | 3                                | 6 | 0
      attr.name="Edge Label"     | attr.name="weight"         | 1.0                              | 6 | 0
      attr.name="Edge Label"     | attr.name="weight"         | 2.0                              | 6 | 1
      attr.name="SUID"           | attr.name="name"           | s (pp) t                         | 1 | 0
      attr.name="Fahrzeit"       | attr.name="colour"         | red                              | 1 | 1
      attr.name="label"          | yfiles.type="edgegraphics" | <Arrows target="delta"/>         | 6 | 0
      attr.name="label"          | yfiles.type="edgegraphics" | <EdgeLabel>4</EdgeLabel>         | 6 | 1
      attr.name="id"             | yfiles.type="edgegraphics" | <E><EdgeLabel>4<M/></EdgeLabel></E> | 4 | 0
      attr.name="id"             | yfiles.type="edgegraphics" | <EdgeLabel>4</EdgeLabel><EdgeLabel>2</EdgeLabel> | 1 | 1
      attr.name="length"         | yfiles.type="edgegraphics" | <Arrows source="delta" target="none"/> | 6 | 1
      """)
  void findsTheLengthOrSaysWhatItPassedOver(
      String six, String key, String data, int length, int notes) {
    String text =
        """
        <graphml><key id="a" for="edge" %s/><key id="b" for="edge" %s/>
        <key id="from" for="node" attr.name="Source_of"/><graph>
        <node id="s"><data key="from">A</data></node><node id="t"><data key="target_of">A</data></node>
        <edge source="s" target="t"><data key="a">6</data><data key="b">%s</data></edge>
        </graph></graphml>
        """;
    Reading reading = Reading.of("f", text.formatted(six, key, data));
    assertThat(reading.shownInstance()).isEqualTo("s>t:" + length + " A=s>t");
    assertThat(reading.notes()).hasSize(notes);
  }

  @Test
  void yedDrawsUndirectedGraphsWithoutArrowheadsAndGroupsAsBoxes() {
    String text =
        """
        <graphml xmlns:y="urn:y"><key id="n" yfiles.type="nodegraphics"/>
        <key id="e" yfiles.type="edgegraphics"/><graph edgedefault="directed">
        <node id="box" yfiles.foldertype="folder"><graph edgedefault="directed">
          <node id="in"><data key="n"><y:S><y:NodeLabel>tea</y:NodeLabel></y:S></data></node>
        </graph></node><node id="out"/>
        <edge source="in" target="out"><data key="e"><y:Arrows source="none" target="none"/></data></edge>
        </graph></graphml>
        """;
    assertThat(Reading.shownGraph("f", text)).isEqualTo("([tea, out], [{tea,out}])");
    assertThat(refusal("f", text.replace("target=\"none", "target=\"delta"))).contains("no demand");
    assertThat(Reading.of("f", text.replace("source=\"in", "source=\"box")).notes())
        .anyMatch(note -> note.startsWith("f:3: the group \"box\" counts as a vertex"));
  }

  @Test
  void cytoscapeCallsEveryGraphDirected() {
    String text =
        """
        <graphml><key id="SUID" for="edge" attr.name="SUID"/><key id="name" for="node" attr.name="name"/>
        <key id="name" for="edge" attr.name="name"/><graph edgedefault="directed">
        <node id="71"><data key="name">tea</data></node><node id="72"><data key="name">nap</data></node>
        <edge source="71" target="72"><data key="SUID">73</data></edge></graph></graphml>
        """;
    assertThat(Reading.shownGraph("f", text)).isEqualTo("([tea, nap], [{tea,nap}])");
    assertThat(Reading.of("f", text).notes()).singleElement().asString().contains("undirected");
  }

  @Test
  void resolvesNoEntity(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "private");
    String text =
        """
        <!DOCTYPE graphml [<!ENTITY x SYSTEM "%s">]>
        <graphml><graph edgedefault="undirected"><node id="a"><data key="name">&x;</data></node>
        </graph></graphml>
        """;
    assertThat(refusal("f", text.formatted(other.toUri())))
        .startsWith("f:1: the DOCTYPE may declare an entity");
  }
}
