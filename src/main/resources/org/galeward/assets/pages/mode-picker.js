// Lets Why open another mode. Only the browser knows those of an unsaved worksheet.
import {find} from './find.js';

Galeward.widget('#picker', (/** @type {HTMLFormElement} */ form) => {
  const choice = find(form, 'select', HTMLSelectElement);
  /** @type {string[][]} */
  const unsaved = form.dataset.unsaved ? JSON.parse(sessionStorage.getItem('modes') ?? '[]') : [];
  if (unsaved.length) {
    const group = Galeward.element('optgroup', {label: 'The unsaved worksheet'});
    group.append(...unsaved.map(([title, link]) => new Option(title, link, false, link === location.pathname + location.search)));
    choice.prepend(group);
    choice.value = location.pathname + location.search;
  }
  form.onsubmit = event => {
    event.preventDefault();
    if (choice.value) {
      location.assign(choice.value);
    }
  };
});
