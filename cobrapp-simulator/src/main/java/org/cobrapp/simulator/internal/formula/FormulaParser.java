package org.cobrapp.simulator.internal.formula;

import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cobrapp.task.InvalidInputException;
import org.jspecify.annotations.Nullable;
import org.scijava.parsington.ExpressionParser;
import org.scijava.parsington.Operator;
import org.scijava.parsington.Operators;
import org.scijava.parsington.ParseOperation;
import org.scijava.parsington.SyntaxTree;
import org.scijava.parsington.Variable;

/**
 * Parsington's parser, kept to arithmetic. Its numbers are all decimal doubles, so 010 is ten and
 * -2^2 is −4. A name in backticks may hold any character.
 */
final class FormulaParser extends ParseOperation {
  private static final Operator FORTRAN_POWER =
      new Operator("**", 2, Operator.Associativity.RIGHT, Operators.POW.getPrecedence());

  static final Map<Object, DoubleBinaryOperator> ARITHMETIC =
      Map.of(
          Operators.ADD,
          (a, b) -> a + b,
          Operators.SUB,
          (a, b) -> a - b,
          Operators.MUL,
          (a, b) -> a * b,
          Operators.DIV,
          (a, b) -> a / b,
          Operators.POW,
          StrictMath::pow,
          FORTRAN_POWER,
          StrictMath::pow);

  /** These two bound the time, and the depth of the tree. */
  private static final int LONGEST = 20_000;

  private static final int MOST_OPERATORS = 3_000;
  private static final int DEEPEST = 100;

  private static final Pattern LITERAL =
      Pattern.compile("((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)|'[^']*'|\"[^\"]*\"");

  private FormulaParser(String text) {
    super(new ExpressionParser(operators()), text);
  }

  /** Returns the tree, or throws a phrase that goes on from the formula's name. */
  static SyntaxTree parse(String text) {
    if (text.length() > LONGEST) {
      throw new InvalidInputException("has over 20,000 characters, which is the limit");
    }
    return new FormulaParser(text).tree();
  }

  private SyntaxTree tree() {
    LinkedList<Object> tokens;
    try {
      tokens = parsePostfix();
    } catch (InvalidInputException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw syntaxError(e);
    }
    if (tokens.stream().filter(Operator.class::isInstance).count() > MOST_OPERATORS) {
      throw new InvalidInputException("has over 3,000 operations, which is the limit");
    }
    try {
      SyntaxTree tree = new SyntaxTree(tokens);
      if (infix && tokens.stream().findAny().isEmpty()) {
        return tree;
      }
      throw syntaxError(null);
    } catch (NoSuchElementException e) {
      throw syntaxError(e);
    }
  }

  @Override
  protected @Nullable Object parseLiteral() {
    if (stack.size() > DEEPEST) {
      throw new InvalidInputException("is nested over 100 deep, which is the limit");
    }
    Matcher literal = LITERAL.matcher(expression).region(pos.get(), expression.length());
    if (infix || !literal.lookingAt()) {
      return null;
    }
    String token = parseToken(literal.group().length());
    return literal.group(1) == null
        ? token.substring(1, token.length() - 1)
        : Double.valueOf(token);
  }

  @Override
  protected @Nullable Variable parseVariable() {
    int end = infix || currentChar() != '`' ? -1 : expression.indexOf('`', pos.get() + 1);
    if (end < 0) {
      return super.parseVariable();
    }
    String quoted = parseToken(end + 1 - pos.get());
    return new Variable(quoted.substring(1, quoted.length() - 1));
  }

  /** A sign after ^ belongs to the exponent, as in 10^-3, and so must not end the power. */
  @Override
  protected @Nullable Operator parseOperator() {
    Operator operator = super.parseOperator();
    boolean isSign = Operators.NEG.equals(operator) || Operators.POS.equals(operator);
    if (isSign && stack.peek() instanceof Operator before && before.isRightAssociative()) {
      return new Operator(
          operator.getToken(), 1, Operator.Associativity.RIGHT, before.getPrecedence());
    }
    return operator;
  }

  @Override
  protected @Nullable String parseStatementSeparator() {
    return null;
  }

  private InvalidInputException syntaxError(@Nullable Exception cause) {
    String where =
        pos.get() < expression.length()
            ? "cannot be read at character " + (pos.get() + 1)
            : "is incomplete, or its parentheses do not match";
    InvalidInputException error =
        new InvalidInputException(where + "; write one like 2 * (a + b)^2 / sqrt(c)");
    error.initCause(cause);
    return error;
  }

  private static List<Operator> operators() {
    List<Operator> operators =
        new ArrayList<>(List.of(Operators.PARENS, Operators.NEG, Operators.POS, Operators.EQUAL));
    ARITHMETIC.keySet().forEach(operator -> operators.add((Operator) operator));
    return operators;
  }
}
