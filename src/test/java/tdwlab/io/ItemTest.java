package tdwlab.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ItemTest {
  private final List<Item> items = new ArrayList<>();

  private Item read(String text) {
    InputReader.standard()
        .readEach("f", new ByteArrayInputStream(text.getBytes(UTF_8)), items::add);
    return items.get(items.size() - 1);
  }

  @Test
  void eachGraphOfAListHasItsLine() {
    read("Bw\n\nCl\n");
    assertThat(items).extracting(Item::label).containsExactly("f:1", "f:3");
    assertThat(items.get(0).input()).isInstanceOf(Input.OfIntervals.class);
    assertThatThrownBy(items.get(1)::input).hasMessageStartingWith("f:3: this is not an interval");
    assertThat(items.get(1).graph().orElseThrow())
        .hasToString("([1, 2, 3, 4], [{1,2}, {2,3}, {1,4}, {3,4}])");
    assertThat(read("Bw\n").label()).isEqualTo("f");
  }

  @Test
  void theGraphsBeforeAFaultAreHandedOver() {
    assertThatThrownBy(() -> read("Bw\nBw\nD?\n")).hasMessageStartingWith("f:3: ");
    assertThat(items).hasSize(2);
  }

  @Test
  void aGraphIsSimpleAndKeepsEveryVertex() {
    Item item = read("graph { z -- a -- z -- z; b [vertex_name=a, pos=\"1,2\"] }");
    assertThat(item.graph().orElseThrow()).hasToString("([z, a, a#3], [{z,a}])");
    assertThat(item.vertexAttribute("pos")).isEqualTo(Map.of(2, "1,2"));
  }

  @Test
  void anInstanceHasAttributesByItsOwnNumbersAndNoGraph() {
    Item item = read("digraph { 2 [source_of=A, pos=\"3,4\"] 1 [target_of=A] 2 -> 1 }");
    assertThat(item.vertexAttribute("pos")).isEqualTo(Map.of(1, "3,4"));
    assertThat(item.graph()).isEmpty();
    assertThat(read("1 4\n").vertexAttribute("pos")).isEmpty();
  }
}
