/** Source text to program: syntax, types, passes and the library. */
@SuppressWarnings("module") // The module that it exports to is compiled later.
module org.minicaml.compiler {
  requires static org.jspecify;
  requires org.minicaml.runtime;

  exports org.minicaml.compiler.lambda to
      org.minicaml;
}
