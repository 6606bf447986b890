package org.trefolio.sketch;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;

/** Writes the JSON form, with sig and before as lists so that it stays linear in size. */
final class SketchWriter {
  private SketchWriter() {}

  static String write(Protosketch sketch) {
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    sketch.vertices.forEach(root.putArray("vertices")::add);
    ArrayNode inc = root.putArray("inc");
    ObjectNode sig = root.putObject("sig");
    ArrayNode cross = root.putArray("cross");
    ObjectNode before = root.putObject("before");
    ArrayNode over = root.putArray("over");
    for (int edge = 0; edge < sketch.edges.size(); edge++) {
      String name = sketch.edges.get(edge);
      inc.addArray()
          .add(name)
          .add(sketch.vertices.get(sketch.ends[2 * edge]))
          .add(sketch.vertices.get(sketch.ends[2 * edge + 1]));
      if (sketch.along[edge].length > 1) {
        ArrayNode order = before.putArray(name);
        for (int crossing : sketch.along[edge]) {
          order.add(sketch.edges.get(sketch.crossings.get(crossing).other(edge)));
        }
      }
    }
    for (int vertex = 0; vertex < sketch.rotations.length; vertex++) {
      ArrayNode around = sig.putArray(sketch.vertices.get(vertex));
      Arrays.stream(sketch.rotations[vertex]).mapToObj(sketch.edges::get).forEach(around::add);
    }
    for (Protosketch.Crossing crossing : sketch.crossings) {
      String first = sketch.edges.get(crossing.first());
      String second = sketch.edges.get(crossing.second());
      cross.addArray().add(first).add(second);
      over.addArray()
          .add(crossing.firstOver() ? first : second)
          .add(crossing.firstOver() ? second : first);
    }
    return root.toString();
  }
}
