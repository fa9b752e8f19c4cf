package org.galeward.web;

import java.util.List;
import org.galeward.method.rulebase.Model;
import org.galeward.service.RuleBases;

/** The stored versions, newest first, the active one, and the model that the form starts from. */
public record RulesView(List<RuleBases.Version> versions, RuleBaseProposal active, Model model) {}
