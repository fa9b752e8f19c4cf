package org.galeward.input.feeds.time;

/** How to read a date such as 01/02/2017. */
public enum DateOrder {
  DAY_FIRST,
  MONTH_FIRST
}
