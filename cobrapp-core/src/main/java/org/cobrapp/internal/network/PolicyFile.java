package org.cobrapp.internal.network;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.zip.CRC32;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.task.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The content of a policy file, which is UTF-8 text:
 *
 * <pre>
 * cobrapp-policy 1
 * algorithm ID
 * pool MODEL...
 * note KEY TEXT               any number
 * layer model|run|head ROWS   any number, each followed by its rows: a bias, then the weights
 * crc32 HEX                   of the lines above, each ended by a line feed
 * </pre>
 *
 * @param notes how the policy was trained
 */
public record PolicyFile(
    String algorithm, List<String> pool, Map<String, String> notes, QNetwork network) {
  private static final String MAGIC = "cobrapp-policy";
  private static final String VERSION = "1";
  private static final String CHECKSUM = "crc32 ";
  private static final List<String> PARTS = List.of("model", "run", "head");

  /** Returns the file's text. Weights are written as floats, in which they were trained. */
  public String text() {
    return String.join("\n", lines()) + "\n" + CHECKSUM + checksum() + "\n";
  }

  public String checksum() {
    return checksum(lines());
  }

  private List<String> lines() {
    List<String> lines =
        new ArrayList<>(
            List.of(
                MAGIC + " " + VERSION, "algorithm " + algorithm, "pool " + String.join(" ", pool)));
    notes.forEach(
        (key, text) -> lines.add(("note " + key + " " + text.replaceAll("\\R", " ")).strip()));
    List<List<NetworkLayer>> parts =
        List.of(network.modelLayers(), network.runLayers(), network.headLayers());
    for (int part = 0; part < parts.size(); part++) {
      for (NetworkLayer layer : parts.get(part)) {
        lines.add("layer " + PARTS.get(part) + " " + layer.outputs());
        for (int row = 0; row < layer.outputs(); row++) {
          lines.add(
              DoubleStream.concat(
                      DoubleStream.of(layer.biases()[row]), Arrays.stream(layer.weights()[row]))
                  .mapToObj(value -> Float.toString((float) value))
                  .collect(Collectors.joining(" ")));
        }
      }
    }
    return lines;
  }

  /**
   * Reads a file's text, whatever its line ends and with or without a byte-order mark.
   *
   * @throws InvalidInputException with what is wrong, as a predicate to "the file"
   */
  public static PolicyFile parse(String text) {
    List<String> lines =
        text.replace("\uFEFF", "")
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .toList();
    if (lines.isEmpty() || !lines.get(0).startsWith(MAGIC + " ")) {
      throw new InvalidInputException(
          "is not a policy: it should be UTF-8 text that begins with '" + MAGIC + "'");
    }
    String version = field(lines.get(0), MAGIC);
    if (!version.equals(VERSION)) {
      throw new InvalidInputException(
          "has format %s, but this version of cobrapp reads format %s; upgrade it"
              .formatted(version, VERSION));
    }
    List<String> body = lines.subList(0, lines.size() - 1);
    if (!(CHECKSUM + checksum(body)).equals(lines.get(body.size()))) {
      throw new InvalidInputException(
          "is damaged: it is cut short or was changed, as its checksum does not match; copy or train it again");
    }
    try {
      return parseBody(new ArrayDeque<>(body.subList(1, body.size())));
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException("is damaged: " + e.getMessage(), e);
    }
  }

  private static PolicyFile parseBody(Deque<String> lines) {
    String algorithm = field(lines.poll(), "algorithm");
    List<String> pool = List.of(field(lines.poll(), "pool").split(" "));
    Map<String, String> notes = new LinkedHashMap<>();
    while (!lines.isEmpty() && lines.element().startsWith("note ")) {
      String[] note = field(lines.poll(), "note").split(" ", 2);
      notes.put(note[0], note.length > 1 ? note[1] : "");
    }
    List<List<NetworkLayer>> parts = new ArrayList<>();
    for (String part : PARTS) {
      List<NetworkLayer> layers = new ArrayList<>();
      while (!lines.isEmpty() && lines.element().startsWith("layer " + part)) {
        layers.add(layer(Integer.parseInt(field(lines.poll(), "layer " + part)), lines));
      }
      parts.add(layers);
    }
    if (!lines.isEmpty()) {
      throw new InvalidInputException(lines.size() + " lines follow the last layer");
    }
    return new PolicyFile(
        algorithm, pool, notes, new QNetwork(parts.get(0), parts.get(1), parts.get(2)));
  }

  private static NetworkLayer layer(int rows, Deque<String> lines) {
    if (rows < 1 || rows > lines.size()) {
      throw new InvalidInputException(
          "a layer has %s rows, with %s lines left".formatted(rows, lines.size()));
    }
    double[][] weights = new double[rows][];
    double[] biases = new double[rows];
    for (int row = 0; row < rows; row++) {
      double[] values =
          Arrays.stream(lines.remove().split(" ")).mapToDouble(Float::parseFloat).toArray();
      biases[row] = values[0];
      weights[row] = Arrays.copyOfRange(values, 1, values.length);
      if (!Vectors.isFinite(values) || weights[row].length != weights[0].length) {
        throw new InvalidInputException(
            "a layer has rows of different lengths, or a weight that is not finite");
      }
    }
    return new NetworkLayer(weights, biases);
  }

  private static String field(@Nullable String line, String key) {
    if (line == null || !line.startsWith(key + " ")) {
      throw new InvalidInputException("the line '" + key + " ...' is missing");
    }
    return line.substring(key.length() + 1);
  }

  private static String checksum(List<String> lines) {
    CRC32 crc = new CRC32();
    lines.forEach(line -> crc.update((line + "\n").getBytes(StandardCharsets.UTF_8)));
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
