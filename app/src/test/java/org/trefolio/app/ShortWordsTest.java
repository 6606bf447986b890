package org.trefolio.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ShortWordsTest extends WithCatalogue {
  /** The (2,11) torus knot, which is too large to be searched for a word when it is stored. */
  private static final String TORUS = "12 14 16 18 20 22 2 4 6 8 10";

  private int letters(String name) {
    return run("", "lookup", name).row().path("letters").asInt();
  }

  @Test
  void findFiltersAndSortsByTheShortestKnownWord() {
    store("trefoil\t" + TREFOIL, "torus\t" + TORUS, "rings\tV[1,1];V[2,2];V[3,3];V[4,4];V[5,5]");
    assertThat(letters("trefoil")).isEqualTo(8);
    assertThat(run("", "find", "--letters", "8..", "--sort", "letters").column("crossings"))
        .containsExactly("0", "3", "0", "11");
    assertThat(run("", "find", "--letters", "9..10").rows())
        .singleElement()
        .satisfies(row -> assertThat(row.path("names")).hasToString("[\"rings\"]"));
  }

  @Test
  void anImportedWordIsKeptInWhateverOrderItComes() {
    String shortened = Run.of("word", TORUS, "--shorten", "--json").row().path("word").asText();
    int length = shortened.split(" ", -1).length;
    store("torus\t" + TORUS);
    assertThat(letters("torus")).isGreaterThan(length);
    store("short\t" + shortened);
    assertThat(letters("torus")).isEqualTo(length);
    assertSound();
    String export = export();

    empty();
    store("short\t" + shortened);
    store("torus\t" + TORUS);
    assertThat(export()).isEqualTo(export);

    cypher(
        "MATCH (c:KnottedGraph) SET c.givenWords = ['a0 c0'], c.shortWord = 'a0 c0', c.letters = 2");
    assertThat(run("", "check").out()).contains("givenWords has other invariants");
  }
}
