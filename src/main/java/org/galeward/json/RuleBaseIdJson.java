package org.galeward.json;

public record RuleBaseIdJson(String id) {}
