package org.trefolio;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.trefolio.diagram.Diagram;
import org.trefolio.diagram.DiagramBuilder;
import org.trefolio.diagram.Edges;
import org.trefolio.diagram.Pieces;

/** Diagrams for property tests, made without any of the code that they test. */
public final class RandomDiagrams {
  private RandomDiagrams() {}

  /** Anything: up to three pieces, with loops, leaves, isolated vertices and bare circles. */
  public static Diagram any(Random random, int size) {
    List<Diagram> pieces = new ArrayList<>();
    for (int i = random.nextInt(4) == 0 ? 1 + random.nextInt(3) : 1; i > 0; i--) {
      int nodes = 1 + random.nextInt(size);
      pieces.add(random.nextInt(3) == 0 ? link(random, nodes) : graph(random, nodes, 0, 6));
    }
    return Pieces.union(pieces);
  }

  /** A link diagram with this many crossings. */
  public static Diagram link(Random random, int crossings) {
    return new Sweep(random).run(crossings, 0, 0, 0);
  }

  /** A diagram with about this many nodes, a third of them vertices with degrees in the range. */
  public static Diagram graph(Random random, int nodes, int leastDegree, int greatestDegree) {
    return new Sweep(random).run(nodes, 0.35, leastDegree, greatestDegree);
  }

  /** The standard diagram of the (2,n) torus link, with positive crossings. */
  public static Diagram torus(int crossings) {
    DiagramBuilder builder = new DiagramBuilder();
    for (int i = 0; i < crossings; i++) {
      builder.addCrossing();
    }
    for (int i = 0; i < crossings; i++) {
      int next = 4 * ((i + 1) % crossings);
      builder.join(4 * i + 1, next);
      builder.join(4 * i + 2, next + 3);
      builder.direct(4 * i + 1);
      builder.direct(4 * i + 2);
    }
    return builder.build();
  }

  /** The same diagram with its nodes shuffled, its slots turned and its edges directed anew. */
  public static Diagram relabelled(Diagram diagram, Random random) {
    return rebuilt(diagram, random, 0);
  }

  /** Like {@link #relabelled}, with vertices of degree 2 put on some arcs. */
  public static Diagram withBasePoints(Diagram diagram, Random random) {
    return rebuilt(diagram, random, 0.3);
  }

  private static Diagram rebuilt(Diagram diagram, Random random, double basePoints) {
    List<Integer> nodes = new ArrayList<>();
    for (int node = 0; node < diagram.nodes(); node++) {
      nodes.add(node);
    }
    Collections.shuffle(nodes, random);
    DiagramBuilder builder = new DiagramBuilder();
    int[] image = new int[diagram.darts()];
    for (int node : nodes) {
      int degree = diagram.degree(node);
      boolean crossing = diagram.isCrossing(node);
      int first = crossing ? builder.addCrossing() : builder.addVertex(degree);
      int turn = crossing ? 2 * random.nextInt(2) : random.nextInt(degree + 1);
      for (int slot = 0; slot < degree; slot++) {
        image[diagram.dart(node, slot)] = first + (slot + turn) % degree;
      }
    }
    for (int dart = 0; dart < image.length; dart++) {
      if (diagram.isOutgoing(dart)) {
        int tail = image[dart];
        while (random.nextDouble() < basePoints) {
          int point = builder.addVertex(2);
          builder.join(tail, point);
          tail = point + 1;
        }
        builder.join(tail, image[diagram.opposite(dart)]);
      }
    }
    Edges edges = Edges.of(diagram);
    for (int edge = 0; edge < edges.count(); edge++) {
      builder.direct(image[random.nextBoolean() ? edges.start(edge) : edges.end(edge)]);
    }
    return builder.build();
  }

  /** Grows a disc one node at a time, keeping its loose darts in counterclockwise order. */
  private static final class Sweep {
    private final Random random;
    private final DiagramBuilder builder = new DiagramBuilder();
    private final List<Integer> loose = new ArrayList<>();

    Sweep(Random random) {
      this.random = random;
    }

    Diagram run(int nodes, double vertexShare, int leastDegree, int greatestDegree) {
      for (int i = 0; i < nodes; i++) {
        boolean vertex = random.nextDouble() < vertexShare;
        int degree = vertex ? leastDegree + random.nextInt(greatestDegree - leastDegree + 1) : 4;
        attach(vertex, degree, nodes - i);
      }
      if (loose.size() % 2 == 1) {
        attach(true, Math.max(leastDegree, 1) | 1, 1);
      }
      while (!loose.isEmpty()) {
        Collections.rotate(loose, random.nextInt(loose.size()));
        builder.join(loose.remove(loose.size() - 1), loose.remove(loose.size() - 1));
      }
      return builder.build();
    }

    private void attach(boolean vertex, int degree, int nodesLeft) {
      int first = vertex ? builder.addVertex(degree) : builder.addCrossing();
      int turn = random.nextInt(degree + 1);
      int wanted = 1 + random.nextInt(2) + (loose.size() > 2 * nodesLeft + 2 ? 1 : 0);
      wanted += loose.size() > 7 ? 1 : 0;
      int joins = Math.min(Math.min(degree, loose.size()), nodesLeft == 1 ? degree : wanted);
      Collections.rotate(loose, random.nextInt(loose.size() + 1));
      for (int slot = 0; slot < degree; slot++) {
        int dart = first + (slot + turn) % degree;
        if (slot < joins) {
          builder.join(dart, loose.remove(loose.size() - 1));
        } else {
          loose.add(dart);
        }
      }
    }
  }
}
