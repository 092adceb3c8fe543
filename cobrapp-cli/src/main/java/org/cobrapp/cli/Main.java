package org.cobrapp.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.cobrapp.Optimizer;
import org.cobrapp.simulator.program.CannotStartException;
import org.cobrapp.task.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code cobrapp} command. */
@Command(
    name = "cobrapp",
    description = "Optimizes expensive, constrained black boxes.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT)
public final class Main {
  static final int DONE = 0;
  static final int FAULT = 1;
  static final int BAD_INPUT = 2;
  static final int INFEASIBLE = 3;
  static final int NO_SIMULATOR = 4;
  static final int INTERRUPTED = 130;

  @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show stack traces.")
  private boolean debug;

  private final InputStream in;

  private Main(InputStream in) {
    this.in = in;
  }

  /** Runs a command and exits with its code. */
  public static void main(String[] args) {
    // Where no locale is set, Java 17 would print a question mark for each letter beyond ASCII.
    Charset charset =
        Charset.defaultCharset().equals(StandardCharsets.US_ASCII)
            ? StandardCharsets.UTF_8
            : Charset.defaultCharset();
    System.exit(
        run(
            System.in,
            new PrintWriter(System.out, true, charset),
            new PrintWriter(System.err, true, charset),
            args));
  }

  static int run(InputStream in, PrintWriter out, PrintWriter err, String... args) {
    Main main = new Main(in);
    CommandLine line = new CommandLine(main);
    commands(args).forEach(line::addSubcommand);
    try {
      return line.setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setParameterExceptionHandler((e, given) -> refuse(e))
          .setExecutionExceptionHandler((e, command, parsed) -> main.report(e, err))
          .execute(args);
    } catch (OutOfMemoryError e) {
      return main.report(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Reading a command's flags takes time, so the two that scripts call often are set up alone. */
  private static List<Class<?>> commands(String[] args) {
    return switch (args.length == 0 ? "" : args[0]) {
      case "ask" -> List.of(AskCommand.class);
      case "tell" -> List.of(TellCommand.class);
      default ->
          List.of(
              OptimizeCommand.class,
              CheckCommand.class,
              ImportCommand.class,
              AskCommand.class,
              TellCommand.class,
              ReportCommand.class,
              StudyCommand.class,
              EvaluateCommand.class,
              ProblemsCommand.class,
              TrainCommand.class,
              ReproduceCommand.class,
              CompletionCommand.class);
    };
  }

  /** Returns the top command, from within a subcommand. */
  static Main of(CommandSpec spec) {
    return (Main) spec.root().userObject();
  }

  InputStream in() {
    return in;
  }

  void trace(Throwable cause, PrintWriter err) {
    if (debug) {
      cause.printStackTrace(err);
    }
  }

  private static int refuse(CommandLine.ParameterException e) {
    PrintWriter err = e.getCommandLine().getErr();
    err.println("cobrapp: " + e.getMessage());
    if (!CommandLine.UnmatchedArgumentException.printSuggestions(e, err)) {
      err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    }
    return BAD_INPUT;
  }

  /** Bad input and trouble with files are the user's to mend. Anything else is a bug. */
  private int report(Throwable thrown, PrintWriter err) {
    trace(thrown, err);
    Throwable e =
        thrown instanceof UncheckedIOException ? Objects.requireNonNull(thrown.getCause()) : thrown;
    if (e instanceof OutOfMemoryError || e.getCause() instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      err.printf(
          "cobrapp: out of memory with %s MB; allow more, as with JAVA_OPTS=-Xmx%sg%n",
          megabytes, 1 + megabytes / 512);
      return FAULT;
    }
    if (e instanceof InvalidPathException name) {
      err.println(
          "cobrapp: " + name.getInput() + " cannot be a file's name here: " + name.getReason());
      return BAD_INPUT;
    }
    if (e instanceof FileSystemException problem) {
      err.println("cobrapp: " + problem.getFile() + ": " + reason(problem));
      return BAD_INPUT;
    }
    if (e instanceof InvalidInputException || e instanceof IOException) {
      err.println("cobrapp: " + e.getMessage());
      Arrays.stream(e.getSuppressed())
          .map(Throwable::getMessage)
          .filter(more -> !Objects.equals(more, e.getMessage()))
          .forEach(err::println);
      return e instanceof CannotStartException
          ? NO_SIMULATOR
          : e instanceof IOException ? FAULT : BAD_INPUT;
    }
    err.println("cobrapp: a fault in the program: " + e + " (--debug shows where)");
    return FAULT;
  }

  private static String reason(FileSystemException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof FileAlreadyExistsException) {
      return "is a file, but a folder is needed";
    }
    return e instanceof AccessDeniedException ? "permission denied" : String.valueOf(e.getReason());
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "cobrapp "
            + Objects.requireNonNullElse(
                Optimizer.class.getPackage().getImplementationVersion(), "(unpackaged)")
      };
    }
  }
}
