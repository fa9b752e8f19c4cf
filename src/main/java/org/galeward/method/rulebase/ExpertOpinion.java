package org.galeward.method.rulebase;

/**
 * How one expert stands to the panel.
 *
 * @param name the expert's name
 * @param weight the expert's share of the panel; the shares sum to 1
 * @param cr the consistency ratio of the expert's own judgements
 * @param distance the Euclidean distance between the expert's weights and the group's
 */
public record ExpertOpinion(String name, double weight, double cr, double distance) {}
