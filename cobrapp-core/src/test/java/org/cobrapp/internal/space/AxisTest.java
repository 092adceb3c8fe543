package org.cobrapp.internal.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.cobrapp.task.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxisTest {
  @ParameterizedTest
  @CsvSource({"0.1, 0.7", "-1.7e308, 1.7e308", "0, 4.9e-324", "1e9, 1000000000.001"})
  void boundsMapToTheFacesAndBack(double lower, double upper) {
    Axis axis = new Axis(Variable.real("x", lower, upper));
    assertThat(axis.scale(lower)).isEqualTo(-1);
    assertThat(axis.scale(upper)).isEqualTo(1);
    assertThat(axis.unscale(-1.5)).isEqualTo(lower);
    assertThat(axis.unscale(Math.nextDown(1.0))).isEqualTo(upper);
  }

  @Test
  void theMiddleOfALogScaleIsTheGeometricMean() {
    assertThat(new Axis(Variable.real("x", 1e-3, 1e5).onLogScale()).unscale(0))
        .isCloseTo(10, within(1e-12));
  }
}
