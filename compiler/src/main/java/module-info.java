/** Source text to program: syntax, types, passes and the library. */
// The module that it exports to is compiled later, and RE2/J has no module descriptor.
@SuppressWarnings({"module", "requires-automatic"})
module org.minicaml.compiler {
  requires static org.jspecify;
  requires org.minicaml.runtime;
  requires re2j;

  exports org.minicaml.compiler.lambda to
      org.minicaml;
  exports org.minicaml.compiler to
      org.minicaml;
  exports org.minicaml.compiler.library to
      org.minicaml;
  exports org.minicaml.compiler.parser to
      org.minicaml;
  exports org.minicaml.compiler.source to
      org.minicaml;
  exports org.minicaml.compiler.syntax to
      org.minicaml;
  exports org.minicaml.compiler.types.core to
      org.minicaml;
  exports org.minicaml.compiler.types.host to
      org.minicaml;
  exports org.minicaml.compiler.types.modules to
      org.minicaml;
}
