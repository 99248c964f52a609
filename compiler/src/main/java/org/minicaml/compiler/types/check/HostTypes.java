package org.minicaml.compiler.types.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.types.core.Field;
import org.minicaml.compiler.types.core.Predefined;
import org.minicaml.compiler.types.core.Type;
import org.minicaml.compiler.types.core.TypeConstructor;
import org.minicaml.compiler.types.host.HostType;
import org.minicaml.compiler.types.host.Spelling;

/**
 * Brings in the types that a host declares. Where one Java type can be several of the script's, as
 * a Java record can, the script's use decides, and the two are compared once it is all checked.
 */
final class HostTypes {
  /** A type of the script that must fit what the host has. {@code subject} names it in messages. */
  private record Promise(Type type, HostType offered, String subject, Span span) {}

  private final Context context;
  private final Deque<Promise> promises = new ArrayDeque<>();
  private final Set<List<Object>> kept = new HashSet<>();

  HostTypes(Context context) {
    this.context = context;
  }

  Type input(HostType declared, Span span) {
    return translate(declared, span, true);
  }

  /**
   * Returns what is sure of the result's type. The host checks the rest, which it must construct.
   */
  Type result(HostType declared, Span span) {
    return translate(declared, span, false);
  }

  void conform() {
    while (!promises.isEmpty()) {
      Promise promise = promises.remove();
      context.place = promise.span();
      context.effort.allocate(1);
      Type head = context.head(promise.type());
      if (kept.add(
          List.of(head instanceof Type.Named named ? named.key() : head, promise.offered()))) {
        conform(head, promise);
      }
    }
  }

  private Type translate(HostType type, Span span, boolean promised) {
    if (type instanceof HostType.Named named) {
      return new Type.Named(
          context.names.standardType(named.name()), translate(named.arguments(), span, promised));
    }
    if (type instanceof HostType.Arrow arrow) {
      return new Type.Arrow(
          translate(arrow.parameter(), span, false), translate(arrow.result(), span, promised));
    }
    if (type instanceof HostType.Tuple tuple) {
      return new Type.Tuple(translate(tuple.elements(), span, promised));
    }
    Type unknown = new Type.Variable(Type.GLOBAL);
    if (promised) {
      promises.add(new Promise(unknown, type, "This value", span));
    }
    return unknown;
  }

  private List<Type> translate(List<HostType> types, Span span, boolean promised) {
    List<Type> translated = new ArrayList<>();
    for (HostType type : types) {
      translated.add(translate(type, span, promised));
    }
    return translated;
  }

  private void conform(Type head, Promise promise) {
    HostType offered = promise.offered();
    if (offered instanceof HostType.Any) {
      return;
    }
    if (offered instanceof HostType.Named named
        && named.arguments().size() == 1
        && head.is(context.names.standardType(named.name()))) {
      promiseContent(head, named.arguments().get(0), promise);
    } else if (head.is(Predefined.OPTION)) {
      // Any Java value may be null.
      promiseContent(head, offered, promise);
    } else if (offered instanceof HostType.Fields object) {
      fields(head, object, promise);
    } else if (offered instanceof HostType.Sequence sequence) {
      sequence(head, sequence, promise);
    } else if (offered instanceof HostType.Enumeration) {
      if (!(head instanceof Type.Variants)
          && !(head instanceof Type.Named named && isEnumeration(named.constructor()))) {
        unify(Predefined.STRING_TYPE, promise);
      }
    } else if (!isWiderNumber(head, offered)) {
      unify(input(offered, promise.span()), promise);
    }
  }

  private static boolean isEnumeration(TypeConstructor type) {
    return type.shape() == TypeConstructor.Shape.VARIANT
        && type != Predefined.BOOL
        && type != Predefined.UNIT
        && type != Predefined.LIST;
  }

  private static boolean isWiderNumber(Type head, HostType offered) {
    return offered.equals(HostType.named("int"))
        && (head.is(Predefined.INT32) || head.is(Predefined.INT64) || head.is(Predefined.FLOAT));
  }

  private void sequence(Type head, HostType.Sequence sequence, Promise promise) {
    if (head instanceof Type.Tuple) {
      for (Type element : head.parts()) {
        promises.add(new Promise(element, sequence.element(), promise.subject(), promise.span()));
      }
    } else if (head.is(Predefined.ARRAY) || head.is(Predefined.LIST)) {
      promiseContent(head, sequence.element(), promise);
    } else {
      unify(Predefined.LIST.apply(input(sequence.element(), promise.span())), promise);
    }
  }

  private void promiseContent(Type container, HostType offered, Promise promise) {
    promises.add(new Promise(container.parts().get(0), offered, promise.subject(), promise.span()));
  }

  private void fields(Type head, HostType.Fields object, Promise promise) {
    if (head instanceof Type.Variable variable) {
      for (Type.RequiredField field : variable.required().values()) {
        field(object, field.name(), field.type(), field.span());
      }
    } else if (head instanceof Type.Named record
        && record.constructor().shape() == TypeConstructor.Shape.RECORD) {
      for (Field field : record.constructor().fields()) {
        field(object, field.name(), record.instantiate(field.type()), promise.span());
      }
    } else {
      throw new CompileException(
          promise.span(),
          promise.subject()
              + " is the host's "
              + object.name()
              + ", but the script uses it as "
              + promise.type());
    }
  }

  private void field(HostType.Fields object, String name, Type type, Span span) {
    Map<String, HostType> offered = object.fields();
    HostType declared = offered.get(name);
    if (declared == null) {
      throw Context.error(
          span,
          "Unbound record field " + name + ": the host's " + object.name() + " has no such field",
          Spelling.hints(name, offered.keySet()));
    }
    promises.add(new Promise(type, declared, "The field " + name, span));
  }

  private void unify(Type offered, Promise promise) {
    String subject = promise.subject().replace("%", "%%");
    context.unify(
        offered,
        promise.type(),
        promise.span(),
        subject + " has type %s in the host, but the script uses it as %s");
  }
}
