package org.cobrapp.simulator;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Headless Chromium with one tab, driven by its DevTools protocol through a pipe. */
final class Browser implements AutoCloseable {
  private static final String FLAGS =
      "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
          + " --disable-component-update --disable-sync --remote-debugging-pipe";

  private final Process process;
  private final InputStream replies;
  private final List<Map<?, ?>> events = new ArrayList<>();
  private String session = "";
  private int calls;

  Browser(Path program, Path profile) throws IOException {
    // Chromium takes the pipe as descriptors 3 and 4, and does not start as root in its sandbox.
    String script =
        "exec \"$0\" %s %s --user-data-dir=\"$1\" 3<&0 4>&1 >/dev/null 2>&1"
            .formatted(FLAGS, "root".equals(System.getProperty("user.name")) ? "--no-sandbox" : "");
    process =
        new ProcessBuilder("sh", "-c", script, program.toString(), profile.toString()).start();
    replies = new BufferedInputStream(process.getInputStream());
    Object tab = call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
    session =
        (String)
            call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
                .get("sessionId");
    for (String domain : List.of("Page", "Runtime", "Network")) {
      call(domain + ".enable", Map.of());
    }
  }

  /** Finds Chromium on the PATH. */
  static Optional<Path> program() {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> Path.of(folder, "chromium"))
        .filter(Files::isExecutable)
        .findFirst();
  }

  void open(Path page, int width) throws IOException {
    call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    events.clear();
    call("Page.navigate", Map.of("url", page.toUri().toString()));
    awaitLoads(1);
  }

  /** Waits until the page has loaded so often since it was opened. */
  void awaitLoads(int count) throws IOException {
    while (events("Page.loadEventFired").size() < count) {
      events.add(read());
    }
  }

  /** Returns the value of a script's last expression. */
  Object run(String script) throws IOException {
    Map<?, ?> reply = call("Runtime.evaluate", Map.of("expression", script, "returnByValue", true));
    if (reply.containsKey("exceptionDetails")) {
      throw new AssertionError(script + " threw " + reply);
    }
    return ((Map<?, ?>) reply.get("result")).get("value");
  }

  /** Returns the text of each element that matches a selector. */
  List<String> texts(String selector) throws IOException {
    String script = "[...document.querySelectorAll('%s')].map(e => e.textContent.trim())";
    return ((List<?>) run(script.formatted(selector))).stream().map(String::valueOf).toList();
  }

  List<Map<?, ?>> events(String method) {
    return events.stream().filter(event -> method.equals(event.get("method"))).toList();
  }

  Map<?, ?> call(String method, Map<String, ?> parameters) throws IOException {
    Map<String, Object> request =
        new HashMap<>(Map.of("id", ++calls, "method", method, "params", parameters));
    if (!session.isEmpty()) {
      request.put("sessionId", session);
    }
    process
        .getOutputStream()
        .write((JSON.std.asString(request) + "\0").getBytes(StandardCharsets.UTF_8));
    process.getOutputStream().flush();
    Map<?, ?> message = read();
    while (!message.containsKey("id")) {
      events.add(message);
      message = read();
    }
    if (message.containsKey("error")) {
      throw new IOException(method + ": " + message);
    }
    return (Map<?, ?>) message.get("result");
  }

  /** Chromium ends when its pipe does. */
  @Override
  public void close() throws IOException {
    process.getOutputStream().close();
    process.onExit().completeOnTimeout(process, 20, TimeUnit.SECONDS).join().destroyForcibly();
  }

  private Map<?, ?> read() throws IOException {
    ByteArrayOutputStream message = new ByteArrayOutputStream();
    for (int next = replies.read(); next != 0; next = replies.read()) {
      if (next < 0) {
        throw new EOFException("Chromium has ended");
      }
      message.write(next);
    }
    return JSON.std.mapFrom(message.toByteArray());
  }
}
