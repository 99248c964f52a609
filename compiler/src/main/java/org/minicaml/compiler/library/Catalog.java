package org.minicaml.compiler.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minicaml.compiler.source.Source;

/**
 * The library's modules and their source files. {@code List} is {@code list.mli} and {@code
 * list.ml}. Modules under {@code internal/} are for the library alone, and need no interface.
 */
public final class Catalog {
  /** The modules that a script can name. */
  public static final List<String> PUBLIC =
      List.of(
          "Array",
          "ArrayLabels",
          "Bool",
          "Buffer",
          "Bytes",
          "BytesLabels",
          "Char",
          "Complex",
          "Decimal",
          "Either",
          "Float",
          "Fun",
          "Hashtbl",
          "Host",
          "Int",
          "Int32",
          "Int64",
          "Json",
          "Lazy",
          "List",
          "ListLabels",
          "Map",
          "MoreLabels",
          "Option",
          "Printexc",
          "Printf",
          "Queue",
          "Random",
          "Regex",
          "Result",
          "Seq",
          "Set",
          "Stack",
          "StdLabels",
          "Stdlib",
          "String",
          "StringLabels",
          "Sys",
          "Text",
          "Time",
          "Uchar",
          "Unit");

  /** The modules that OCaml does not have. */
  private static final List<String> OWN = List.of("Decimal", "Json", "Regex", "Text", "Time");

  private static final String FOLDER = "org/minicaml/compiler/library/";

  private static volatile boolean moduleAnswers;

  private Catalog() {}

  /** Returns the name by which an exception, such as {@code Queue.Empty}, prints. It is OCaml's. */
  public static String printedName(String path) {
    if (path.equals("Lazy.Undefined")) {
      return "CamlinternalLazy.Undefined";
    }
    return OWN.contains(path.substring(0, Math.max(path.indexOf('.'), 0)))
        ? path
        : "Stdlib." + path;
  }

  /** Returns a module's interface, if it has one. */
  public static @Nullable Source interfaceOf(String module) {
    return read(module, ".mli");
  }

  /** Returns a module's implementation, if there is such a module. */
  public static @Nullable Source implementationOf(String module) {
    return read(module, ".ml");
  }

  private static @Nullable Source read(String module, String extension) {
    String file = Character.toLowerCase(module.charAt(0)) + module.substring(1) + extension;
    try (InputStream in = open(PUBLIC.contains(module) ? file : "internal/" + file)) {
      return in == null
          ? null
          : Source.library(file, new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the library's " + file, e);
    }
  }

  /**
   * Asks the module, which unlike the class does not search all of the JDK first. Only a class
   * loader that has never answered that way is asked in the slow one.
   */
  private static @Nullable InputStream open(String file) throws IOException {
    InputStream in = Catalog.class.getModule().getResourceAsStream(FOLDER + file);
    if (in != null) {
      moduleAnswers = true;
    }
    return moduleAnswers ? in : Catalog.class.getResourceAsStream(file);
  }
}
