package org.cobrapp.lab.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.text.Normalizer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScientificNotationTest {
  @ParameterizedTest
  @CsvSource({
    "1, 0, 1.00 ± 0.00",
    "20, 14.142, 20.0 ± 14.1",
    "9.996, 0.26, 10.0 ± 0.3",
    "999.4, 1200, 999 ± 1200",
    "999.5, 31, (1.00 ± 0.03)×10³",
    "2.345e12, 5e12, (2.35 ± 5.00)×10¹²",
    "0.0123, 0.001, (1.23 ± 0.10)×10⁻²",
    "0, 0, 0.00 ± 0.00"
  })
  void aDeviationSharesItsMeansDigitsAndPower(double mean, double deviation, String text) {
    assertThat(ScientificNotation.of(mean, deviation)).isEqualTo(text);
  }

  @Property(seed = "1", tries = 200)
  void aValueReadsBackToThreeDigits(@ForAll @DoubleRange(min = -30, max = 30) double exponent) {
    double value = Math.pow(10, exponent);

    String text =
        Normalizer.normalize(
            ScientificNotation.of(value).replace("×10", "e"), Normalizer.Form.NFKC);

    assertThat(Double.parseDouble(text.replace('−', '-'))).isCloseTo(value, withinPercentage(0.5));
  }
}
