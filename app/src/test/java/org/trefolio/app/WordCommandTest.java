package org.trefolio.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WordCommandTest {
  private static final String TREFOIL = "1 2+ 3 1+ 2 3+";

  private static String jones(String code) {
    return Run.of("compare", code, "V[1,1]", "--json").row().at("/witness/a").asText();
  }

  @Test
  void eachMethodSpellsTheRightHandedTrefoil() {
    for (String flag : new String[] {"--construction=tree", "--construction=paper", "--shorten"}) {
      String word = Run.of("word", TREFOIL, flag, "--json").row().path("word").asText();
      assertThat(jones(word)).as(flag).isEqualTo("t + t^3 - t^4");
    }
  }

  @Test
  void coordinatesAreThoseOfTheWordThatWasGiven() {
    String obj =
        Run.withInput("nine\ta2 a1 d0 d2 d1 d0 d2 c1 c0\n", "convert", "-", "--to", "obj").out();
    assertThat(obj).startsWith("o nine\nv 1 0 0\n").contains("v 9 0 0").doesNotContain("v 10 0 0");
    assertThat(Run.withInput(obj, "compare", "-", TREFOIL).out()).startsWith("same");
  }
}
