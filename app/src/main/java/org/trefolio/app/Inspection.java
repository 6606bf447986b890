package org.trefolio.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.trefolio.book.ThreePageWord;
import org.trefolio.diagram.Diagram;
import org.trefolio.diagram.Edges;
import org.trefolio.diagram.Embedding;
import org.trefolio.diagram.Key;
import org.trefolio.notation.Reading;

/** The fields of {@code inspect} for one record. Each is computed only when it is asked for. */
final class Inspection {
  enum Field {
    NAME,
    REALIZABLE,
    GENUS,
    ID,
    KEY,
    WORD,
    CROSSINGS,
    VERTICES,
    EDGES,
    COMPONENTS,
    EMBEDDING,
    WARNINGS;

    private final String label = name().toLowerCase(Locale.ROOT);

    @Override
    public String toString() {
      return label;
    }
  }

  private final @Nullable String name;
  private final Diagram diagram;
  private final List<String> warnings;
  private @Nullable Key key;

  Inspection(@Nullable String name, Reading reading) {
    this.name = name;
    diagram = reading.diagram();
    warnings = new ArrayList<>(reading.warnings());
  }

  /** Grows as the fields are computed. */
  List<String> warnings() {
    return warnings;
  }

  @Nullable Object value(Field field) {
    return switch (field) {
      case NAME -> name;
      case REALIZABLE -> true;
      case GENUS -> 0;
      case ID -> key().id();
      case KEY -> key();
      case WORD -> ThreePageWord.canonical(key());
      case CROSSINGS -> diagram.crossings();
      case VERTICES -> Edges.of(diagram).vertices();
      case EDGES -> Edges.of(diagram).count();
      case COMPONENTS -> Edges.of(diagram).components();
      case EMBEDDING -> new Row.Json(Embedding.of(key()).toJson());
      case WARNINGS -> warnings;
    };
  }

  private Key key() {
    if (key == null) {
      key = Key.of(diagram);
    }
    return key;
  }
}
