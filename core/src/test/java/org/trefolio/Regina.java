package org.trefolio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Asks Regina, as Debian installs it. A test that needs it is skipped where it is absent. */
public final class Regina {
  private static final String PYTHON = "/usr/bin/python3";
  private static final int ABSENT = 77;
  private static final String SCRIPT =
      """
      import sys
      try:
          from regina import *
      except ImportError:
          sys.exit(%d)
      from_pd = lambda code: Link.fromPD(code.replace(';', ','))
      for line in open(sys.argv[1]).read().splitlines():
          print(%s)
      """;

  private Regina() {}

  /**
   * The value of a Python expression in {@code line}, for each line. {@code from_pd} reads our PD.
   */
  public static List<String> ask(String expression, List<String> texts)
      throws IOException, InterruptedException {
    assumeTrue(Files.isExecutable(Path.of(PYTHON)), "Regina needs " + PYTHON);
    Path input = Files.write(Files.createTempFile("regina", ".txt"), texts);
    try {
      Process python =
          new ProcessBuilder(PYTHON, "-c", SCRIPT.formatted(ABSENT, expression), input.toString())
              .redirectErrorStream(true)
              .start();
      String output = new String(python.getInputStream().readAllBytes(), UTF_8);
      assumeTrue(python.waitFor() != ABSENT, "Regina is not installed");
      assertEquals(0, python.exitValue(), output.substring(Math.max(0, output.length() - 500)));
      return output.lines().toList();
    } finally {
      Files.delete(input);
    }
  }
}
