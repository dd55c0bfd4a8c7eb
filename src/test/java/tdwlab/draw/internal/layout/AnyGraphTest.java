package tdwlab.draw.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tdwlab.draw.Samples;
import tdwlab.draw.internal.picture.Focus;
import tdwlab.draw.internal.picture.Subject;
import tdwlab.formula.FormulaGenerator;
import tdwlab.internal.scene.Box;
import tdwlab.internal.scene.Point;
import tdwlab.internal.structure.Assembly;
import tdwlab.internal.structure.Structures;
import tdwlab.model.Instance;
import tdwlab.model.InstanceBuilder;
import tdwlab.solve.RandomInstances;

class AnyGraphTest {
  private static List<Point> places(Instance instance, Placement layout) {
    return IntStream.range(0, instance.vertices()).mapToObj(layout::at).toList();
  }

  @Test
  void theSizeOfTheLayersCountsEachArcInEveryLayerThatItPasses() {
    InstanceBuilder graph = Instance.builder();
    graph.addVertices(5);
    IntStream.range(0, 4).forEach(v -> graph.addArc(v, v + 1, 1));
    graph.addArc(0, 3, 1);
    graph.addArc(4, 0, 1);
    assertThat(LayeredLayout.size(graph.build())).isEqualTo(5 + 4 + 3 + 4);
  }

  @ParameterizedTest
  @CsvSource({"100,400", "300,1200"})
  void aTangleIsPlacedBySpringsWithRoomForEachVertex(int vertices, int arcs) {
    Instance tangle = Samples.tangle(vertices, arcs);
    Anatomy anatomy = Anatomy.of(tangle);
    List<Point> places = places(tangle, anatomy.layout());
    assertThat(anatomy.readable()).isTrue();
    assertThat(places).isEqualTo(places(tangle, SpringLayout.of(tangle)));
    for (int v = 0; v < vertices; v++) {
      Point place = places.get(v);
      assertThat(places.subList(0, v)).allMatch(other -> other.distance(place) > 50);
    }
  }

  @Test
  void aLargeSparseGraphKeepsItsLayers() {
    Instance stored = Samples.gadgets(FormulaGenerator.of(40).generate(1)).withoutNames();
    Placement layout = Anatomy.of(stored).layout();
    assertThat(stored.vertices()).isGreaterThan(300);
    assertThat(IntStream.range(0, stored.arcs()))
        .allMatch(arc -> layout.at(stored.from(arc)).x() < layout.at(stored.to(arc)).x());
  }

  @Test
  void aSharedVertexIsInTheBoxOfItsFirstGadgetAndStillPartOfBoth() {
    Anatomy anatomy = Anatomy.of(Samples.boxed());
    assertThat(anatomy.clusters())
        .map(Anatomy.Cluster::vertices)
        .containsExactly(List.of(2, 3, 4, 5), List.of(6, 7, 8, 9), List.of(0, 1));
    assertThat(IntStream.range(0, 11).filter(anatomy::shared)).containsExactly(3, 4, 7, 8);
    assertThat(anatomy.gadget(2)).containsExactly(0, 1, 3, 4, 7, 8);
  }

  @Test
  void aCloseUpKeepsTheBoxesOfItsDemands() {
    Anatomy part = Focus.on(List.of("p"), Subject.of(Samples.boxed(), null)).anatomy();
    assertThat(part.clusters())
        .map(cluster -> cluster.title().toString())
        .containsExactly("switch p", "a link of both switches");
    assertBoxed(part);
  }

  @Test
  void anyGroupsAreBoxed() {
    assertBoxed(Anatomy.of(Samples.boxed()));
    Random random = new Random(1);
    for (int seed = 0; seed < 25; seed++) {
      Instance instance = RandomInstances.cyclic(seed);
      List<Assembly.Gadget> gadgets = new ArrayList<>();
      for (int demand = 0; demand < instance.demands(); demand++) {
        List<Integer> vertices = random.ints(3, 0, instance.vertices()).boxed().toList();
        gadgets.add(new Assembly.Gadget("gadget " + demand, vertices, List.of(demand)));
      }
      Subject whole = Subject.of(Structures.attach(instance, new Assembly(gadgets)), null);
      assertBoxed(whole.anatomy());
      assertBoxed(Focus.on(List.of("1"), whole).anatomy());
    }
  }

  /** Each box holds its title and exactly its vertices, and overlaps no other. */
  private static void assertBoxed(Anatomy anatomy) {
    Placement layout = anatomy.layout();
    assertThat(layout.boxes()).isNotEmpty().hasSameSizeAs(anatomy.clusters());
    for (int i = 0; i < layout.boxes().size(); i++) {
      Box box = layout.boxes().get(i);
      Anatomy.Cluster cluster = anatomy.clusters().get(i);
      assertThat(layout.boxes().subList(0, i)).noneMatch(box::overlaps);
      assertThat(box.width()).isGreaterThan(cluster.title().width(Notation.TITLE));
      assertThat(
              IntStream.range(0, anatomy.instance().vertices())
                  .filter(v -> box.overlaps(Box.around(layout.at(v), 1, 1))))
          .containsExactlyInAnyOrderElementsOf(cluster.vertices());
    }
  }
}
