package org.minicaml.compiler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.minicaml.compiler.lambda.LambdaVerifier;
import org.minicaml.compiler.library.StandardLibrary;
import org.minicaml.compiler.parser.Parser;
import org.minicaml.compiler.poll.Poller;
import org.minicaml.compiler.source.Diagnostic;
import org.minicaml.compiler.syntax.StructureItem;
import org.minicaml.compiler.translate.Effort;
import org.minicaml.compiler.translate.Translator;
import org.minicaml.compiler.types.CheckedScript;
import org.minicaml.compiler.types.TypeChecker;
import org.minicaml.compiler.types.host.Definition;
import org.minicaml.compiler.types.tree.TypedPrinter;

/** Source text to lambda terms: parses, checks types, translates, and links the library. */
final class FrontEnd {
  /** Expanding functors and the library's code may add this many levels to the source's. */
  private static final int EXTRA_DEPTH = 100;

  private FrontEnd() {}

  static Compiler.Translated translate(Request request, int maxDepth, Runnable poll) {
    CheckedScript script = check(request, maxDepth, poll);
    Effort effort = new Effort(maxDepth + EXTRA_DEPTH, new Poller(poll));
    Translator.Result result =
        Translator.translate(script, request.source().span(0, 0), request.persistent(), effort);
    if (request.verify()) {
      LambdaVerifier.verify(result.main());
    }
    return new Compiler.Translated(interfaceOf(script, result), result.main());
  }

  static String typedTree(Request request, int maxDepth, Runnable poll) {
    CheckedScript script = check(request, maxDepth, poll);
    return TypedPrinter.print(script.steps(), script.result());
  }

  private static CheckedScript check(Request request, int maxDepth, Runnable poll) {
    List<StructureItem> items = Parser.parseImplementation(request.source(), maxDepth, poll);
    return TypeChecker.checkScript(
        items, StandardLibrary.forScripts(new Poller(poll)), request.host(), poll);
  }

  private static ScriptInterface interfaceOf(CheckedScript script, Translator.Result result) {
    List<Definition> imports = new ArrayList<>();
    for (CheckedScript.Import earlier : script.imports()) {
      imports.add(earlier.definition());
    }
    List<Diagnostic> warnings = new ArrayList<>(script.warnings());
    warnings.addAll(result.warnings());
    if (warnings.size() > 1) {
      warnings.sort(Comparator.comparingInt(warning -> warning.span().start()));
    }
    return new ScriptInterface(
        script.inputs(),
        List.copyOf(imports),
        script.resultType(),
        script.result() == null ? null : script.result().span(),
        result.definitions(),
        script.settled(),
        script.keepsOpenInputs(),
        script.libraryNames(),
        List.copyOf(warnings));
  }
}
