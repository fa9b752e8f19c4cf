// Saves a study's edited scores, and hands a revision to the fleet.
import {find} from './find.js';

Galeward.widget('#scores', (/** @type {HTMLFormElement} */ form) => {
  const changed = () => [...form.querySelectorAll('input')].filter(field => field.name && field.value !== field.defaultValue);
  let saved = false;
  addEventListener('beforeunload', event => !saved && changed().length && event.preventDefault());

  form.onsubmit = async event => {
    event.preventDefault();
    const scores = changed().map(field => ({position: Number(field.closest('tr')?.dataset.position), [field.name]: field.valueAsNumber}));
    const body = JSON.stringify({base: Number(form.dataset.base), note: find(form, '#note', HTMLInputElement).value, scores});
    if (await Galeward.call(`/v1/studies/${form.dataset.study}/edits`, {method: 'POST', body})) {
      saved = true;
      location.assign(`/studies/${form.dataset.study}`);
    }
  };
});

Galeward.widget('#publish', (/** @type {HTMLButtonElement} */ button) => {
  const farm = encodeURIComponent(button.dataset.farm ?? '');
  button.onclick = async () => {
    button.disabled = true;
    const body = await (await Galeward.call(button.dataset.scores ?? ''))?.text();
    if (body && await Galeward.call(`/v1/assessments?farm=${farm}`, {method: 'POST', body})) {
      location.assign(`/grades?farm=${farm}`);
    }
    button.disabled = false;
  };
});
