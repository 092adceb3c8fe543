package org.cobrapp.internal.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PrintedFormatTest {
  private static PrintedFormat of(Double... values) {
    return PrintedFormat.of(List.of(values).iterator()).orElseThrow();
  }

  @Property(tries = 100, seed = "1")
  void aTrueValueIsWithinHalfASpacingOfItsPrintedOne(
      @ForAll @IntRange(min = 2, max = 6) int precision,
      @ForAll boolean scientific,
      @ForAll long seed) {
    String format = "%." + precision + (scientific ? "e" : "f");
    List<Double> values = new SplittableRandom(seed).doubles(30, -300, 300).boxed().toList();
    List<Double> printed =
        values.stream().map(v -> Double.valueOf(String.format(Locale.ROOT, format, v))).toList();

    PrintedFormat rounding = PrintedFormat.of(printed.iterator()).orElseThrow();

    for (int k = 0; k < values.size(); k++) {
      assertThat(printed.get(k))
          .isCloseTo(values.get(k), within(0.5001 * rounding.spacingAt(printed.get(k))));
    }
    assertThat(rounding.spacingAt(200))
        .isCloseTo(Math.pow(10, (scientific ? 2 : 0) - precision), withinPercentage(1e-6));
  }

  @Test
  void longValuesFewValuesAndCountsAreExact() {
    assertThat(PrintedFormat.of(List.of(1.25, 2.5, 3.75, 4.125, 5.5, Math.PI).iterator()))
        .isEmpty();
    assertThat(PrintedFormat.of(List.of(1.25, 2.25, 1.25, 2.25, 1.25).iterator())).isEmpty();
    assertThat(PrintedFormat.of(List.of(1.0, 2.0, 3.0, 14.0, 5.0, 6.0).iterator())).isEmpty();
  }

  @Test
  void theBlindBandEndsWhereAPrintedValueProvesTheLimit() {
    PrintedFormat fourDigits = of(0.9987, 1.002, 0.5123, 2.456, 1.337);

    // 0.9999 stands for up to 0.99995; 1.233 for up to 1.2335; −1.001 for up to −1.0005.
    assertThat(fourDigits.blindBandUnder(1)).isCloseTo(0.00005, within(1e-12));
    assertThat(fourDigits.blindBandUnder(1.2342)).isCloseTo(0.0007, within(1e-12));
    assertThat(fourDigits.blindBandUnder(-1)).isCloseTo(0.0005, within(1e-12));
  }
}
