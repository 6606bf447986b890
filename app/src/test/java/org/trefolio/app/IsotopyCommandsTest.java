package org.trefolio.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IsotopyCommandsTest {
  private static final String TREFOIL = "1 2+ 3 1+ 2 3+";
  private static final String KINKED = "1 2+ 3 1+ 2 3+ 4 4-";

  @TempDir Path folder;

  @Test
  void simplifyGivesADiagramThatCompareAccepts() {
    Run run = Run.of("simplify", KINKED, "--json");
    assertThat(run.row().path("crossings").asInt()).isEqualTo(3);
    assertThat(run.row().path("moves").asInt()).isEqualTo(1);
    assertThat(Run.of("compare", run.row().path("pd").asText(), TREFOIL).out())
        .startsWith("same: they are one diagram");
  }

  @Test
  void aDifferenceComesWithItsWitnessAndNoProof() {
    Path proof = folder.resolve("proof.json");
    Run run = Run.of("compare", TREFOIL, "1 2- 3 1- 2 3-", "--json", "--proof", proof.toString());
    assertThat(run.row().path("verdict").asText()).isEqualTo("different");
    assertThat(run.row().at("/witness/a").asText()).isEqualTo("t + t^3 - t^4");
    assertThat(proof).doesNotExist();
  }

  @Test
  void aProofVerifiesUntilItIsTamperedWith() throws IOException {
    Path proof = folder.resolve("proof.json");
    Run.of("compare", KINKED, TREFOIL, "--proof", proof.toString());
    String text = Files.readString(proof);
    Files.writeString(proof, text.replace("\n", "\r\n"), StandardCharsets.UTF_16);
    assertThat(Run.of("verify", proof.toString(), "--json").column("valid"))
        .containsExactly("true");

    Run tampered =
        Run.withInput(text.replace("\"length\":1", "\"length\":0"), "verify", "-", "--json");
    assertThat(tampered.column("valid")).containsExactly("false");
    assertThat(tampered.status()).isEqualTo(1);
  }

  @Test
  void wrongCallsSayWhatIsWrong() throws IOException {
    Path two = Files.writeString(folder.resolve("two.txt"), TREFOIL + "\n" + KINKED + "\n");
    assertThat(Run.of("compare", two.toString(), TREFOIL).err()).contains("several codes");
    assertThat(Run.of("compare", "1 2+ 1+ 2", TREFOIL).status()).isEqualTo(1);
    assertThat(Run.of("verify", folder.resolve("none.json").toString()).status()).isEqualTo(2);
  }
}
