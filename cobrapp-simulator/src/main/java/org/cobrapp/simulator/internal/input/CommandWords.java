package org.cobrapp.simulator.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Variable;

/** Finds the placeholders in a command, and keeps choices out of a shell's script. */
final class CommandWords {
  private static final Pattern SHELL =
      Pattern.compile("(?i)(.*[/\\\\])?((ba|da|z|k|t?c|fi|a)?sh|pwsh)(\\.exe)?");
  private static final Pattern SCRIPT_FLAG = Pattern.compile("(?i)-[a-z]*c[a-z]*");

  /** These join all their later words into one script. */
  private static final Pattern JOINING_SHELL =
      Pattern.compile("(?i)(.*[/\\\\])?(ssh|cmd|powershell|.*\\.bat|.*\\.cmd)(\\.exe)?");

  private static final Pattern INERT = Pattern.compile("[\\p{L}\\p{N}_./+-]+");

  private CommandWords() {}

  /**
   * Returns a template for each word. Double braces in a command that has no use for placeholders
   * are the program's own, as in awk's scripts.
   *
   * @param expected whether placeholders are in use elsewhere
   */
  static List<Template> parse(List<String> words, List<Variable> variables, boolean expected) {
    if (!expected && words.stream().noneMatch(word -> Template.mentions(word, variables))) {
      return words.stream().map(Template::literal).toList();
    }
    List<Template> templates = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      Template word = Template.parse(words.get(i), variables, line -> "The command");
      if (isScript(words.subList(0, i))) {
        word.placeholders().forEach(placeholder -> requireInert(placeholder.variable()));
      }
      templates.add(word);
    }
    return List.copyOf(templates);
  }

  /** The script follows a shell's -c, unless a script's file came first and that is its flag. */
  private static boolean isScript(List<String> before) {
    List<String> flags =
        before.stream()
            .dropWhile(SHELL.asMatchPredicate().negate())
            .skip(1)
            .dropWhile(word -> !SCRIPT_FLAG.matcher(word).matches() && !word.contains("."))
            .toList();
    return before.stream().anyMatch(JOINING_SHELL.asMatchPredicate())
        || (!flags.isEmpty() && flags.stream().allMatch(word -> word.startsWith("-")));
  }

  private static void requireInert(Variable variable) {
    for (String choice : variable.choices()) {
      if (!INERT.matcher(choice).matches()) {
        throw new InvalidInputException(
            ("The command puts {{%s}} into a shell's script, which would interpret the choice '%s';"
                    + " pass it as an argument, as in [\"sh\", \"-c\", 'solve \"$1\"', \"sh\", \"{{%1$s}}\"]")
                .formatted(variable.name(), choice));
      }
    }
  }
}
