package org.minicaml.examples.rules;

/** What a rule sees as {@code order}. */
public record Order(int quantity, double price, String tier, String country, boolean express) {}
