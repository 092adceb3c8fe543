package org.cobrapp.internal.search;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/**
 * A list whose elements are made in their order, each once, when first read. Under many linear
 * constraints a whole design takes minutes, for which the first evaluation should not wait.
 */
public final class LazyList<T> extends AbstractList<T> {
  private final int size;
  private final IntFunction<T> maker;
  private final List<T> made = new ArrayList<>();

  public LazyList(int size, IntFunction<T> maker) {
    this.size = size;
    this.maker = maker;
  }

  @Override
  public T get(int index) {
    Objects.checkIndex(index, size);
    while (made.size() <= index) {
      made.add(maker.apply(made.size()));
    }
    return made.get(index);
  }

  @Override
  public int size() {
    return size;
  }
}
