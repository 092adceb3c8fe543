package org.cobrapp.internal.scale;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cobrapp.internal.history.History;
import org.cobrapp.internal.history.Sample;
import org.cobrapp.internal.math.OutputScale;
import org.cobrapp.internal.math.SmoothFunction;
import org.cobrapp.internal.math.Vectors;
import org.cobrapp.internal.space.SearchSpace;

/**
 * A scale for each variable and for each output.
 *
 * @param logarithmic the numbers of the axes that take a logarithm which the user did not declare
 * @param planes the outputs that are linear in the declared variables, if some axis is logarithmic
 */
public record Scales(
    Set<Integer> logarithmic, List<OutputScale> outputs, List<LinearOutput> planes) {
  /** Returns a history on these scales: itself if they are the declared ones, or else a copy. */
  public History applyTo(History declared) {
    if (logarithmic.isEmpty() && outputs.stream().allMatch(OutputScale::isLinear)) {
      return declared;
    }
    SearchSpace space = declared.space().onLogScale(logarithmic);
    Map<Integer, SmoothFunction> formulas = new HashMap<>();
    planes.forEach(plane -> formulas.put(plane.output(), plane.on(space, declared.space())));
    History scaled = declared.emptyIn(space, formulas);
    update(scaled, declared);
    return scaled;
  }

  /** Adds to a history on these scales the samples that it lacks. */
  void update(History scaled, History declared) {
    for (Sample sample : declared.samples().subList(scaled.size(), declared.size())) {
      // A penalty would pass for a true value on another scale.
      Sample known = declared.known(sample);
      scaled.add(
          sample.rescaled(
              scaled.space().from(declared.space(), sample.x()),
              Vectors.of(outputs.size(), k -> outputs.get(k).modelled(known.output(k)))));
    }
  }

  /** Returns whether every output of a sample has a value on its scale, and lies on its plane. */
  boolean admit(Sample sample) {
    return IntStream.range(0, outputs.size()).allMatch(k -> outputs.get(k).admits(sample.output(k)))
        && planes.stream().allMatch(plane -> plane.holdsAt(sample));
  }
}
