package org.trefolio.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trefolio.RandomDiagrams;
import org.trefolio.notation.Notations;

class CommandLineTest {
  private static final String TREFOIL = "1 2+ 3 1+ 2 3+";
  private static final String TREFOIL_PD = "X[1,5,2,4];X[3,1,4,6];X[5,3,6,2]";

  @Test
  void inspectGivesOnlyTheFieldsAskedFor() {
    Run run = Run.of("inspect", TREFOIL, "--json", "--fields", "crossings,components");
    assertThat(run.out()).isEqualTo("{\"crossings\":3,\"components\":1}\n");
    assertThat(run.status()).isZero();
  }

  @Test
  void aBadRecordIsRefusedInItsPlaceAndTheRestGoOn() {
    Run run = Run.withInput(TREFOIL + "\n1 2+ 1+ 2\nX[1,2\n" + TREFOIL, "inspect", "-", "--json");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.column("line")).containsExactly("", "2", "3", "");
    assertThat(run.column("genus")).containsExactly("0", "1", "", "0");
  }

  @Test
  void resultsKeepTheInputOrderOnManyThreads() {
    List<Integer> sizes = IntStream.range(0, 2000).mapToObj(i -> 2 + i * 37 % 60).toList();
    String input =
        sizes.stream()
            .map(size -> Notations.named("pd").write(RandomDiagrams.torus(size)))
            .collect(Collectors.joining("\n"));
    Run run = Run.withInput(input, "inspect", "-", "--json", "--fields=crossings", "--threads=7");
    assertThat(run.column("crossings")).isEqualTo(sizes.stream().map(String::valueOf).toList());
  }

  @Test
  void whatConvertWritesReadsBackWithItsName() {
    String words = Run.withInput("clover\t" + TREFOIL, "convert", "-", "--to", "word").out();
    Run run = Run.withInput(words + "pd\t" + TREFOIL_PD, "dedupe", "-", "--json");
    assertThat(run.rows()).hasSize(1);
    assertThat(run.row().get("members")).hasToString("[\"clover\",\"pd\"]");
  }

  @Test
  void aNameCannotSteerTheTerminal() {
    Run run = Run.withInput("a\u001b[2Jb\t" + TREFOIL, "inspect", "-", "--fields", "name");
    assertThat(run.out()).doesNotContain("\u001b").contains("[2Jb");
  }

  @Test
  void aWrongCallOrAMissingFileGivesOneLineAndStatusTwo() {
    for (Run run :
        List.of(
            Run.of("inspect", "missing.tsv"),
            Run.of("inspekt"),
            Run.of("inspect", TREFOIL, "--threads", "0"),
            Run.of("inspect", TREFOIL, "--fields", "colour"),
            Run.of("convert", TREFOIL, "--to", "morse"))) {
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.out()).isEmpty();
      assertThat(run.err()).hasLineCount(1).doesNotContain("Exception");
    }
  }

  @Test
  void everyCommandHasHelpWithAnExample() {
    for (String command : Main.commandLine("").getSubcommands().keySet()) {
      assertThat(Main.commandLine(command).getSubcommands()).containsOnlyKeys(command);
      assertThat(Run.of(command, "--help").out()).contains("Example:", "--json", "--threads");
    }
  }
}
