package org.trefolio.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class NotationCommandsTest {
  private static String key(String... args) {
    List<String> call = new ArrayList<>(List.of("convert", "--to", "key"));
    call.addAll(List.of(args));
    Run run = Run.of(call.toArray(String[]::new));
    assertThat(run.status()).as(run.err()).isZero();
    return run.out();
  }

  @Test
  void realizeCountsAllEmbeddingsAndListsThemOnRequest() {
    JsonNode first = Run.of("realize", "abcabcdd", "--json").row();
    JsonNode all = Run.of("realize", "abcabcdd", "--json", "--all").row();
    assertThat(first.get("count").asInt()).isEqualTo(4);
    assertThat(first.get("embeddings")).hasSize(1);
    assertThat(all.get("embeddings")).hasSize(4).doesNotHaveDuplicates();
    assertThat(Run.of("realize", "abcabcdd", "--all").out().lines().filter(l -> l.contains("X[")))
        .hasSize(4);
  }

  @Test
  void realizeAnswersEveryLineAndNamesTheConditionThatFails() {
    Run run =
        Run.withInput("1 2 3 4; 1 3; 2 4\n1 2 1 2\n1 2 1\nabcd;ab;cd\n", "realize", "-", "--json");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.column("realizable")).containsExactly("false", "false", "", "true");
    assertThat(run.rows().get(1).get("condition").asText()).isEqualTo("evenness");
    assertThat(run.rows().get(2).get("error").asText()).contains("only once");
  }

  @Test
  void flagsChooseTheNotationAndTheRotation() {
    assertThat(key("[[1,4,2,5],[3,6,4,1],[5,2,6,3]]", "--clockwise")).isEqualTo(key("4 6 2"));
    assertThat(key("-4 -6 -2")).isNotEqualTo(key("4 6 2"));
    assertThat(key("1 1", "--from", "braid")).isEqualTo(key("O1+U2+; U1+O2+"));
  }

  @Test
  void convertWarnsWhereFactorsLoseTheirHandedness() {
    Run square = Run.of("convert", "BR[3,{1,1,1,-2,-2,-2}]", "--to", "dt");
    assertThat(square.err()).contains("composite");
    assertThat(Run.of("convert", "BR[2,{1,1,1}]", "--to", "dt"))
        .isEqualTo(new Run(0, "4 6 2\n", ""));
    assertThat(Run.of("convert", "4 6 2", "--to", "xyz").status()).isEqualTo(2);
  }
}
