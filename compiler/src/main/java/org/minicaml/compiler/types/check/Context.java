package org.minicaml.compiler.types.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.poll.Poller;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Diagnostic;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.Expression;
import org.minicaml.compiler.types.core.Binder;
import org.minicaml.compiler.types.core.Effort;
import org.minicaml.compiler.types.core.Generalizer;
import org.minicaml.compiler.types.core.Instance;
import org.minicaml.compiler.types.core.Mismatch;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.core.Unifier;
import org.minicaml.compiler.types.host.Host;
import org.minicaml.compiler.types.modules.Library;
import org.minicaml.compiler.types.modules.Modules;

/**
 * The state of one check, and the parts of the checker, which call each other through it.
 *
 * <p>The level rises by one inside each {@code let} and falls again after it. It also rises, for
 * the rest of the enclosing scope, at each declaration of a type or a module, so that a variable
 * made earlier cannot come to stand for that type.
 */
final class Context {
  /** More warnings than this would bury the first ones. */
  private static final int MAX_WARNINGS = 50;

  final Library library;
  final Host host;
  final Effort effort;
  final Unifier unifier;
  final Generalizer generalizer;
  final Modules modules;
  final Environment environment;
  final Names names;
  final Inputs inputs = new Inputs(this);
  final EarlierDefinitions earlier = new EarlierDefinitions(this);
  final TypeExpressions types = new TypeExpressions(this);
  final Labels labels = new Labels(this);
  final Expressions expressions = new Expressions(this);
  final Calls calls = new Calls(this);
  final Functions functions = new Functions(this);
  final Records records = new Records(this);
  final Bindings bindings = new Bindings(this);
  final ControlOperators control = new ControlOperators(this);
  final List<Diagnostic> warnings = new ArrayList<>();

  int level = Type.GLOBAL + 1;
  Binder binder = Binder.TOP;

  /** What is being checked, to blame if a limit is passed. */
  Span place = Span.NONE;

  /** Makes the context for a script, or for the module {@code unit} of the library. */
  Context(@Nullable String unit, Library library, Host host, Runnable poll) {
    this.library = library;
    this.host = host;
    this.effort = new Effort(new Poller(poll));
    this.environment = new Environment(effort.poller());
    this.unifier = new Unifier(effort);
    this.generalizer = new Generalizer(effort);
    this.modules = new Modules(effort, unifier);
    this.names =
        new Names(
            this,
            Library.STDLIB.equals(unit) ? null : library.signature(Library.STDLIB),
            unit != null);
  }

  Type.Variable fresh() {
    return new Type.Variable(level);
  }

  List<Type> fresh(int count) {
    Type[] variables = new Type[count];
    for (int i = 0; i < count; i++) {
      variables[i] = fresh();
    }
    return List.of(variables);
  }

  /** Returns a type constructor applied to new variables. */
  Type.Named fresh(TypeConstructor constructor) {
    effort.allocate(constructor.arity());
    return new Type.Named(constructor, fresh(constructor.arity()));
  }

  Type instantiate(Type scheme) {
    if (scheme.level() != Type.GENERIC) {
      return scheme;
    }
    Instance instance = Instance.at(level);
    Type type = instance.copy(scheme);
    effort.allocate(instance.size());
    return type;
  }

  /** Returns a type from the declaration of {@code owner}, at the arguments that it has here. */
  Type instantiate(Type declared, Type.Named owner) {
    if (declared.level() != Type.GENERIC) {
      return declared;
    }
    Instance instance = Instance.at(level).bind(owner.constructor().parameters(), owner.parts());
    Type type = instance.copy(declared);
    effort.allocate(instance.size());
    return type;
  }

  Type head(Type type) {
    return type.head(effort);
  }

  /** Makes the type of an expression the one that is expected of it. */
  void expect(Type actual, Expected expected, Expression expression) {
    place = expression.span();
    try {
      unifier.unify(actual, expected.type());
    } catch (Mismatch mismatch) {
      throw new TypeErrors(this, mismatch).inExpression(expression, actual, expected);
    }
  }

  /** Makes two types equal. The message has a {@code %s} for each. */
  void unify(Type first, Type second, Span span, String message) {
    place = span;
    try {
      unifier.unify(first, second);
    } catch (Mismatch mismatch) {
      throw new TypeErrors(this, mismatch).between(span, message, first, second);
    }
  }

  boolean wantsWarnings() {
    return warnings.size() < MAX_WARNINGS;
  }

  void warn(Span span, String message, String... hints) {
    if (wantsWarnings()) {
      warnings.add(Diagnostic.warning(span, message, hints));
    }
  }

  static CompileException error(Span span, String message, List<String> hints) {
    return new CompileException(new Diagnostic(Diagnostic.Severity.ERROR, span, message, hints));
  }
}
