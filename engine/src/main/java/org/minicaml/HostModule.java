package org.minicaml;

/**
 * Java functions that scripts call as a module, with types that are checked when they compile.
 *
 * <pre>{@code
 * public class Rates implements HostModule {
 *   @Exposed public double vat(String country) { ... }      // Rates.vat "DE"
 * }
 * }</pre>
 *
 * <p>The functions are the public methods marked {@link Exposed}. Their names start with a
 * lower-case letter and are not overloaded; one with no parameters takes {@code ()}. Scripts call
 * them from many threads at once.
 *
 * <p>Give a module to {@link MiniCaml.Builder#module}, or provide it as a {@linkplain
 * java.util.ServiceLoader service} that MiniCaml's class loader can see, for every engine to offer.
 */
public interface HostModule {

  /** Returns the module's name, which starts with a capital: by default the class's simple name. */
  default String name() {
    return getClass().getSimpleName();
  }
}
