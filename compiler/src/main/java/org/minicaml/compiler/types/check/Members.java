package org.minicaml.compiler.types.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.minicaml.compiler.source.CompileException;
import org.minicaml.compiler.source.Span;
import org.minicaml.compiler.types.modules.Member;
import org.minicaml.compiler.types.modules.Namespace;
import org.minicaml.compiler.types.modules.Signature;
import org.minicaml.compiler.types.tree.TypedModule;

/** The members that a structure or a signature has declared so far, less those hidden again. */
final class Members {
  /** How a name came to be a member. */
  enum Origin {
    DECLARED,
    INCLUDED,
    /** At a script's top level, what is opened stays in scope for later scripts. */
    OPENED
  }

  record Entry(Bound bound, Origin origin) {}

  private final Map<List<Object>, Entry> entries = new LinkedHashMap<>();
  private final boolean topLevel;

  /** Makes a list. At a script's top level any name may be declared again, and labels count too. */
  Members(boolean topLevel) {
    this.topLevel = topLevel;
  }

  boolean isTopLevel() {
    return topLevel;
  }

  void add(Bound bound, Origin origin, Span span) {
    Member member = bound.member();
    List<Object> key = List.of(member.namespace(), member.name());
    Entry earlier = entries.remove(key);
    if (earlier != null
        && !topLevel
        && earlier.origin() == Origin.DECLARED
        && member.namespace() != Namespace.VALUE) {
      String noun =
          member.namespace() == Namespace.CONSTRUCTOR ? "exception" : member.namespace().noun();
      throw new CompileException(
          span,
          "The " + noun + " " + member.name() + " is declared twice",
          "In one structure or signature, only values can be declared again.");
    }
    entries.put(key, new Entry(bound, origin));
    if (topLevel && member instanceof Member.OfType declared) {
      for (Member label : Signature.labelsOf(declared.type())) {
        add(new Bound(label, null), origin, span);
      }
    }
  }

  Collection<Entry> all() {
    return entries.values();
  }

  Signature signature(Context context) {
    List<Member> members = new ArrayList<>(entries.size());
    for (Entry entry : entries.values()) {
      members.add(entry.bound().member());
    }
    Signature signature = new Signature(context.binder, context.level, members);
    context.effort.allocate(signature.size());
    return signature;
  }

  List<TypedModule.Export> exports() {
    List<TypedModule.Export> exports = new ArrayList<>();
    for (Entry entry : entries.values()) {
      if (entry.bound().member().hasSlot()) {
        exports.add(new TypedModule.Export(entry.bound().member(), entry.bound().location()));
      }
    }
    return exports;
  }
}
