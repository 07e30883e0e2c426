package proxima.app.bench.report;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import proxima.app.bench.suite.ResultsFile;
import proxima.support.AtomicFile;

/**
 * Writes the report as one HTML file that needs no network. Gson escapes all that could end a
 * script element.
 */
public final class ReportPage {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
  private static final Gson GSON = new Gson();

  private ReportPage() {}

  public static void write(
      Path page,
      Summary summary,
      List<EmbeddingProjection.Point> projection,
      List<ResultsFile> runs)
      throws IOException {
    try (AtomicFile draft = new AtomicFile(page)) {
      try (Writer out = Files.newBufferedWriter(draft.path())) {
        out.write(resource("report.html"));
        out.write("<script>\nconst summary = " + GSON.toJson(summary) + ";\n");
        out.write("const atlas = " + GSON.toJson(projection) + ";\nconst attempts = [\n");
        for (ResultsFile run : runs) {
          run.forEach(row -> out.write(GSON.toJson(row) + ",\n"));
        }
        out.write("];\n</script>\n");
        for (String script : List.of(ECHARTS, "report.js")) {
          out.write("<script>\n" + resource(script) + "\n</script>\n");
        }
      }
      draft.publish();
    }
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(ReportPage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
