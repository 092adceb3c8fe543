package org.cobrapp.lab;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cobrapp.task.InvalidInputException;

/** Writes a study's records in the present format, and reads them in any. */
final class StudyJson {
  static final int FORMAT = 2;

  /** The only suite that has grown since format 1, as it was then. */
  private static final Map<String, List<Integer>> SUITES_OF_FORMAT_1 =
      Map.of("engineering", List.of(1, 2, 3, 4, 5, 6));

  private static final ObjectMapper JSON =
      new ObjectMapper()
          .enable(
              DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
              DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES);

  /** Format 1 kept each new best feasible point. */
  record Improvement(int evaluation, double objective, List<Double> x) {}

  private StudyJson() {}

  static String text(StudyManifest manifest) throws IOException {
    return JSON.writerWithDefaultPrettyPrinter().writeValueAsString(manifest);
  }

  static String text(StoredRun stored) throws IOException {
    return JSON.writeValueAsString(stored);
  }

  /** Reads study.json. A refusal's message follows the folder's name. */
  static StudyManifest manifest(byte[] json) throws IOException {
    try {
      JsonNode tree = JSON.readTree(json);
      int format = tree.path("format").asInt();
      if (format < 1 || format > FORMAT) {
        throw new InvalidInputException(
            "has the format '%s' in its study.json, but this version of cobrapp reads formats 1 to %s"
                .formatted(tree.path("format").asText(), FORMAT));
      }
      if (format == 1) {
        ((ObjectNode) tree)
            .put("perVariable", false)
            .put("outputs", OutputNoise.NONE.toString())
            .set("suites", JSON.valueToTree(SUITES_OF_FORMAT_1));
      }
      return JSON.treeToValue(tree, StudyManifest.class);
    } catch (JacksonException e) {
      throw new InvalidInputException("has a damaged study.json; restore it", e);
    }
  }

  /** Reads a run; nothing if it is damaged. */
  static Optional<StoredRun> run(byte[] json) throws IOException {
    try {
      JsonNode tree = JSON.readTree(json);
      if (tree.path("improvements").isArray()) {
        migrate((ObjectNode) tree);
      }
      return tree.isObject()
          ? Optional.of(JSON.treeToValue(tree, StoredRun.class))
          : Optional.empty();
    } catch (JacksonException e) {
      return Optional.empty();
    }
  }

  /** Runs of format 1 are of revision 1, and deliver each improvement until the next. */
  private static void migrate(ObjectNode run) throws IOException {
    Improvement[] found = JSON.treeToValue(run.remove("improvements"), Improvement[].class);
    List<StoredRun.Design> designs = new ArrayList<>();
    for (int k = 0; k < found.length; k++) {
      int last =
          k + 1 < found.length ? found[k + 1].evaluation() - 1 : run.path("evaluations").asInt();
      designs.add(
          new StoredRun.Design(
              found[k].evaluation(), last, List.of(found[k].objective()), found[k].x()));
    }
    run.put("revision", 1).set("designs", JSON.valueToTree(designs));
  }
}
