package org.trefolio.app;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trefolio.book.ThreePageWord;
import org.trefolio.diagram.Key;
import org.trefolio.ingest.file.InputRecord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "dedupe",
    description = "Group the codes that show the same diagram.",
    footer = "  trefolio dedupe examples/tangled.txt")
final class DedupeCommand extends Subcommand {
  @Mixin private InputOptions inputs = new InputOptions();

  @Override
  void run() throws IOException {
    Map<Key, List<Object>> groups = new LinkedHashMap<>();
    forEach(
        inputs,
        record -> Key.of(record.read().diagram()),
        (record, key) -> groups.computeIfAbsent(key, k -> new ArrayList<>()).add(member(record)));
    groups.forEach(
        (key, members) -> {
          Row row = new Row().put("word", ThreePageWord.canonical(key)).put("members", members);
          terminal().print(render(row));
        });
  }

  private static Object member(InputRecord record) {
    String name = record.name();
    return name == null ? (Object) record.line() : name;
  }
}
