/** MiniCaml, a sandboxed subset of OCaml, behind {@code javax.script} and a builder API. */
@SuppressWarnings({
  "module", // The command line is compiled later.
  "requires-automatic", // Micrometer.
  "requires-transitive-automatic"
})
module org.minicaml {
  requires transitive java.scripting;
  requires transitive micrometer.core;
  requires transitive org.jspecify;
  requires com.github.benmanes.caffeine;
  requires org.minicaml.compiler;
  requires org.minicaml.jit;
  requires org.minicaml.runtime;

  exports org.minicaml;
  exports org.minicaml.engine.settings to
      org.minicaml.cli;
  exports org.minicaml.engine.tool to
      org.minicaml.cli;

  uses org.minicaml.HostModule;

  provides javax.script.ScriptEngineFactory with
      org.minicaml.engine.jsr223.MiniCamlEngineFactory;
}
