package org.trefolio.app.web;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;

/** The style sheets, scripts and images that are bundled beside these classes. */
final class Assets {
  private static final String CSS = "text/css; charset=utf-8";
  private static final String SCRIPT = "text/javascript; charset=utf-8";
  private static final Map<String, String> TYPES =
      Map.of(
          "atlas.css", CSS,
          "figures.css", CSS,
          "atlas.js", SCRIPT,
          "book.js", SCRIPT,
          "proof.js", SCRIPT,
          "icon.svg", "image/svg+xml",
          "too-large.svg", "image/svg+xml");

  private Assets() {}

  static void serve(Context request) throws IOException {
    String file = request.pathParam("file");
    String type = TYPES.get(file);
    if (type == null) {
      throw Refusal.notFound("the atlas has no such file");
    }
    try (InputStream bytes = Objects.requireNonNull(Assets.class.getResourceAsStream(file))) {
      request.header("Cache-Control", "max-age=600").contentType(type).result(bytes.readAllBytes());
    }
  }
}
