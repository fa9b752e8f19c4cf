// The charts of the reports, and of the pages that show the same results.
(() => {
  const SHAPES = {low: '\u25CF', medium: '\u25C6', high: '\u25B2'};
  const figure = value => String(Number(value.toPrecision(3)));
  const percent = share => `${Math.round(100 * share)} %`;
  // Canvas tooltips read {style|text} as markup, so a brace in a name gets a look-alike.
  const title = mode => `${mode.label} ${mode.name ?? ''}`.trim().slice(0, 80).replaceAll('{', '\uFF5B');
  const graded = mode => mode.grade ? `${SHAPES[mode.tone]} ${mode.grade}` : '';
  const tip = (modes, lines) => ({
    trigger: 'axis', axisPointer: {type: 'shadow'},
    formatter: ([{dataIndex}]) => [title(modes[dataIndex]), ...lines(modes[dataIndex])].join('\n'),
  });

  Galeward.chart('pareto', ({measure, threshold, bars}, c) => ({
    grid: {left: 8, right: 8, top: 36, bottom: 4, containLabel: true},
    tooltip: tip(bars, bar => [`${measure} ${figure(bar.value)} ${graded(bar)}`, `Running share ${percent(bar.share)}`]),
    xAxis: {
      type: 'category', data: bars.map(bar => bar.label),
      axisLabel: {interval: 0, rotate: bars.length > 12 ? 55 : 0, width: 80, overflow: 'truncate'},
    },
    yAxis: [
      {type: 'value', name: measure, max: threshold > Math.max(...bars.map(bar => bar.value)) ? threshold : null},
      {type: 'value', name: 'Share', min: 0, max: 1, splitLine: {show: false}, axisLabel: {formatter: percent}},
    ],
    series: [{
      type: 'bar', barMaxWidth: 44,
      data: bars.map(bar => ({value: bar.value, itemStyle: {color: c[bar.tone] ?? c.accent, borderRadius: [3, 3, 0, 0]}})),
      label: {show: true, position: 'top', color: c.muted, fontSize: 10, formatter: ({dataIndex}) => SHAPES[bars[dataIndex].tone] ?? ''},
      markLine: {
        silent: true, symbol: 'none', precision: 12, lineStyle: {color: c.ink}, data: threshold === undefined ? [] : [{yAxis: threshold}],
        label: {position: 'insideEndTop', color: c.ink, formatter: `Threshold ${threshold}`},
      },
    }, {
      type: 'line', yAxisIndex: 1, color: c.ink, symbolSize: 5, lineStyle: {width: 1.5}, data: bars.map(bar => bar.share),
    }],
  }));
})();
