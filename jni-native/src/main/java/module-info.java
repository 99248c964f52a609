/** Program to x86-64 code, the code cache, and the C shim that enters it. */
@SuppressWarnings("module") // The module that it exports to is compiled later.
module org.minicaml.jit {
  requires static org.jspecify;
  requires transitive org.minicaml.runtime;

  exports org.minicaml.jit to
      org.minicaml;
}
