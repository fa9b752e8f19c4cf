// Posts a job's forms to the API, and then shows the job as it stands.

/**
 * Returns a form as the API takes it. An emptied field is sent, so that it clears what was there.
 *
 * @param {HTMLFormElement} form
 */
function body(form) {
  /** @type {Record<string, string | string[]>} */
  const fields = {};
  // What tells of a repair is hidden, and left out, under any other outcome.
  for (const field of [...form.querySelectorAll('input, textarea')].filter(each => each.closest('.renewal')?.checkVisibility() ?? true)) {
    if (field instanceof HTMLInputElement && ['radio', 'checkbox'].includes(field.type)) {
      if (field.checked) {
        fields[field.name] = field.type === 'radio' ? field.value : [...fields[field.name] ?? [], field.value];
      }
    } else if ((field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement) && field.value !== field.defaultValue) {
      const value = field.value.trim();
      fields[field.name] = value && field.type === 'datetime-local' ? `${value}:00Z` : value;
    }
  }
  return JSON.stringify(fields);
}

Galeward.widget('form[data-action]', (/** @type {HTMLFormElement} */ form) => {
  form.onsubmit = async event => {
    event.preventDefault();
    const options = {method: 'POST', body: body(form), headers: {'Content-Type': 'application/json'}};
    const buttons = form.querySelectorAll('button');
    buttons.forEach(button => button.disabled = true);
    if (await Galeward.call(form.dataset.action ?? '', options)) {
      location.reload();
    } else {
      buttons.forEach(button => button.disabled = false);
    }
  };
});
