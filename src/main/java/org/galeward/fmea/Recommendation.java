package org.galeward.fmea;

/**
 * A strategy or an action, with its reason.
 *
 * @param text the strategy's id, or the action in words
 * @param rule the name of the Drools rule that gave it
 */
public record Recommendation(String text, String rule) {}
