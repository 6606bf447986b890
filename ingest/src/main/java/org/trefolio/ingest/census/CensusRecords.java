package org.trefolio.ingest.census;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.trefolio.census.Census;
import org.trefolio.census.CensusClass;
import org.trefolio.census.Level;
import org.trefolio.diagram.Diagram;
import org.trefolio.diagram.Key;
import org.trefolio.diagram.Shadow;
import org.trefolio.ingest.Submission;
import org.trefolio.notation.Notations;

/** What a census stores: a record with a Gauss code for each name of each class. */
public final class CensusRecords {
  private CensusRecords() {}

  /** A closed curve, as the plane graph that has a vertex of degree 4 at each of its crossings. */
  public static Submission.Encoded of(Shadow curve) {
    Diagram diagram = curve.diagram();
    Key key = Key.of(curve.flat());
    String name = Census.systematicName("curve", diagram.crossings(), key);
    return Submission.of(
        key, name, "census curves", Notations.named("gauss").write(key.diagram()), true);
  }

  /** Aliases are stored too. A shard cannot know them, and shards must add up to the whole. */
  public static List<Submission.Encoded> of(Census census, Level level) {
    List<Submission.Encoded> records = new ArrayList<>();
    String origin = "census " + census.family().name();
    for (CensusClass one :
        Stream.concat(level.classes().stream(), level.aliases().stream()).toList()) {
      String code = Notations.named("gauss").write(one.key().diagram());
      for (String name : one.names()) {
        records.add(Submission.of(one.key(), name, origin, code, census.isRigid()));
      }
    }
    return records;
  }
}
