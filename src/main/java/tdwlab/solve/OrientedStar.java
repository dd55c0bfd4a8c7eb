package tdwlab.solve;

import tdwlab.model.BadInputException;
import tdwlab.model.Instance;

/**
 * Definition 2 of the paper: a centre, and leaves that are each joined to it by one arc. A vertex
 * without arcs, which no trip can reach, is overlooked.
 */
final class OrientedStar {
  private OrientedStar() {}

  /**
   * The centre.
   *
   * @throws BadInputException naming an arc that rules out a star
   */
  static int centre(Instance instance) {
    int centre = busiestVertex(instance);
    for (int arc = 0; arc < instance.arcs(); arc++) {
      int from = instance.from(arc);
      int to = instance.to(arc);
      if (from == to) {
        throw refusal(instance, arc, "is a loop");
      }
      if (from != centre && to != centre) {
        String centreName = instance.vertexName(centre);
        throw refusal(instance, arc, "misses vertex " + centreName + ", which has the most arcs");
      }
      if (from == centre && instance.arc(to, centre) >= 0) {
        throw refusal(instance, arc, "has a reverse arc, but a leaf has only one");
      }
    }
    return centre;
  }

  private static int busiestVertex(Instance instance) {
    int busiest = 0;
    for (int vertex = 1; vertex < instance.vertices(); vertex++) {
      if (instance.degree(vertex) > instance.degree(busiest)) {
        busiest = vertex;
      }
    }
    return busiest;
  }

  private static BadInputException refusal(Instance instance, int arc, String flaw) {
    return new BadInputException(
        "not an oriented star: the arc %s -> %s %s; use the exact or the greedy algorithm"
            .formatted(
                instance.vertexName(instance.from(arc)),
                instance.vertexName(instance.to(arc)),
                flaw));
  }
}
