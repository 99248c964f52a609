package org.minicaml;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets scripts call a public method: as {@code account.deposit 5} on an object that the host passes
 * in, or as a function of a {@link HostModule}. A getter can also be read as a field, {@code
 * account.balance}. An override of an exposed method is exposed.
 *
 * <p>Arguments convert to the parameters' types. A script that calls a method which returns a
 * {@link java.util.concurrent.CompletionStage} waits for its value. What the method throws, the
 * script can catch as {@code Host.Error message}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Exposed {}
