package org.trefolio.reeb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trefolio.diagram.Diagram;
import org.trefolio.invariant.Yamada;
import org.trefolio.reeb.BookEmbedding.Arc;
import org.trefolio.space.SpatialGraph;

class BookEmbeddingTest {
  private static Dag dag(int nodes, List<Dag.Arc> arcs) {
    return new Dag(IntStream.range(0, nodes).mapToObj(String::valueOf).toList(), arcs);
  }

  private static Dag random(Random random, int nodes, int tries, int greatestDegree) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, nodes).boxed().toList());
    Collections.shuffle(order, random);
    int[] degrees = new int[nodes];
    List<Dag.Arc> arcs = new ArrayList<>();
    for (int i = 0; i < tries; i++) {
      int one = random.nextInt(nodes);
      int other = random.nextInt(nodes);
      if (one < other && Math.max(degrees[one], degrees[other]) < greatestDegree) {
        degrees[one]++;
        degrees[other]++;
        arcs.add(new Dag.Arc(order.get(one), order.get(other), new Label(-i, List.of(i + 1))));
      }
    }
    return dag(nodes, arcs);
  }

  /** Checks Definition 3.5 on every pair of arcs, and that the code gives the book back. */
  private static BookEmbedding checked(Dag graph) {
    BookEmbedding book = BookEmbedding.of(graph);
    assertThat(IntStream.rangeClosed(1, graph.nodes()).map(book::nodeAt)).doesNotHaveDuplicates();
    assertThat(book.arcs())
        .map(arc -> new Dag.Arc(book.nodeAt(arc.from()), book.nodeAt(arc.to()), arc.label()))
        .containsExactlyInAnyOrderElementsOf(graph.arcs());
    for (Arc a : book.arcs()) {
      assertThat(a.from()).isLessThan(a.to());
      assertThat(book.arcs().stream().filter(b -> b.page() == a.page()))
          .noneMatch(b -> a.from() < b.from() && b.from() < a.to() && a.to() < b.to());
    }
    BookEmbedding back = BookEmbedding.parse(book.code());
    assertThat(back.arcs()).isEqualTo(book.arcs());
    assertThat(back.nodes()).isEqualTo(graph.nodes());
    return book;
  }

  @Test
  void randomGraphsKeepThePapersBound() {
    Random random = new Random(5);
    for (int round = 0; round < 400; round++) {
      int nodes = 1 + random.nextInt(24);
      Dag graph = random(random, nodes, random.nextInt(4 * nodes), round % 2 == 0 ? 3 : nodes);
      Core core = Core.of(graph);
      long bound = round % 2 == 0 ? core.sharedCycles() + 1 : core.pageBound();
      assertThat((long) checked(graph).pages()).as("%s", graph.arcs()).isLessThanOrEqualTo(bound);
    }
  }

  @Test
  void treesOfAnyDepthTakeOnePage() {
    Random random = new Random(6);
    List<Dag.Arc> arcs = new ArrayList<>();
    for (int node = 1; node < 50_000; node++) {
      int parent = node < 20_000 ? node - 1 : random.nextInt(node);
      arcs.add(
          random.nextBoolean() ? new Dag.Arc(parent, node, null) : new Dag.Arc(node, parent, null));
    }
    assertThat(BookEmbedding.parse(BookEmbedding.of(dag(50_000, arcs)).code()).pages())
        .isEqualTo(1);
  }

  /** The graph of docs/reeb.md, which no two pages hold: see bench/page_bound.py. */
  @Test
  void diamondsOnDiamondsExceedThePapersBound() {
    List<Dag.Arc> arcs = new ArrayList<>();
    for (int diamond = 0; diamond < 14; diamond++) {
      int source = 3 * diamond + 1;
      for (int side : new int[] {diamond / 2, source + 1}) {
        arcs.add(new Dag.Arc(source, side, null));
        arcs.add(new Dag.Arc(side, source + 2, null));
      }
    }
    Dag cactus = dag(43, arcs);
    assertThat(Core.of(cactus).pageBound()).isEqualTo(2);
    assertThat(checked(cactus).pages()).isEqualTo(3);
  }

  @Test
  void theCoreOfASubdividedK4WithALeafAndADoubleArcIsK4() {
    String code = "(1,2)_1 (1,3)_1 (1,5)_1 (2,3)_1 (2,3)_1 (2,5)_2 (3,4)_1 (4,5)_1 (5,6)_1";
    Core core = Core.of(BookEmbedding.parse(code).graph());
    assertThat(core.nodes()).containsExactly(0, 1, 2, 4);
    assertThat(core.arcs()).hasSize(6);
    assertThat(core.sharedCycles()).isEqualTo(4);
    assertThat(core.pageBound()).isEqualTo(10);
  }

  @Test
  void theDiagramIsThatOfTheBookBuiltInSpace() {
    Random random = new Random(7);
    int chiral = 0;
    for (int round = 0; round < 250; round++) {
      List<Integer> pages = new ArrayList<>(IntStream.rangeClosed(1, 12).boxed().toList());
      Collections.shuffle(pages, random);
      List<Arc> arcs = new ArrayList<>();
      // A cycle through all the nodes with some chords, since a bridge makes Yamada vanish.
      List<Integer> tour = new ArrayList<>(IntStream.rangeClosed(1, 8).boxed().toList());
      Collections.shuffle(tour, random);
      for (int i = 0; i < 10; i++) {
        int one = tour.get(i % 8);
        int other = tour.get(i < 8 ? (i + 1) % 8 : i - 4);
        arcs.add(new Arc(Math.min(one, other), Math.max(one, other), pages.get(i), null));
      }
      BookEmbedding book = new BookEmbedding(IntStream.range(0, 8).toArray(), arcs);
      Diagram diagram = book.diagram();
      assertThat(Yamada.of(diagram)).isEqualTo(Yamada.of(inSpace(book, random)));
      chiral += Yamada.of(diagram).equals(Yamada.of(diagram.mirror())) ? 0 : 1;
    }
    assertThat(chiral).isGreaterThan(5);
  }

  private static Diagram inSpace(BookEmbedding book, Random random) {
    SpatialGraph space = new SpatialGraph(String::valueOf);
    IntStream.range(0, book.nodes()).forEach(node -> space.addPoint(node + 1, 0, 0));
    for (Arc arc : book.arcs()) {
      double angle = 2 * Math.PI * (arc.page() + 0.1) / (book.pages() + 1);
      double radius = 1 + random.nextDouble();
      int apex =
          space.addPoint(
              (arc.from() + arc.to()) / 2.0, radius * Math.cos(angle), radius * Math.sin(angle));
      space.addSegment(arc.from() - 1, apex);
      space.addSegment(apex, arc.to() - 1);
    }
    return space.diagram();
  }

  @Test
  void aDirectedCycleIsRefusedAndNamed() {
    List<Dag.Arc> arcs =
        List.of(
            new Dag.Arc(1, 0, null),
            new Dag.Arc(1, 2, null),
            new Dag.Arc(2, 3, null),
            new Dag.Arc(3, 1, null));
    assertThatThrownBy(() -> new Dag(List.of("a", "b", "c", "d"), arcs))
        .hasMessageContaining("directed cycle, 'b' -> 'c' -> 'd' -> 'b';");
  }

  @Test
  void aCodeThatIsNoBookIsRefused() {
    assertThatThrownBy(() -> BookEmbedding.parse("(1,3)_1 (2,4)_1"))
        .hasMessageContaining("(2,4)_1 crosses (1,3)_1");
    assertThatThrownBy(() -> BookEmbedding.parse("(2,1)_1")).hasMessageContaining("lesser node");
    assertThatThrownBy(() -> BookEmbedding.parse("(1,3)_1")).hasMessageContaining("2 is due");
    assertThatThrownBy(() -> BookEmbedding.parse("(1,2)_1 (2")).hasMessageContaining("'(2'");
  }
}
