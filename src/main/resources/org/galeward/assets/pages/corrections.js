// Tries a correction as a dry run, shows what it would change, and makes it once that is confirmed.
import {find} from './find.js';

/**
 * @typedef {{turbine: string, mode: string, before?: string, after: string}} MovedGrade
 * @typedef {{turbine: string, reason: string}} TouchedJob
 * @typedef {{grades: MovedGrade[], jobsOpened: TouchedJob[], jobsCleared: TouchedJob[], complete: boolean}} Effects
 */

const MAX_LISTED = 50;

/**
 * Returns a form as the API takes it: a deletion in the query, a catalogue as text, and the rest as JSON.
 *
 * @param {HTMLFormElement} form
 */
function requestOf(form) {
  const {method = '', route = ''} = form.dataset;
  const url = new URL(route, location.href);
  const fields = [...form.querySelectorAll('input')].filter(field => field.value)
      .map(({name, type, value}) => [name, type === 'datetime-local' ? `${value}:00Z` : value.trim()]);
  if (method === 'DELETE') {
    fields.forEach(([name, value]) => url.searchParams.set(name, value));
    return {url, options: {method}};
  }
  return {url, options: {method, body: form.querySelector('textarea')?.value ?? JSON.stringify(Object.fromEntries(fields))}};
}

/**
 * @param {string} title
 * @param {string[]} lines
 */
function listed(title, lines) {
  const list = Galeward.element('ul');
  const shown = lines.length > MAX_LISTED ? [...lines.slice(0, MAX_LISTED), `And ${lines.length - MAX_LISTED} more.`] : lines;
  list.append(...shown.map(textContent => Galeward.element('li', {textContent})));
  return lines.length ? [Galeward.element('h3', {textContent: `${title}: ${lines.length}`}), list] : [];
}

/** @param {{detail: string, effects: Effects}} trial */
function described({detail, effects: {grades, jobsOpened, jobsCleared, complete}}) {
  const job = (/** @type {TouchedJob} */ {turbine, reason}) => `${turbine}: ${reason}`;
  const words = (/** @type {string} */ grade) => grade.replaceAll('_', ' ');
  const lists = [
    ...listed('Jobs that would be cleared', jobsCleared.map(job)),
    ...listed('Jobs that would open', jobsOpened.map(job)),
    ...listed('Grades that would change', grades.map(({turbine, mode, before, after}) => `${turbine} ${mode}: ${words(before ?? 'none')} → ${words(after)}`)),
  ];
  const closing = !complete ? 'The replay is too long to try in full, so more may change.' : lists.length ? '' : 'No job or grade would change.';
  return [
    Galeward.element('p', {textContent: `Nothing has changed yet. The audit would read: “${detail}”`}),
    ...lists,
    Galeward.element('p', {textContent: closing, hidden: !closing}),
  ];
}

Galeward.widget('form[data-route]:has(.trial)', (/** @type {HTMLFormElement} */ form) => {
  const trial = find(form, '.trial', HTMLElement);
  const confirm = find(trial, '.confirm', HTMLButtonElement);
  let edits = 0;

  /** @param {{url: URL, options: RequestInit}} request */
  async function send({url, options}) {
    const buttons = form.querySelectorAll('button');
    buttons.forEach(button => button.disabled = true);
    const response = await Galeward.call(url.href, options);
    buttons.forEach(button => button.disabled = false);
    return response;
  }

  // Only what was previewed can be confirmed.
  form.oninput = () => {
    edits++;
    trial.hidden = true;
  };
  form.onsubmit = async event => {
    event.preventDefault();
    trial.hidden = true;
    const previewed = edits;
    const request = requestOf(form);
    request.url.searchParams.set('dryRun', 'true');
    const answer = await (await send(request))?.json();
    if (answer && previewed === edits) {
      trial.hidden = false;
      find(trial, '.effects', HTMLElement).replaceChildren(...described(answer));
      confirm.scrollIntoView({block: 'nearest'});
    }
  };
  confirm.onclick = async () => {
    if (await send(requestOf(form)) && form.dispatchEvent(new Event('corrected', {bubbles: true, cancelable: true}))) {
      location.assign(form.dataset.then ?? '/');
    }
  };
});
