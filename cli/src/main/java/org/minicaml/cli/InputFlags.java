package org.minicaml.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.minicaml.CompilationException;
import picocli.CommandLine.Option;

/** The flags that give a script its inputs. */
final class InputFlags {
  @Option(
      names = "--set",
      paramLabel = "NAME=JSON",
      description = "Give an input, as in --set price=9.5 or --set 'tier=\"gold\"'.")
  List<String> settings = new ArrayList<>();

  @Option(
      names = "--input",
      paramLabel = "FILE",
      description = "Take inputs from the members of a JSON object; - is standard input.")
  List<String> files = new ArrayList<>();

  /** Returns the inputs. A later file overrides an earlier one, and {@code --set} any file. */
  Map<String, @Nullable Object> read(Console console) throws CompilationException {
    Map<String, @Nullable Object> inputs = new LinkedHashMap<>();
    for (String path : files) {
      TextFile file = TextFile.read(path, console);
      if (!(JsonReader.read(file) instanceof Map<?, ?> members)) {
        throw new CommandException(
            file.name() + " must hold a JSON object with a member for each input");
      }
      members.forEach((name, value) -> inputs.put((String) name, value));
    }
    for (String setting : settings) {
      int equals = setting.indexOf('=');
      if (equals <= 0) {
        throw new CommandException("--set: expected NAME=JSON, got '" + setting + "'");
      }
      String name = setting.substring(0, equals).strip();
      inputs.put(name, parse(name, setting.substring(equals + 1)));
    }
    return inputs;
  }

  private static @Nullable Object parse(String name, String json) throws CompilationException {
    try {
      return JsonReader.read(new TextFile("--set " + name, json));
    } catch (CompilationException e) {
      if (json.chars().anyMatch(character -> "\"'[{“".indexOf(character) >= 0)) {
        throw e;
      }
      throw new CommandException(
          "--set %s: '%s' is not JSON. For a string, write --set '%s=\"%s\"'"
              .formatted(name, json, name, json));
    }
  }
}
