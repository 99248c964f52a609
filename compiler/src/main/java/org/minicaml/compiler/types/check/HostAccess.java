package org.minicaml.compiler.types.check;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.syntax.Constant;
import org.minicaml.compiler.syntax.Expression;
import org.minicaml.compiler.syntax.LongName;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.tree.Typed;

/**
 * Checks {@code Host.get "name"} and {@code Host.field "name" value}, which no library can type.
 */
final class HostAccess {
  private final Context context;

  HostAccess(Context context) {
    this.context = context;
  }

  static boolean isAccessor(Context context, LongName name) {
    return name.modules().size() == 1
        && name.modules().get(0).equals("Host")
        && (name.name().equals("get") || name.name().equals("field"))
        && !context.names.isScriptModule("Host");
  }

  static CompileException misuse(LongName accessor) {
    String example =
        accessor.name().equals("get") ? "Host.get \"OUT\"" : "Host.field \"type\" order";
    return new CompileException(
        accessor.span(),
        accessor + " must be called where it is written, with a string literal for the name",
        "For example: " + example);
  }

  Typed check(Expression.Apply call, Expected expected) {
    LongName accessor = ((Expression.Variable) call.function()).name();
    int arity = accessor.name().equals("get") ? 1 : 2;
    List<Expression.Argument> arguments = call.arguments();
    if (arguments.size() < arity
        || !arguments.get(0).label().isNone()
        || !arguments.get(arity - 1).label().isNone()
        || !(arguments.get(0).value() instanceof Expression.Literal literal
            && literal.value() instanceof Constant.Text text)) {
      throw misuse(accessor);
    }
    String name =
        new String(text.bytes().getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    Span span = accessor.span().to(arguments.get(arity - 1).value().span());
    Typed value =
        arity == 1
            ? context.expressions.use(context.inputs.named(name, span), span)
            : field(
                context.expressions.infer(arguments.get(1).value()),
                LongName.of(name, literal.span()),
                span);
    return context.calls.finish(call, value, arity, expected);
  }

  private Typed field(Typed record, LongName name, Span span) {
    if (context.labels.recordType(record.type()) != null) {
      return context.records.read(record, name, span);
    }
    if (!(context.head(record.type()) instanceof Type.Variable variable) || variable.isRigid()) {
      throw new CompileException(
          record.span(), "This expression has type " + record.type() + ", which has no fields");
    }
    return new Typed.GetInputField(
        record, name.name(), context.inputs.requireField(variable, name.name(), name.span()), span);
  }
}
