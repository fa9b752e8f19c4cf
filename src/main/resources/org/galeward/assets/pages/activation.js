Galeward.widget('#activation', (/** @type {HTMLFormElement} */ form) => {
  form.onsubmit = async event => {
    event.preventDefault();
    const body = JSON.stringify(Object.fromEntries(new FormData(form)));
    if (await Galeward.call(`/v1/rule-bases/${form.dataset.version}/activate`, {method: 'POST', body})) {
      location.assign('/rules');
    }
  };
});
