package org.minicaml.engine.jsr223;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.parser.Highlighter;
import org.minicaml.engine.compile.Installation;

/** What {@code ScriptEngineManager} finds. It loads nothing more until an engine is asked for. */
public final class MiniCamlEngineFactory implements ScriptEngineFactory {
  private static final String VERSION = "0.1.0";

  /** Null for the one that the system properties describe. */
  private final @Nullable Installation installation;

  /** Makes the factory of the service loader. */
  public MiniCamlEngineFactory() {
    this.installation = null;
  }

  private MiniCamlEngineFactory(Installation installation) {
    this.installation = installation;
  }

  /** Returns a factory whose engines have a builder's settings. */
  public static ScriptEngineFactory of(Installation installation) {
    return new MiniCamlEngineFactory(installation);
  }

  @Override
  public ScriptEngine getScriptEngine() {
    return MiniCamlEngine.create(this, installation);
  }

  @Override
  public String getEngineName() {
    return "MiniCaml";
  }

  @Override
  public String getEngineVersion() {
    return VERSION;
  }

  @Override
  public List<String> getExtensions() {
    return List.of("ml");
  }

  @Override
  public List<String> getMimeTypes() {
    return List.of("text/x-minicaml", "application/x-minicaml");
  }

  @Override
  public List<String> getNames() {
    return List.of("minicaml", "MiniCaml");
  }

  @Override
  public String getLanguageName() {
    return "MiniCaml";
  }

  @Override
  public String getLanguageVersion() {
    return VERSION;
  }

  @Override
  public @Nullable Object getParameter(String key) {
    return switch (key) {
      case ScriptEngine.ENGINE -> getEngineName();
      case ScriptEngine.ENGINE_VERSION -> getEngineVersion();
      case ScriptEngine.NAME -> getNames().get(0);
      case ScriptEngine.LANGUAGE -> getLanguageName();
      case ScriptEngine.LANGUAGE_VERSION -> getLanguageVersion();
      case "THREADING" -> "MULTITHREADED";
      default -> null;
    };
  }

  @Override
  public String getMethodCallSyntax(String object, String method, String... arguments) {
    Objects.requireNonNull(object, "object");
    Objects.requireNonNull(method, "method");
    StringBuilder call = new StringBuilder();
    if (isPath(object) && (isModule(object) || isField(method))) {
      call.append(object).append('.').append(method);
    } else {
      call.append("Host.field ").append(quote(method)).append(' ').append(operand(object));
    }
    for (String argument : arguments) {
      call.append(' ').append(operand(Objects.requireNonNull(argument, "argument")));
    }
    return call.append(arguments.length == 0 ? " ()" : "").toString();
  }

  private static boolean isModule(String path) {
    return Character.isUpperCase(path.charAt(path.lastIndexOf('.') + 1));
  }

  private static boolean isField(String name) {
    return name.matches("[a-z_][\\w']*+") && !Highlighter.keywords().contains(name);
  }

  private static boolean isPath(String text) {
    return text.matches("[A-Za-z_][\\w']*+(?:\\.[A-Za-z_][\\w']*+)*+");
  }

  private static String operand(String expression) {
    return isPath(expression) ? expression : "(" + expression + ")";
  }

  @Override
  public String getOutputStatement(String toDisplay) {
    return "print_string ".concat(quote(String.valueOf(toDisplay)));
  }

  private static String quote(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (byte next : text.getBytes(StandardCharsets.UTF_8)) {
      int code = next & 0xFF;
      if (code == '"' || code == '\\') {
        literal.append('\\').append((char) code);
      } else if (code >= ' ' && code <= '~') {
        literal.append((char) code);
      } else {
        literal.append('\\').append(code / 100).append(code / 10 % 10).append(code % 10);
      }
    }
    return literal.append('"').toString();
  }

  @Override
  public String getProgram(String... statements) {
    StringBuilder program = new StringBuilder();
    for (String statement : statements) {
      program.append(Objects.requireNonNull(statement, "statement")).append("\n;;\n");
    }
    return program.toString();
  }
}
