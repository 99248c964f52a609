/** MiniCaml, a sandboxed subset of OCaml, behind {@code javax.script} and a builder API. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"}) // Micrometer.
module org.minicaml {
  requires transitive java.scripting;
  requires transitive micrometer.core;
  requires transitive org.jspecify;
  requires com.github.benmanes.caffeine;
  requires org.minicaml.compiler;
  requires org.minicaml.jit;
  requires org.minicaml.runtime;
}
