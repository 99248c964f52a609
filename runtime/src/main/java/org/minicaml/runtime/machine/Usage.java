package org.minicaml.runtime.machine;

/**
 * What an evaluation has used so far.
 *
 * @param nativeFuel the part of the fuel that native code spent
 * @param peakBytes the most bytes of objects and frames that the arena held at once
 * @param nativeFunctions how many functions had native code, in the programs that ran natively
 */
public record Usage(
    long fuel, long nativeFuel, long peakBytes, long collections, int nativeFunctions) {}
