Galeward.widget('button[data-post]', button => {
  button.onclick = async () => {
    button.disabled = true;
    if (await Galeward.call(button.dataset.post, {method: 'POST'})) {
      location.reload();
    } else {
      button.disabled = false;
    }
  };
});

// A risk holds until its next change, so the lines are steps.
Galeward.chart('risk-over-time', lines => ({
  useUTC: true,
  grid: {left: 44, right: 24, top: 16, bottom: 64},
  legend: {type: 'scroll', bottom: 0},
  tooltip: {trigger: 'axis', valueFormatter: risk => risk.toFixed(3)},
  xAxis: {type: 'time', splitLine: {show: false}, axisLabel: {hideOverlap: true, formatter: {day: '{d} {MMM}', month: '{d} {MMM}'}}},
  yAxis: {type: 'value', scale: true},
  series: lines.map((line, i) => ({
    name: line.name, data: line.points, type: 'line', step: 'end', symbolSize: 7, z: 20 - i,
    symbol: ['circle', 'rect', 'triangle', 'diamond', 'emptyCircle', 'emptyRect'][i], lineStyle: {width: i ? 1.5 : 3},
  })),
}));
