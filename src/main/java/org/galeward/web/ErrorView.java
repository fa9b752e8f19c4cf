package org.galeward.web;

public record ErrorView(String title, String detail) {}
