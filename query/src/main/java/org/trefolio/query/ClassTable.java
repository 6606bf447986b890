package org.trefolio.query;

import java.util.List;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.trefolio.notation.Notations;

/** Classes as rows of CSV, which a spreadsheet opens as text and {@code import} reads back. */
public final class ClassTable {
  public static final String HEADER =
      "name,pd,class,isotopy,names,graph,crossings,components,prime,chiral,"
          + "yamada,jones,homfly,alexander,determinant,word,letters,shortWord";

  private ClassTable() {}

  /** One row, without its line end. */
  public static String row(ClassEntry entry) {
    return CSVFormat.RFC4180.format(
        text(entry.names().isEmpty() ? "" : entry.names().get(0)),
        Notations.named("pd").write(entry.key().diagram()),
        entry.id(),
        entry.isotopy(),
        text(String.join("; ", entry.names())),
        text(Objects.toString(entry.graph(), "")),
        entry.crossings(),
        entry.components(),
        entry.prime(),
        entry.chiral(),
        polynomial(entry.yamada()),
        polynomials(entry.jones()),
        polynomials(entry.homfly()),
        polynomials(entry.alexander()),
        entry.determinant(),
        entry.word(),
        entry.letters(),
        entry.shortWord());
  }

  /** An apostrophe keeps a spreadsheet from running a name as a formula. */
  private static String text(String cell) {
    return cell.matches("(?s)(\\s*[=+\\-@]|[\\t\\r]).*") ? "'" + cell : cell;
  }

  private static String polynomials(List<String> values) {
    return polynomial(String.join("; ", values));
  }

  /** A space does the same for a leading minus, and programs can still read the polynomial. */
  private static String polynomial(@Nullable String value) {
    return value == null ? "" : value.startsWith("-") ? " " + value : value;
  }
}
