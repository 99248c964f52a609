package org.minicaml.compiler.types.check;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.types.modules.Library;
import org.minicaml.compiler.types.modules.Namespace;

/** The names of OCaml's library that MiniCaml leaves out, so that each is refused by name. */
final class LeftOut {
  private static final String OUTSIDE =
      "a script cannot reach files, processes, the environment or the network";
  private static final String UNSAFE = "it would let a script get around its types";
  private static final String RUNTIME = "a script cannot observe or steer the runtime";
  private static final String ABSENT = "it is not in MiniCaml's library";

  private static final Set<String> CHANNELS =
      Set.of(
          "open_in",
          "open_in_bin",
          "open_in_gen",
          "open_out",
          "open_out_bin",
          "open_out_gen",
          "seek_in",
          "seek_out",
          "pos_in",
          "pos_out",
          "in_channel_length",
          "out_channel_length");

  private LeftOut() {}

  /** Returns the message for a bare name, if it is left out. */
  static @Nullable String reason(Namespace namespace, String name) {
    return reason(Library.STDLIB, namespace, name);
  }

  /**
   * Returns the message for a name that the library module {@code unit} lacks, if it is left out.
   */
  static @Nullable String reason(@Nullable String unit, Namespace namespace, String name) {
    if (unit == null) {
      return null;
    }
    String why = unit.equals(Library.STDLIB) ? inStdlib(namespace, name) : inModule(unit, name);
    String qualified = unit.equals(Library.STDLIB) ? name : unit + "." + name;
    return why == null
        ? null
        : "The " + namespace.noun() + " " + qualified + " is not supported: " + why;
  }

  private static @Nullable String inStdlib(Namespace namespace, String name) {
    if (namespace == Namespace.MODULE) {
      return module(name);
    }
    if (namespace == Namespace.VALUE
        && (name.equals("input_value") || name.equals("output_value"))) {
      return UNSAFE;
    }
    if (namespace == Namespace.TYPE && name.equals("nativeint")) {
      return "use int or int64";
    }
    return namespace == Namespace.VALUE && CHANNELS.contains(name) ? OUTSIDE : null;
  }

  private static @Nullable String module(String name) {
    return switch (name) {
      case "Obj", "Marshal" -> UNSAFE;
      case "Unix", "UnixLabels", "Filename", "Dynlink", "LargeFile", "In_channel", "Out_channel" ->
          OUTSIDE;
      case "Gc", "Weak", "Ephemeron", "Callback", "Thread", "Mutex", "Condition" -> RUNTIME;
      case "Format" -> "use Printf";
      case "Scanf" -> "use read_line, String.split_on_char and int_of_string";
      case "Str" -> "use Regex";
      case "Nativeint" -> "use Int or Int64";
      case "Pervasives" -> "use Stdlib";
      case "Arg", "Atomic", "Bigarray", "Digest", "Genlex", "Lexing", "Oo", "Parsing", "Stream" ->
          ABSENT;
      default -> null;
    };
  }

  private static @Nullable String inModule(String unit, String name) {
    return switch (unit + "." + name) {
      case "Sys.command",
          "Sys.getenv",
          "Sys.getenv_opt",
          "Sys.file_exists",
          "Sys.is_directory",
          "Sys.remove",
          "Sys.rename",
          "Sys.chdir",
          "Sys.mkdir",
          "Sys.rmdir",
          "Sys.getcwd",
          "Sys.readdir",
          "Sys.executable_name",
          "Sys.os_type",
          "Sys.signal",
          "Sys.set_signal" ->
          OUTSIDE;
      case "Printexc.record_backtrace",
          "Printexc.print_backtrace",
          "Printexc.get_backtrace",
          "Printexc.register_printer" ->
          RUNTIME;
      case "Int32.format", "Int64.format" -> "use Printf.sprintf";
      case "Int64.of_nativeint", "Int64.to_nativeint", "Random.nativeint" -> "use int or int64";
      default -> null;
    };
  }
}
