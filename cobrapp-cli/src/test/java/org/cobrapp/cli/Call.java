package org.cobrapp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** One use of the command line, and what it gave. */
record Call(int code, String out, String err) {
  static Call of(Object... args) {
    return withInput("", args);
  }

  static Call withInput(String input, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.run(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Call(code, out.toString(), err.toString());
  }

  void assertRefused(String... phrases) {
    assertThat(err).contains(phrases).doesNotContain("\tat ");
    assertThat(code).isEqualTo(Main.BAD_INPUT);
  }
}
