package org.cobrapp.simulator.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.cobrapp.io.internal.read.Texts;
import org.cobrapp.task.Formula;
import org.cobrapp.task.InvalidInputException;
import org.cobrapp.task.Variable;
import org.scijava.parsington.Function;
import org.scijava.parsington.Group;
import org.scijava.parsington.Operators;
import org.scijava.parsington.SyntaxTree;

/**
 * Turns a formula's text into a function of a point. It knows arithmetic and nothing else, so that
 * computing it takes time in proportion to the text.
 */
public final class FormulaCompiler {
  private final List<Variable> variables;
  private final List<String> names;

  private FormulaCompiler(List<Variable> variables) {
    this.variables = variables;
    names = variables.stream().map(Variable::name).toList();
  }

  /**
   * Compiles the formula of an output.
   *
   * @throws InvalidInputException if the text is no formula of these variables
   */
  public static Formula compile(String output, String text, List<Variable> variables) {
    try {
      return new FormulaCompiler(variables).compile(FormulaParser.parse(text));
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          "The formula of '%s', \"%s\", %s"
              .formatted(output, Texts.shortened(text), e.getMessage()),
          e);
    }
  }

  private Formula compile(SyntaxTree tree) {
    Object token = tree.token();
    if (token instanceof Double number) {
      return point -> number;
    }
    if (token instanceof org.scijava.parsington.Variable name) {
      return variable(name.getToken());
    }
    if (token instanceof Function) {
      List<Formula> arguments = new ArrayList<>();
      tree.child(1).forEach(argument -> arguments.add(compile(argument)));
      return MathFunctions.call(name(tree.child(0)), arguments);
    }
    if (Operators.EQUAL.equals(token)) {
      return isChosen(tree);
    }
    if (tree.count() == 1) { // a sign, or parentheses
      Formula operand = compile(tree.child(0));
      return token.toString().equals("-") ? point -> -operand.at(point) : operand;
    }
    if (token instanceof Group || token instanceof String) {
      throw new InvalidInputException("has text, a list or nothing where a number belongs");
    }
    return chain(tree);
  }

  /**
   * Compiles a + b * c - d ... as a loop, since a sum may have more terms than a stack has room.
   */
  private Formula chain(SyntaxTree tree) {
    List<DoubleBinaryOperator> operators = new ArrayList<>();
    List<Formula> operands = new ArrayList<>();
    SyntaxTree left = tree;
    for (; FormulaParser.ARITHMETIC.containsKey(left.token()); left = left.child(0)) {
      operators.add(FormulaParser.ARITHMETIC.get(left.token()));
      operands.add(compile(left.child(1)));
    }
    Formula first = compile(left);
    return point -> {
      double value = first.at(point);
      for (int i = operators.size() - 1; i >= 0; i--) {
        value = operators.get(i).applyAsDouble(value, operands.get(i).at(point));
      }
      return value;
    };
  }

  private Formula variable(String name) {
    if (name.equals("pi") && !names.contains(name)) {
      return point -> Math.PI;
    }
    int index = index(name);
    List<String> choices = variables.get(index).choices();
    if (!choices.isEmpty()) {
      throw new InvalidInputException(
          "computes with '%s', whose choices are no numbers; (%1$s == '%s') is 1 or 0"
              .formatted(name, choices.get(0)));
    }
    return point -> point[index];
  }

  private Formula isChosen(SyntaxTree comparison) {
    if (!(comparison.child(0).token() instanceof org.scijava.parsington.Variable name
        && comparison.child(1).token() instanceof String choice)) {
      throw new InvalidInputException("has ==, which only tests a choice: (material == 'steel')");
    }
    int index = index(name.getToken());
    int position = variables.get(index).choices().indexOf(choice);
    if (position < 0) {
      throw new InvalidInputException(
          "has '%s', which is not a choice of %s".formatted(choice, variables.get(index)));
    }
    return point -> point[index] == position ? 1 : 0;
  }

  private int index(String name) {
    if (!names.contains(name)) {
      throw new InvalidInputException(
          "has '%s', which is not a variable; did you mean %s?"
              .formatted(Texts.shortened(name), Texts.nearest(name, names)));
    }
    return names.indexOf(name);
  }

  private static String name(SyntaxTree callee) {
    if (callee.token() instanceof org.scijava.parsington.Variable name) {
      return name.getToken();
    }
    throw new InvalidInputException("lacks an operator, such as *, before a parenthesis");
  }
}
