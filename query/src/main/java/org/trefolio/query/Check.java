package org.trefolio.query;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.exceptions.value.ValueException;
import org.trefolio.InvalidInputException;
import org.trefolio.book.ThreePageWord;
import org.trefolio.crossing.Planarization;
import org.trefolio.diagram.Key;
import org.trefolio.graph.CanonicalLabelling;
import org.trefolio.graph.Graph6;
import org.trefolio.reeb.BookEmbedding;
import org.trefolio.schema.AbstractGraphs;
import org.trefolio.schema.Catalogue;
import org.trefolio.schema.CatalogueException;
import org.trefolio.schema.ClassNames;
import org.trefolio.schema.Diagrams;
import org.trefolio.schema.Form;
import org.trefolio.schema.Planarizations;
import org.trefolio.schema.ShortWords;
import org.trefolio.schema.Source;
import org.trefolio.schema.Traits;

/**
 * Recomputes all that a catalogue derives from its keys, and reports whatever differs. It confirms
 * that the forms of a class share their invariants, but does not search for their moves again.
 */
public final class Check {
  /** Something wrong with the node that has this id. */
  public record Problem(String id, String problem) {}

  private static final String SOURCES = "s, [(s)-[:ENCODES]->(d) | d.id] AS diagrams";
  private static final String GRAPHS =
      "g, COLLECT { MATCH (g)<-[:GIVES]-()-[:ENCODES]->(d) RETURN DISTINCT d.id } AS drawings";
  private static final String DIAGRAMS =
      """
      d, EXISTS { (d)<-[:ENCODES]-() } AS encoded,
      [(d)-[:DEPICTS]->(c) | c {.id, .isotopy, .fingerprint}] AS classes
      """;
  private static final String CLASSES =
      """
      c, c:Incomplete AS incomplete,
      [(c)-[:EMBEDS]->(g) | g.id] AS graphs,
      [(c)-[:TAKES]->(r) | r.hash] AS reorientations,
      [(c)<-[:FORM_OF]-(f) | f {.id, .key}] AS forms,
      [(c)-[:CONTAINS]->(k) | k.fingerprint] AS contains,
      [(c)-[:MIRROR_OF]-(m) | m {.id, .fingerprint}] AS mirrors,
      [(c)-[:UNRESOLVED_WITH]-(u) | u.fingerprint] AS unresolved,
      COLLECT { MATCH (c)<-[:DEPICTS]-()<-[:ENCODES]-(s) WHERE s.name IS NOT NULL
        RETURN DISTINCT s.name } AS names
      """;

  /** The properties of a class that do not follow from its least form. */
  private static final Set<String> LEARNED = Set.of("chiral", "anchors", "givenWords");

  private final Catalogue catalogue;
  private final Consumer<Problem> report;
  private final LongConsumer progress;
  private final ForkJoinPool pool;
  private long nodes;

  private Check(
      Catalogue catalogue, ForkJoinPool pool, Consumer<Problem> report, LongConsumer progress) {
    this.catalogue = catalogue;
    this.pool = pool;
    this.report = report;
    this.progress = progress;
  }

