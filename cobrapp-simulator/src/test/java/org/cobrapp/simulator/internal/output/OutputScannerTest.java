package org.cobrapp.simulator.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cobrapp.simulator.RandomText;
import org.cobrapp.task.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputScannerTest {
  private static final List<String> NAMES = List.of("mass", "stress");
  private static final String TABLE = "iteration residual\n1 0.1\n2 0.01\n3 0.001\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3.2 950",
        "3.2\n950\n",
        "0.32D+01 9.5+002\r\n",
        "3.2 950\ndone",
        TABLE + "3.2 950\n=====\nFinished in 3 s with no errors",
        "mass = 3.2\nstress = 950",
        "stress: 950 MPa, mass: 3.2kg.",
        "mass=1\nmass=3.2,stress=950",
        "MASS   =  3.2E+00\nmax STRESS = 950",
        "mass = 3.2\nstress = 950\nMASS = 1\nbiomass = 7\nold.stress = 8",
        "3.2 mass\n950 MPa stress",
        "950 stress 3.2 mass",
        "{\"stress\": 950, \"note\": \"mass: 7 {\", \"limits\": {\"stress\": 250}, \"mass\": 3.2}",
        "{\"mass\": 1, \"stress\": 1}\n{\n  \"out\": {\n \"mass\": [3.2],\n \"stress\": \"950\"\n}}",
        "{'mass': np.float64(3.2), 'stress': 950}",
        "\uFEFF\u001B[1mmass\u001B[0m = 3.2\nstress\u00A0= 950",
        "mass = 3.2\nstress = 950\n3.2 950"
      })
  void findsTheResultWithoutDoubt(String text) {
    ScanResult found = scan(text);
    assertThat(values(found)).containsExactly(3.2, 950.0);
    assertThat(found.doubts()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"57 0.003\nmass = 3.2\nstress = 950", "mass = 57\nstress = 0.003\n3.2 950"})
  void ofLabelsAndBareNumbersTheLaterCountAndTheDisagreementIsShown(String text) {
    ScanResult found = scan(text);
    assertThat(values(found)).containsExactly(3.2, 950.0);
    assertThat(found.doubts().values()).singleElement().asString().contains("57", "3.2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        TABLE + "********    950",
        "nan 950",
        "mass = 1\nmass = *******\nstress = 950",
        "{\"mass\": null, \"stress\": 950}",
        "-1.#IND00 950"
      })
  void anUnknownOutputLeavesTheOtherKnown(String text) {
    assertThat(values(scan(text))).containsExactly(Double.NaN, 950.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"solver diverged", "FAIL", "None None", "5.849", "diverged\ndone"})
  void aLogLineIsNeverSilentlyAResult(String ending) {
    String first = ending.lines().findFirst().orElseThrow();
    ScanResult counted = scan(TABLE + ending);
    assertThat(counted.readings()).isEmpty();
    assertThat(counted.faults()).singleElement().asString().contains("3 0.001", first);
    assertThat(scan("t dt\n0.25 0.001\n" + ending).doubts().values())
        .singleElement()
        .asString()
        .contains("0.25 0.001", first);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        TABLE,
        TABLE + "done",
        "mass = 3\nstress = 9\nmass = diverged",
        "mass = 3\nstress = 9\nERROR: matrix is singular"
      })
  void whatMayBeAnIterateIsDoubted(String text) {
    assertThat(scan(text).doubts()).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 2 3|has 3 numbers on line 1, but 2 are wanted (mass, stress)",
        "1;2;3;|has 3 numbers, but 2 are wanted",
        "''|is empty, but 2 are wanted",
        "hello|has no line of numbers",
        "mass = 3.2|has no number labelled stress",
        "mass = 3,2;stress = 950|no number labelled mass, but line 1 \"mass = 3,2\"",
        "mass: 12:30;stress: information|no number labelled mass, stress"
      })
  void aFaultSaysWhatWasFoundAndWhatIsWanted(String text, String fault) {
    assertThat(scan(text.replace(';', '\n')).faults()).singleElement().asString().contains(fault);
  }

  @Test
  void anOrderSkipsNumbersAndTellsTheLine() {
    ScanResult found =
        scan(
            List.of("stress", OutputScanner.SKIPPED, "mass"), Map.of(), "log\r\n\r\n950 7 3.2\r\n");
    assertThat(values(found)).containsExactly(3.2, 950.0);
    assertThat(found.readings().get("mass").line()).isEqualTo(new Line(3, "950 7 3.2"));
  }

  @Test
  void theLongestNameAndItsOwnLetterCaseWin() {
    Map<String, Reading> readings =
        scan(
                List.of("stress", "max stress", "f", "F", "Länge"),
                Map.of(),
                "stress = 1\nmax stress = 2\nf = 3\nF = 4\n{\"L\\u00e4nge\": 5}")
            .readings();
    assertThat(List.of("stress", "max stress", "f", "F", "Länge"))
        .map(name -> readings.get(name).value())
        .containsExactly(1.0, 2.0, 3.0, 4.0, 5.0);
  }

  @Test
  void readsWhatPowerShellWrites() {
    OutputScanner scanner = new OutputScanner(NAMES, Map.of());
    byte[] bytes = "\uFEFF3.2 950\r\n".getBytes(StandardCharsets.UTF_16LE);
    scanner.accept(bytes, bytes.length);
    assertThat(values(scanner.finish())).containsExactly(3.2, 950.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 12_795, 12_796, 12_797, 12_798, 12_799, 12_800, 40_000})
  void aPatternsLastMatchMaySpanLinesAnywhereInALongText(int before) {
    String filler = "123456789\n";
    String text =
        "stress\n 1\n" + filler.repeat(before) + "stress\n\n 950\n" + filler.repeat(30_000);
    Reading reading = match("stress\\s+(\\S+)", text).readings().get("stress");
    assertThat(reading).isEqualTo(new Reading(950, new Line(before + 5, " 950")));
  }

  @Test
  void patternsThatBacktrackOrLookFarAheadStillEnd() {
    assertThat(match("(a+)+b(\\d)", "a".repeat(50_000)).faults()).hasSize(1);
    assertThat(
            match("(\\d)(?s:.*END)?", "1 ".repeat(50_000) + "7").readings().get("stress").value())
        .isEqualTo(7);
  }

  @Test
  void aLineWithoutAnEndIsCut() {
    assertThat(values(scan("x".repeat(5_000_000) + " mass=3.2 stress=950")))
        .containsExactly(3.2, 950.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "stress \\S+|has no group",
        "(a|not valid",
        "(?i)([a-\\x{ffff}])|leave out (?i)",
        "(?<=a)(b)|look-around",
        "(((a{100}){100}){100}){100}|over 1,000",
        "(([)]{100}[(]){100})|over 1,000",
      })
  void aBadPatternIsRefused(String pattern, String fault) {
    assertThatThrownBy(() -> new OutputPattern(pattern))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(fault);
  }

  @Property(seed = "1", tries = 300)
  void theLastMatchIsThatOfTheJdk(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    String pattern =
        RandomText.of(random, 2, "a", "\\s+", "^", "b?", ".*", ".*?")
            + "(\\d+)"
            + RandomText.of(random, 2, "b", "\\s*", "$");
    String text = RandomText.of(random, 30, "a", "b", " ", "\n", "1", "23") + "\n";
    List<MatchResult> all =
        Pattern.compile(pattern, Pattern.MULTILINE).matcher(text).results().toList();
    assertThat(match(pattern, text).readings().values())
        .map(Reading::value)
        .isEqualTo(
            all.isEmpty() ? List.of() : List.of(Double.valueOf(all.get(all.size() - 1).group(1))));
  }

  @Property(seed = "2", tries = 2_000)
  void anyTextGivesAllOutputsOrAFault(@ForAll long seed) {
    ScanResult found =
        scan(
            RandomText.of(
                new SplittableRandom(seed),
                14,
                "mass",
                "stress",
                "=",
                ":",
                " ",
                " ",
                "\n",
                "\r",
                "1",
                "2.5",
                "e",
                "D",
                "-",
                "+",
                ".",
                "{",
                "}",
                "\"",
                "\\",
                "***",
                "nan",
                "inf",
                "#",
                "\0",
                "é",
                "(",
                ")",
                "[",
                ","));
    assertThat(found.readings().size() == 2).isEqualTo(found.faults().isEmpty());
  }

  @Property(seed = "3", tries = 300)
  void anyNumberReadsBackExactly(@ForAll long bits) {
    double value = Double.longBitsToDouble(new SplittableRandom(bits).nextLong());
    for (String form : List.of("%s 1", "mass = %s kg\nstress: 1", "%s mass\n1 stress")) {
      assertThat(values(scan(form.formatted(value)))).containsExactly(value, 1.0);
    }
  }

  private static List<Double> values(ScanResult found) {
    assertThat(found.faults()).isEmpty();
    return NAMES.stream().map(name -> found.readings().get(name).value()).toList();
  }

  private static ScanResult match(String pattern, String text) {
    return scan(List.of(), Map.of("stress", new OutputPattern(pattern)), text);
  }

  private static ScanResult scan(String text) {
    return scan(NAMES, Map.of(), text);
  }

  private static ScanResult scan(
      List<String> order, Map<String, OutputPattern> patterns, String text) {
    OutputScanner scanner = new OutputScanner(order, patterns);
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    scanner.accept(bytes, bytes.length);
    return scanner.finish();
  }
}
