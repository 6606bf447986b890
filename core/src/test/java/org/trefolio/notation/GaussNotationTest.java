package org.trefolio.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trefolio.InvalidInputException;
import org.trefolio.RandomDiagrams;
import org.trefolio.diagram.Diagram;
import org.trefolio.diagram.Key;
import org.trefolio.diagram.NotRealizableException;

class GaussNotationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      value = {
        "1 2+ 3 1+ 2 3+ = X[1,5,2,4];X[3,1,4,6];X[5,3,6,2]",
        "12^+31^+23^+ = X[1,5,2,4];X[3,1,4,6];X[5,3,6,2]",
        "12^{+}; 1^{+}2 = X[2,4,1,3];X[3,1,4,2]",
        "A B; A 1- 2 A; B 1 2- B | A: 1 -2 2; B: -1 3 -3 = V[1,2,3];V[4,5,3];X[1,5,6,7];X[7,6,4,2]",
        "A A = V[1,1]",
        "1 1+; (); A = X[1,1,2,2];V[3,3];V[]"
      })
  void aCodeSpellsTheDiagramOfItsPd(String gauss, String pd) {
    assertThat(Key.of(Notations.parse(gauss))).isEqualTo(Key.of(Notations.parse(pd)));
  }

  @Test
  void theVirtualTrefoilHasGenusOne() {
    assertThatThrownBy(() -> Notations.parse("1 2+ 1+ 2"))
        .isInstanceOfSatisfying(
            NotRealizableException.class, e -> assertThat(e.genus()).isEqualTo(1));
  }

  @Property(tries = 500, seed = "1")
  void anyDiagramSurvivesItsCodes(@ForAll long seed) {
    Diagram diagram = RandomDiagrams.any(new Random(seed), 12);
    for (String id : new String[] {"gauss", "pd", "key"}) {
      String code = Notations.named(id).write(diagram);
      assertThat(Key.of(Notations.parse(code))).as(code).isEqualTo(Key.of(diagram));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      value = {
        "1 2+ 3 1 2 3+ = crossing 1 is passed over twice",
        "1+ 2 1- 2+ = crossing 1 is passed under twice",
        "1 2+ 1+ = crossing 2 is passed only once",
        "A 1 1+ = word 1 has '1' out of place",
        "A B; A B; A B = vertex 'A' must list",
        "A B; A B; A B | A: 1 2 2; B: -1 -2 -3 = vertex 'A' must list",
        "1 ? 1+ = word 1 cannot be read"
      })
  void aMalformedCodeIsRefusedWithItsCause(String code, String cause) {
    assertThatThrownBy(() -> Notations.named("gauss").read(code))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }
}