  /**
   * Checks every node, and returns how many there were.
   *
   * @param progress is told now and then how many have been checked
   */
  public static long run(
      Catalogue catalogue, int threads, Consumer<Problem> report, LongConsumer progress) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      Check check = new Check(catalogue, pool, report, progress);
      check.each("s", "Source", SOURCES, Check::source);
      check.each("d", "Diagram", DIAGRAMS, check::diagram);
      check.each("c", "KnottedGraph", CLASSES, Check::knottedGraph);
      check.each("g", "AbstractGraph", GRAPHS, Check::abstractGraph);
      check.strays();
      return check.nodes;
    } finally {
      pool.shutdownNow();
    }
  }

  private void each(
      String variable, String label, String columns, Function<Record, List<String>> test) {
    Pages.of(
        catalogue,
        variable,
        label,
        columns,
        page -> {
          pool.submit(() -> page.parallelStream().map(row -> attempt(row, variable, test)).toList())
              .join()
              .forEach(problems -> problems.forEach(report));
          nodes += page.size();
          progress.accept(nodes);
        });
  }

  private static List<Problem> attempt(
      Record row, String variable, Function<Record, List<String>> test) {
    String id = row.get(variable).get("id").asString();
    try {
      return test.apply(row).stream().map(problem -> new Problem(id, problem)).toList();
    } catch (InvalidInputException | ValueException e) {
      return List.of(new Problem(id, "a property cannot be read: " + e.getMessage()));
    }
  }

  /** Nodes that the walks by id cannot reach. */
  private void strays() {
    String query =
        """
        MATCH (n:Source|Diagram|KnottedGraph|AbstractGraph|Form)
        WHERE NOT coalesce(n.id > '', false) OR (n:Form AND COUNT { (n)-[:FORM_OF]->() } <> 1)
        RETURN elementId(n), labels(n)[0] LIMIT 1000
        """;
    for (Record row : catalogue.query(query, Map.of())) {
      String problem = "this " + row.get(1).asString() + " has lost its id or its class";
      report.accept(new Problem(row.get(0).asString(), problem));
    }
  }

  private static List<String> source(Record row) {
    List<String> diagrams = ClassEntry.texts(row.get("diagrams"));
    if (diagrams.size() != 1) {
      return List.of("the source encodes " + diagrams.size() + " diagrams");
    }
    try {
      Source source = Source.from(row.get("s").asNode());
      List<String> problems = differences(row.get("s"), source.properties(diagrams.get(0)));
      if (BookEmbedding.recognises(source.text())) {
        String id = Key.of(BookEmbedding.parse(source.text()).diagram()).id();
        expect(id.equals(diagrams.get(0)), "the book is not that of its diagram", problems);
      }
      return problems;
    } catch (CatalogueException e) {
      return List.of("the columns are not JSON");
    }
  }

  private List<String> diagram(Record row) {
    Key key = Key.parse(row.get("d").get("key").asString());
    List<String> problems = differences(row.get("d"), Diagrams.properties(key));
    List<Value> classes = row.get("classes").asList(value -> value);
    long kinds = classes.stream().map(depicted -> depicted.get("isotopy")).distinct().count();
    expect(row.get("encoded").asBoolean(), "the diagram has no source", problems);
    expect(kinds > 0 && kinds == classes.size(), "the diagram needs one class a kind", problems);
    for (Value depicted : classes) {
      Form form = Form.of(key.diagram(), !Form.Kind.named(text(depicted, "isotopy")).serves(false));
      expect(belongs(form, depicted), "the diagram is not of " + text(depicted, "id"), problems);
    }
    return problems;
  }

  /** A later version may simplify to a form that was never stored; then the invariants judge. */
  private boolean belongs(Form form, Value depicted) {
    return form.id().equals(text(depicted, "id"))
        || new Classes(catalogue)
            .withId(form.id())
            .map(entry -> entry.id().equals(text(depicted, "id")))
            .orElseGet(() -> new Traits(form).fingerprint().equals(text(depicted, "fingerprint")));
  }

  private static List<String> knottedGraph(Record row) {
    Value node = row.get("c");
    Key key = Key.parse(text(node, "key"));
    boolean rigid = !Form.Kind.named(text(node, "isotopy")).serves(false);
    Form least = new Form(key, Form.Kind.of(key.diagram(), rigid));
    Traits traits = new Traits(least);
    Map<String, Object> expected = traits.properties();
    expected.putAll(
        ClassNames.properties(least.id(), traits.crossings(), ClassEntry.texts(row.get("names"))));
    List<String> words = new ArrayList<>(ClassEntry.texts(node.get("givenWords")));
    boolean wordsFit = words.stream().allMatch(word -> spells(word, least, traits));
    words.add(traits.shortWord());
    expected.putAll(ShortWords.properties(words));
    List<String> problems = differences(node, expected);
    expect(wordsFit, "a word in givenWords has other invariants", problems);
    List<String> graphs = traits.graph().map(CanonicalLabelling::id).stream().toList();
    expect(ClassEntry.texts(row.get("graphs")).equals(graphs), "EMBEDS is wrong", problems);
    Set<Long> reorientations = new HashSet<>(row.get("reorientations").asList(Value::asLong));
    expect(reorientations.equals(Set.copyOf(traits.reorientations())), "TAKES is wrong", problems);
    forms(row, least, traits, problems);
    lookAlikes(row, traits, problems);
    return problems;
  }

  private static boolean spells(String word, Form least, Traits traits) {
    Form form = Form.of(ThreePageWord.parse(word).diagram(), least.rigid());
    return new Traits(form).fingerprint().equals(traits.fingerprint());
  }

  private static void forms(Record row, Form least, Traits traits, List<String> problems) {
    Set<Form> constituents = new HashSet<>(traits.constituents());
    for (Value stored : row.get("forms").values()) {
      Form form = new Form(Key.parse(text(stored, "key")), least.kind());
      Traits own = new Traits(form);
      expect(
          form.id().equals(text(stored, "id"))
              && form.compareTo(least) > 0
              && own.fingerprint().equals(traits.fingerprint()),
          "the form " + text(stored, "id") + " does not belong",
          problems);
      constituents.addAll(own.constituents());
    }
    Set<String> expected = new HashSet<>();
    constituents.forEach(part -> expected.add(new Traits(part).fingerprint()));
    Set<String> stored = Set.copyOf(ClassEntry.texts(row.get("contains")));
    expect(expected.equals(stored), "CONTAINS does not lead to the constituents", problems);
  }

  private static void lookAlikes(Record row, Traits traits, List<String> problems) {
    Value node = row.get("c");
    List<Value> mirrors = row.get("mirrors").asList(value -> value);
    boolean achiral = mirrors.stream().anyMatch(m -> text(m, "id").equals(text(node, "id")));
    expect(
        mirrors.stream().allMatch(m -> text(m, "fingerprint").equals(traits.mirrorFingerprint()))
            && mirrors.stream().distinct().count() <= 1,
        "MIRROR_OF leads to a class that is not the mirror image",
        problems);
    expect(
        ClassEntry.texts(row.get("unresolved")).stream().allMatch(traits.fingerprint()::equals),
        "UNRESOLVED_WITH leads to a class with other invariants",
        problems);
    boolean open = !achiral && traits.fingerprint().equals(traits.mirrorFingerprint());
    Object chiral = node.get("chiral").asObject();
    expect(open ? chiral == null : Objects.equals(chiral, !achiral), "chiral is wrong", problems);
    boolean incomplete = open || !node.get("notComputed").isNull();
    expect(row.get("incomplete").asBoolean() == incomplete, ":Incomplete is wrong", problems);
  }

  private static List<String> abstractGraph(Record row) {
    CanonicalLabelling labelling = CanonicalLabelling.of(Graph6.read(text(row.get("g"), "code")));
    List<String> drawings = ClassEntry.texts(row.get("drawings"));
    if (drawings.isEmpty()) {
      return differences(row.get("g"), AbstractGraphs.properties(labelling));
    }
    Planarization drawn = Planarization.of(labelling.graph());
    List<String> problems = differences(row.get("g"), Planarizations.properties(drawn));
    boolean own = drawings.equals(List.of(Key.of(drawn.diagram()).id()));
    expect(own, "a source that gives the graph does not encode its drawing", problems);
    return problems;
  }

  private static List<String> differences(Value node, Map<String, Object> expected) {
    Map<String, Object> stored = node.asMap();
    Set<String> names = new TreeSet<>(stored.keySet());
    names.removeAll(LEARNED);
    names.addAll(expected.keySet());
    List<String> problems = new ArrayList<>();
    for (String name : names) {
      if (!Objects.equals(stored.get(name), expected.get(name))) {
        problems.add(
            "%s is %s, but should be %s"
                .formatted(name, shown(stored.get(name)), shown(expected.get(name))));
      }
    }
    return problems;
  }

  private static String shown(@Nullable Object value) {
    return value == null ? "absent" : InvalidInputException.quote(value.toString());
  }

  private static String text(Value map, String key) {
    return map.get(key).asString();
  }

  private static void expect(boolean holds, String otherwise, List<String> problems) {
    if (!holds) {
      problems.add(otherwise);
    }
  }
}
