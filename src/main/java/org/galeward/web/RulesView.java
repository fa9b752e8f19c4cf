package org.galeward.web;

import java.util.List;
import org.galeward.service.RuleBases;

/** The stored versions, newest first, and the active one. */
public record RulesView(List<RuleBases.Version> versions, RuleBaseProposal active) {}
