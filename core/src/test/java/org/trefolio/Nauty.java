package org.trefolio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Asks nauty, as Debian installs it. A test that needs it is skipped where it is absent. */
public final class Nauty {
  private Nauty() {}

  /** The lines that a pipeline such as {@code nauty-geng -q 5 | nauty-planarg -q} prints. */
  public static List<String> lines(String pipeline) throws IOException, InterruptedException {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/nauty-geng")), "nauty is not installed");
    Process shell = new ProcessBuilder("sh", "-c", pipeline).redirectErrorStream(true).start();
    String output = new String(shell.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, shell.waitFor(), pipeline);
    return output.lines().toList();
  }
}
