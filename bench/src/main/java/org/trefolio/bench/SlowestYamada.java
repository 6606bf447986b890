package org.trefolio.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.trefolio.diagram.Diagram;
import org.trefolio.invariant.Yamada;
import org.trefolio.notation.Notations;

/**
 * Prints the code in a file whose Yamada polynomial takes longest, for {@link Kernels} to measure.
 * A code counts with its best time of a few, so that a pause of the machine does not choose it.
 */
public final class SlowestYamada {
  private static final int TRIES = 4;

  private SlowestYamada() {}

  public static void main(String[] args) throws IOException {
    List<String> codes = Files.readAllLines(Path.of(args[0]));
    codes.stream().limit(5000).forEach(code -> time(Notations.parse(code)));
    String slowest = "";
    long longest = 0;
    for (String code : codes) {
      Diagram diagram = Notations.parse(code);
      long best = Long.MAX_VALUE;
      for (int i = 0; i < TRIES && best > longest; i++) {
        best = Math.min(best, time(diagram));
      }
      if (best > longest) {
        longest = best;
        slowest = code;
      }
    }
    System.out.println(slowest);
  }

  private static long time(Diagram diagram) {
    long start = System.nanoTime();
    boolean computed = Yamada.of(diagram).isPresent();
    return computed ? System.nanoTime() - start : Long.MAX_VALUE;
  }
}
