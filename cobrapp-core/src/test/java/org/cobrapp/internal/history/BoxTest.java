package org.cobrapp.internal.history;

import static org.assertj.core.api.Assertions.assertThat;

import org.cobrapp.task.Task;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoxTest {
  @ParameterizedTest
  @CsvSource({"0.1, 0.7", "-1.7e308, 1.7e308", "0, 4.9e-324", "1e9, 1000000000.001"})
  void boundsMapToTheFacesAndBack(double lower, double upper) {
    Box box = new Box(Task.builder().real("x", lower, upper).build());

    assertThat(box.scale(new double[] {lower})).containsExactly(-1);
    assertThat(box.scale(new double[] {upper})).containsExactly(1);
    assertThat(box.unscale(new double[] {-1.5})).containsExactly(lower);
    assertThat(box.unscale(new double[] {Math.nextDown(1.0)})).containsExactly(upper);
  }
}
