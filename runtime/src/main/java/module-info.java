/** The program format, the arena and its collector, the machine and the primitives. */
@SuppressWarnings("module") // The modules that it exports to are compiled later.
module org.minicaml.runtime {
  requires static org.jspecify;

  exports org.minicaml.runtime to
      org.minicaml,
      org.minicaml.compiler,
      org.minicaml.jit;
  exports org.minicaml.runtime.builtin to
      org.minicaml,
      org.minicaml.compiler,
      org.minicaml.jit;
  exports org.minicaml.runtime.data to
      org.minicaml,
      org.minicaml.compiler;
  exports org.minicaml.runtime.heap to
      org.minicaml,
      org.minicaml.compiler,
      org.minicaml.jit;
  exports org.minicaml.runtime.machine to
      org.minicaml,
      org.minicaml.compiler,
      org.minicaml.jit;
  exports org.minicaml.runtime.program to
      org.minicaml,
      org.minicaml.compiler,
      org.minicaml.jit;
}
