package org.minicaml.compiler.translate;

import java.util.ArrayList;
import java.util.List;
import org.minicaml.compiler.lambda.Lambda;
import org.minicaml.compiler.lambda.Terms;
import org.minicaml.compiler.lambda.Variable;
import org.minicaml.runtime.program.Site;

/** A function whose code stands at each call. */
interface Inline {
  /** Returns the shape of each operand, and then that of the result. */
  List<Shape> shapes();

  /** Returns the code for a call with exactly its operands. */
  Lambda call(List<Lambda> operands);

  default int arity() {
    return shapes().size() - 1;
  }

  /** Returns the function as a value. */
  default Lambda asFunction(Site site) {
    List<Variable> parameters = new ArrayList<>();
    for (Shape shape : shapes().subList(0, arity())) {
      parameters.add(new Variable("operand", shape.kind()));
    }
    Lambda body = call(Terms.uses(parameters));
    return parameters.isEmpty()
        ? body
        : new Lambda.Function(
            site.function(), parameters, shapes().get(arity()).kind(), body, site);
  }
}
