package org.galeward.method.fcl;

/** A named fuzzy set of a variable, with the line that defines it. */
public record Term(String name, Shape shape, int line) {}
