/** Source text to program: syntax, types, passes and the library. */
// The module that it exports to is compiled later, and RE2/J has no module descriptor.
@SuppressWarnings({"module", "requires-automatic"})
module org.minicaml.compiler {
  requires static org.jspecify;
  requires org.minicaml.runtime;
  requires re2j;

  exports org.minicaml.compiler.lambda to
      org.minicaml;
}
