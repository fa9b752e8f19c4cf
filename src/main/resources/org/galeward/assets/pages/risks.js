// Each mode's risk through the time of its turbine's data.

/** @typedef {{name: string, points: [number, number][]}} RiskLine */

// A risk holds until its next change, so the lines are steps.
Galeward.chart('risks', (/** @type {RiskLine[]} */ lines) => ({
  useUTC: true,
  grid: {left: 36, right: 12, top: 16, bottom: 60},
  legend: {type: 'scroll', bottom: 0, icon: 'roundRect', itemWidth: 14, itemHeight: 4},
  tooltip: {trigger: 'axis', valueFormatter: (/** @type {number} */ risk) => risk.toFixed(3)},
  xAxis: {type: 'time', splitLine: {show: false}, axisLabel: {hideOverlap: true, padding: [0, 6], formatter: {day: '{d} {MMM}'}}},
  yAxis: {type: 'value', scale: true},
  series: lines.map((line, i) => ({
    name: line.name, data: line.points, type: 'line', step: 'end', z: 20 - i, showSymbol: line.points.length < 4,
    lineStyle: {width: i ? 1.5 : 2.5, type: i < 3 ? 'solid' : 'dashed'},
  })),
}));

Galeward.widget('[data-risks]', part => Galeward.load(part, part.dataset.risks ?? ''));
