// One signal against what was expected of it. A few degrees are hard to see between two lines
// that swing with the load, so their difference has a panel of its own.

/**
 * @typedef {{time: string, measured: number, expected?: number, highest?: number}} Reading
 * @typedef {{name: string, unit: string, limit?: number, points: Reading[]}} Signal
 * @typedef {{signal: string, kind: 'drift' | 'limit', start: string, end?: string, peak: number}} Alert
 * @typedef {{time: string, kind: 'repaired' | 'replaced'}} Repair
 * @typedef {{signal: Signal, alerts: Alert[], repairs: Repair[]}} Evidence
 */

const DAY_MS = 86_400_000;

/** The lower panel reaches at least this far, so that noise does not look like a fault. */
const CALM_DEGREES = 6;

/** A repair this long after the last reading is still drawn. */
const REPAIR_REACH_MS = 14 * DAY_MS;

/**
 * Returns a line's points, with a break wherever the readings stop for long.
 *
 * @param {Reading[]} points
 * @param {(reading: Reading) => number | undefined} value
 */
function line(points, value) {
  const times = points.map(point => Date.parse(point.time));
  const gap = Math.max(DAY_MS, (times[times.length - 1] - times[0]) / 100);
  return points.flatMap((point, i) => {
    const reading = [times[i], value(point) ?? null];
    return i && times[i] - times[i - 1] > gap ? [[times[i - 1] + 1, null], reading] : [reading];
  });
}

/**
 * @param {Evidence} evidence
 * @param {Colours} c
 */
export function signalChart({signal: {points, limit, unit}, alerts, repairs}, c) {
  const first = Date.parse(points[0].time);
  const last = Date.parse(points[points.length - 1].time);
  const drawnRepairs = repairs.filter(repair => Date.parse(repair.time) < last + REPAIR_REACH_MS);
  const end = Math.max(last, ...drawnRepairs.map(repair => Date.parse(repair.time) + (last - first) / 50));
  const modelled = points.some(point => point.expected !== undefined);
  const panels = modelled ? [{top: 56, bottom: '38%'}, {top: '72%', bottom: 24}] : [{top: 56, bottom: 24}];
  const thin = {type: 'line', showSymbol: false, lineStyle: {width: 1.25}};
  const markArea = {
    silent: true, itemStyle: {color: c.high, opacity: 0.13},
    data: alerts.map(alert => [{xAxis: Math.max(first, Date.parse(alert.start))}, {xAxis: Math.min(last, alert.end ? Date.parse(alert.end) : last)}]),
  };
  const marks = [
    ...limit === undefined ? [] : [{yAxis: limit, lineStyle: {color: c.high}, label: {formatter: `Limit ${limit} ${unit}`, position: 'insideStartTop'}}],
    ...drawnRepairs.map(repair => ({
      xAxis: Date.parse(repair.time), lineStyle: {color: c.low, type: 'solid', width: 2},
      label: {formatter: repair.kind === 'replaced' ? 'Replaced' : 'Repaired', position: 'end', align: 'right'},
    })),
  ];
  const peaks = limit !== undefined && points.some(point => (point.highest ?? -Infinity) > Math.max(limit, point.measured));
  return {
    useUTC: true,
    grid: panels.map(panel => ({left: 36, right: 12, ...panel})),
    legend: {top: 4, icon: 'roundRect', itemWidth: 14, itemHeight: 4, data: ['Measured', 'Expected', 'Highest', 'In alert'], selectedMode: false},
    tooltip: {trigger: 'axis', valueFormatter: (/** @type {unknown} */ value) => typeof value === 'number' ? `${value.toFixed(1)} ${unit}` : '–'},
    axisPointer: {link: [{xAxisIndex: 'all'}]},
    xAxis: panels.map((_, i) => ({
      type: 'time', gridIndex: i, min: first, max: end, splitLine: {show: false},
      axisLabel: {show: i === panels.length - 1, hideOverlap: true, padding: [0, 6], formatter: {day: '{d} {MMM}'}},
    })),
    yAxis: panels.map((_, i) => ({
      type: 'value', gridIndex: i, scale: !i, splitNumber: i ? 2 : 4, nameGap: 10, nameTextStyle: {align: 'left', padding: [0, 0, 0, -30]},
      max: i ? (/** @type {{max: number}} */ {max}) => max < CALM_DEGREES ? CALM_DEGREES : null : null,
      name: i ? `Above expected, ${unit}` : unit,
    })),
    series: [
      {...thin, name: 'Measured', color: c.accent, z: 4, data: line(points, point => point.measured), markLine: {silent: true, symbol: 'none', label: {color: c.ink}, data: marks}},
      // An axis reaches only as far as its series, so this unseen one makes room for the limit.
      ...limit === undefined ? [] : [{type: 'line', silent: true, showSymbol: false, tooltip: {show: false}, data: [[first, limit]]}],
      ...peaks ? [{...thin, name: 'Highest', color: c.medium, data: line(points, point => point.highest)}] : [],
      ...alerts.length ? [{type: 'line', name: 'In alert', color: c.high, itemStyle: {opacity: 0.35}, data: [], markArea}] : [],
      ...modelled ? [
        {...thin, name: 'Expected', color: '#9aa8b8', data: line(points, point => point.expected)},
        {
          ...thin, name: 'Above expected', color: c.accent, xAxisIndex: 1, yAxisIndex: 1, lineStyle: {width: 0.75}, areaStyle: {opacity: 0.25}, markArea,
          data: line(points, point => point.expected === undefined ? undefined : point.measured - point.expected),
        },
      ] : [],
    ],
  };
}
