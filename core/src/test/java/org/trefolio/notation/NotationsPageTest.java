package org.trefolio.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.trefolio.diagram.Diagram;
import org.trefolio.invariant.Yamada;

class NotationsPageTest {
  @Test
  void thePageShowsTheRightHandedTrefoilInEveryNotation() throws IOException {
    Path root = Path.of(System.getProperty("trefolio.root", ".."));
    String page = Files.readString(root.resolve("docs/notations.md"));
    Diagram trefoil = Notations.parse("1 2+ 3 1+ 2 3+");
    for (Notation notation : Notations.all()) {
      assertThat(page).contains("| `" + notation.id() + "` |");
      if (notation.writes()
          && !(notation instanceof SpaceNotation || notation instanceof SketchNotation)) {
        Matcher row = Pattern.compile("\\| `" + notation.id() + "` \\| `([^`]+)`").matcher(page);
        assertThat(row.find()).as(notation.id()).isTrue();
        assertThat(Yamada.of(notation.read(row.group(1)).diagram()))
            .as(notation.id())
            .isEqualTo(Yamada.of(trefoil));
      }
    }
  }
}
