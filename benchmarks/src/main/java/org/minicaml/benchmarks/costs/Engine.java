package org.minicaml.benchmarks.costs;

import java.util.Locale;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import org.minicaml.benchmarks.Resources;

/** A {@code javax.script} engine that has the pricing rule. */
public enum Engine {
  MINICAML("ml"),
  LUAJ("lua"),
  JACTL("jactl");

  private final String extension;

  Engine(String extension) {
    this.extension = extension;
  }

  ScriptEngine create() {
    return new ScriptEngineManager().getEngineByName(name().toLowerCase(Locale.ROOT));
  }

  String rule() {
    return Resources.read("rule/rule.".concat(extension));
  }
}
