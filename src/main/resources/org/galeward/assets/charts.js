'use strict';

// Charts are drawn on canvas, tooltips too, so no text of a user's is ever parsed as HTML.
const Galeward = (() => {
  const kinds = new Map();
  const widgets = [];
  const drawn = new Set();
  const sizes = new ResizeObserver(entries => entries.forEach(entry => echarts.getInstanceByDom(entry.target)?.resize()));

  function colours() {
    const style = getComputedStyle(document.documentElement);
    const get = name => style.getPropertyValue('--' + name).trim();
    return {
      ink: get('ink'), muted: get('muted'), line: get('line'), card: get('card'), accent: get('accent'),
      low: get('low-chart'), medium: get('medium-chart'), high: get('high-chart'),
    };
  }

  function theme(c) {
    const axis = {
      axisLine: {lineStyle: {color: c.line}}, axisTick: {show: false}, axisLabel: {color: c.muted},
      nameTextStyle: {color: c.muted}, splitLine: {lineStyle: {color: c.line}},
    };
    return {
      color: [c.accent, '#9b6fd6', '#25a5a8', '#e07b39', '#7d8fa3', '#cf5c9b', '#7aa83a', '#5468d4', '#b08a55'],
      textStyle: {fontFamily: getComputedStyle(document.body).fontFamily},
      legend: {textStyle: {color: c.ink}, pageTextStyle: {color: c.muted}},
      categoryAxis: axis, valueAxis: axis, timeAxis: axis,
    };
  }

  function draw(element) {
    const c = colours();
    const option = kinds.get(element.dataset.chart)(JSON.parse(element.dataset.values), c);
    option.tooltip = {
      backgroundColor: c.card, borderColor: c.line, textStyle: {color: c.ink}, confine: true,
      ...option.tooltip, renderMode: 'richText',
    };
    echarts.getInstanceByDom(element)?.dispose();
    echarts.init(element, theme(c), {devicePixelRatio: Math.max(2, devicePixelRatio)}).setOption({animation: false, ...option});
    drawn.add(element);
    sizes.observe(element);
  }

  function start(root) {
    for (const gone of [...drawn].filter(element => !element.isConnected)) {
      echarts.getInstanceByDom(gone)?.dispose();
      sizes.unobserve(gone);
      drawn.delete(gone);
    }
    widgets.forEach(([selector, setUp]) => root.querySelectorAll(selector).forEach(element => setUp(element)));
    root.querySelectorAll('[data-chart]').forEach(draw);
  }

  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => drawn.forEach(draw));
  // Drawn at the screen's width, a chart would shrink to fit the paper, and its labels with it.
  const redraw = width => drawn.forEach(element => {
    const chart = echarts.getInstanceByDom(element);
    chart?.resize({width: width(element)});
    chart?.getZr().flush();
  });
  addEventListener('beforeprint', () => redraw(element => Math.min(660, element.clientWidth)));
  addEventListener('afterprint', () => redraw(() => 'auto'));
  document.addEventListener('DOMContentLoaded', () => start(document));

  return {
    /** Registers a kind of chart: a function from its values and the colours to ECharts options. */
    chart: (kind, options) => kinds.set(kind, options),
    /** Registers what to do with each matching element, at the start and in parts loaded later. */
    widget: (selector, setUp) => widgets.push([selector, setUp]),
    /** Returns a new element that holds text. */
    element: (tag, properties) => Object.assign(document.createElement(tag), properties),
    start,
  };
})();
