// The charts of the reports, and of the pages that show the same results.
(() => {
  const SHAPES = {low: '\u25CF', medium: '\u25C6', high: '\u25B2'};
  const figure = value => String(Number(value.toPrecision(3)));
  const percent = share => `${Math.round(100 * share)} %`;
  // Canvas tooltips read {style|text} as markup, so a brace in a name gets a look-alike.
  const title = mode => `${mode.label} ${mode.name ?? ''}`.replace(/\s+/g, ' ').trim().slice(0, 80).replaceAll('{', '\uFF5B');
  const graded = mode => mode.grade ? `${SHAPES[mode.tone]} ${mode.grade}` : '';
  const tip = (modes, lines) => ({
    trigger: 'axis', axisPointer: {type: 'shadow'},
    formatter: ([{dataIndex}]) => [title(modes[dataIndex]), ...lines(modes[dataIndex])].join('\n'),
  });

  Galeward.chart('pareto', ({measure, threshold, bars}, c) => ({
    grid: {left: 40, right: 8, top: 36, bottom: 14, containLabel: true},
    tooltip: tip(bars, bar => [`${measure} ${figure(bar.value)} ${graded(bar)}`, `Running share ${percent(bar.share)}`]),
    xAxis: {
      type: 'category', data: bars.map(title),
      axisLabel: {interval: 0, rotate: bars.length > 20 ? 90 : 55, width: 130, overflow: 'truncate', color: c.ink},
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

  const modeAxis = modes => ({
    type: 'category', inverse: true, data: modes.map(mode => `${mode.label} ${mode.name}`.replace(/\s+/g, ' ').trim()),
    splitLine: {show: false}, axisLabel: {interval: 0, width: 170, overflow: 'truncate'},
  });

  // Ranks far below the modes that are shown share a band, so that the top stays readable.
  const height = (rank, modes) => rank <= modes.length ? rank : modes.length + 1 + Math.log(rank - modes.length);

  Galeward.chart('shifts', ({methods, modes}, c) => ({
    grid: {left: 120, right: 24, top: 44, bottom: 12},
    tooltip: {formatter: ({seriesIndex: i, dataIndex, name}) => `${title(modes[i])}\nRank ${modes[i].ranks[dataIndex]} by ${name}`},
    xAxis: {type: 'category', position: 'top', data: methods, axisLine: {show: false}, splitLine: {show: false}, axisLabel: {interval: 0, color: c.ink, margin: 16, formatter: name => name.replace('-', '-\n')}},
    yAxis: {type: 'value', inverse: true, min: 1, max: height(Math.max(2, ...modes.flatMap(mode => mode.ranks)), modes), show: false},
    series: modes.map(mode => {
      const ties = modes.filter(other => other.ranks[0] === mode.ranks[0]);
      const name = ties[0] !== mode ? '' : ties.length > 1 ? `${mode.label} +${ties.length - 1}` : mode.label;
      return {
        type: 'line', symbol: 'circle', symbolSize: 17, smooth: 0.25, smoothMonotone: 'x', clip: false, emphasis: {focus: 'series'},
        lineStyle: {width: 2, opacity: 0.75}, data: mode.ranks.map(rank => height(rank, modes)),
        label: {show: true, position: 'inside', color: c.card, fontSize: 10, fontWeight: 'bold', formatter: ({dataIndex}) => String(mode.ranks[dataIndex])},
        markPoint: {
          silent: true, symbol: 'circle', symbolSize: 1, data: [{coord: [0, mode.ranks[0]]}],
          label: {position: 'left', distance: 14, color: c.ink, width: 120, overflow: 'truncate', formatter: () => name},
        },
      };
    }),
  }));

  Galeward.chart('ranges', ({measure, modes}, c) => ({
    grid: {left: 8, right: modes.some(mode => mode.note) ? 130 : 24, top: 8, bottom: 28, containLabel: true},
    tooltip: tip(modes, mode => [
      `${measure} ${figure(mode.value)} ${graded(mode)} ${mode.note ?? ''}`, mode.range?.map(figure).join(' to ') ?? 'No rule fired',
    ]),
    xAxis: {type: 'value', scale: true, name: measure, nameLocation: 'middle', nameGap: 26},
    yAxis: modeAxis(modes),
    series: [{
      type: 'custom', encode: {x: [0, 1], y: 2},
      data: modes.map((mode, i) => [...(mode.range ?? [mode.value, mode.value]), i]),
      renderItem: ({dataIndex}, api) => {
        const mode = modes[dataIndex];
        const [from, y] = api.coord([api.value(0), dataIndex]);
        const [to] = api.coord([api.value(1), dataIndex]);
        return {type: 'group', children: [
          {type: 'rect', shape: {x: from, y: y - 5, width: to - from, height: 10, r: 5}, style: {fill: c[mode.tone] ?? c.accent, opacity: 0.45}},
          {type: 'text', style: {x: to + 12, y, text: mode.note ?? '', fill: c.ink, verticalAlign: 'middle', fontSize: 12}},
        ]};
      },
    }, {
      type: 'scatter', symbolSize: 12,
      data: modes.map((mode, i) => ({
        value: [mode.value, i], symbol: {high: 'triangle', medium: 'diamond'}[mode.tone] ?? 'circle',
        itemStyle: {color: c[mode.tone] ?? c.accent, borderColor: c.ink, borderWidth: 1, opacity: 1},
      })),
    }],
  }));

  Galeward.chart('chances', ({grades, modes}, c) => {
    const parts = grades.map((grade, i) => ({name: graded(grade), mark: SHAPES[grade.tone], colour: c[grade.tone], of: mode => mode.chances[i]}));
    if (modes.some(mode => mode.ungraded > 0)) {
      parts.push({name: '? no rule', mark: '?', colour: '#9aadc1', of: mode => mode.ungraded});
    }
    return {
      grid: {left: 8, right: 24, top: 8, bottom: 28, containLabel: true},
      legend: {bottom: 0, selectedMode: false, itemWidth: 14},
      tooltip: tip(modes, mode => parts.map(part => `${part.name} ${percent(part.of(mode))}`)),
      xAxis: {type: 'value', max: 1, axisLabel: {formatter: percent}},
      yAxis: modeAxis(modes),
      series: parts.map(part => ({
        type: 'bar', stack: 'all', name: part.name, barMaxWidth: 26, barCategoryGap: '15%', data: modes.map(part.of),
        itemStyle: {color: part.colour, borderColor: c.card, borderWidth: 1},
        label: {show: true, color: '#000', fontSize: 11, formatter: ({value}) => value >= 0.15 ? `${part.mark} ${percent(value)}` : value >= 0.04 ? part.mark : ''},
      })),
    };
  });
})();
