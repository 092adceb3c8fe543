package org.cobrapp.simulator.internal.output;

import org.cobrapp.io.internal.read.Texts;

/** A line of a program's text, numbered from 1. */
public record Line(long number, String text) {
  /** Returns the text as a message shows it: short, and with single spaces. */
  public String excerpt() {
    return Texts.shortened(text.replaceAll("[\\s\\p{Cntrl}]+", " ").strip());
  }

  @Override
  public String toString() {
    return "line " + number + " \"" + excerpt() + "\"";
  }
}
