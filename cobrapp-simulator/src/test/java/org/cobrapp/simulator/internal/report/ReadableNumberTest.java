package org.cobrapp.simulator.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.cobrapp.task.Variable;
import org.junit.jupiter.api.Test;

class ReadableNumberTest {
  @Test
  void aVariableHasTheDigitsThatItsRangeNeeds() {
    assertThat(ReadableNumber.of(Variable.real("c", 1e-8, 1e-6), 0.00000006101014328126216))
        .isEqualTo("61.0e-9");
    assertThat(ReadableNumber.of(Variable.real("t", 293, 294), 293.15678)).isEqualTo("293.157");
    assertThat(ReadableNumber.of(Variable.real("r", 1e4, 1e7), 2_345_678.9)).isEqualTo("2.346e6");
    assertThat(ReadableNumber.of(Variable.integer("n", 0, 1 << 30), 123_456_789))
        .isEqualTo("123456789");
    assertThat(ReadableNumber.of(Variable.stepped("w", 0, 1e4, 0.25), 1234.75))
        .isEqualTo("1234.75");
  }

  @Test
  void aBrokenLimitDoesNotLookMet() {
    assertThat(ReadableNumber.resolving(250.000_03, 0.000_03)).isEqualTo("250.00003");
    assertThat(ReadableNumber.resolving(249.999_97, 0)).isEqualTo("250.0");
  }

  @Test
  void anEstimateEndsWhereItsErrorDoes() {
    assertThat(ReadableNumber.withError(3.14159, 0.0123, 2)).isEqualTo("3.142 ± 0.012");
    assertThat(ReadableNumber.withError(31415.9, 123, 2)).isEqualTo("31420 ± 120");
  }

  @Property(seed = "1", tries = 300)
  void aNumberReadsBackWithinItsLastDigit(
      @ForAll @DoubleRange(min = 1, max = 10) double mantissa,
      @ForAll @IntRange(min = -300, max = 300) int power) {
    double value = -mantissa * Math.pow(10, power);
    assertThat(Double.parseDouble(ReadableNumber.of(value, 3)))
        .isCloseTo(value, withinPercentage(0.5));
  }
}
