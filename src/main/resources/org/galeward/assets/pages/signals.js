// Loads a mode's signals for the chosen days, and shows one of them with its alerts and repairs.
import {find} from './find.js';
import {signalChart} from './signal-chart.js';

/**
 * @import {Alert, Evidence, Repair, Signal} from './signal-chart.js'
 * @typedef {{signals: Signal[], alerts: Alert[], repairs: Repair[]}} ModeSignals
 */

const MAX_ALERTS = 4;
const days = new Intl.DateTimeFormat('en-GB', {dateStyle: 'long', timeZone: 'UTC'});
const day = (/** @type {string} */ time) => days.format(new Date(time));

/**
 * Returns in words what the chart marks.
 *
 * @param {Evidence} evidence
 */
function facts({signal, alerts, repairs}) {
  return [
    ...alerts.length > MAX_ALERTS ? [`${alerts.length} alerts in this range, of which these are the latest.`] : [],
    ...alerts.slice(-MAX_ALERTS).map(alert =>
      `${alert.kind === 'limit' ? 'Over its limit' : 'Above normal'} ${alert.end ? `from ${day(alert.start)} to ${day(alert.end)}` : `since ${day(alert.start)}`}.`),
    ...repairs.map(repair => `${repair.kind === 'replaced' ? 'Replaced' : 'Repaired'} on ${day(repair.time)}.`),
    signal.points.some(point => point.expected !== undefined)
      ? `Expected is what ${signal.name} normally reads at that load and weather. There is none at rest, or while it is being learnt.`
      : `${signal.name} has no expected value in this range.`,
  ];
}

Galeward.chart('signal', signalChart);

Galeward.widget('[data-signals]', root => {
  const form = find(root, 'form', HTMLFormElement);
  const from = find(form, '[name=from]', HTMLInputElement);
  const to = find(form, '[name=to]', HTMLInputElement);
  const choices = find(root, '[data-choices]', HTMLElement);
  const plot = find(root, '.plot', HTMLElement);
  const notes = find(root, '.facts', HTMLElement);
  const ranges = form.querySelectorAll('button');
  let chosen = root.dataset.signal;
  let turn = 0;

  /**
   * @param {ModeSignals} mode
   * @param {number} end the end of the range, after which nothing is told
   */
  function show(mode, end) {
    const signal = mode.signals.find(each => each.name === chosen) ?? mode.signals[0];
    if (choices.childElementCount !== mode.signals.length) {
      choices.replaceChildren(...mode.signals.map(each => Galeward.element('button', {type: 'button', textContent: each.name})));
    }
    choices.hidden = mode.signals.length < 2;
    choices.querySelectorAll('button').forEach((button, i) => {
      button.ariaPressed = String(mode.signals[i] === signal);
      button.onclick = () => {
        chosen = mode.signals[i].name;
        show(mode, end);
      };
    });
    if (!signal?.points.length) {
      plot.replaceChildren(Galeward.element('p', {className: 'muted', textContent: 'The service holds no readings in this range.'}));
      notes.replaceChildren();
      return;
    }
    const alerts = mode.alerts.filter(alert => alert.signal === signal.name)
      .map(alert => alert.end && Date.parse(alert.end) > end ? {...alert, end: undefined} : alert);
    const evidence = {signal, alerts, repairs: mode.repairs};
    const chart = Galeward.element('div', {className: 'chart', role: 'img', ariaLabel: `${signal.name}, measured against expected. Its alerts and repairs are listed below.`});
    Object.assign(chart.dataset, {chart: 'signal', values: JSON.stringify(evidence)});
    plot.replaceChildren(chart);
    notes.replaceChildren(...facts(evidence).map(fact => Galeward.element('li', {textContent: fact})));
    Galeward.start(plot);
  }

  async function load() {
    const mine = ++turn;
    ranges.forEach(range => range.ariaPressed = String(from.value === (range.dataset.from ?? '') && to.value === to.defaultValue));
    plot.ariaBusy = 'true';
    const period = new URLSearchParams({from: from.value, to: to.value && `${to.value}T23:59:59Z`});
    const mode = await (await Galeward.call(`${root.dataset.signals}&${period}`))?.json();
    if (mine === turn) {
      plot.ariaBusy = 'false';
      if (mode) {
        show(mode, to.value ? Date.parse(`${to.value}T23:59:59Z`) : Infinity);
      }
    }
  }

  ranges.forEach(range => range.onclick = () => {
    from.value = range.dataset.from ?? '';
    to.value = to.defaultValue;
    load();
  });
  // A date field reports a change with each digit of a year that is being typed.
  form.onchange = () => [from, to].every(field => !field.value || field.value >= '1900') && !(to.value && from.value > to.value) && load();
  form.onsubmit = event => event.preventDefault();
  load();
});
