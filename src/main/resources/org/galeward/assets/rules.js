Galeward.widget('#judgements', form => {
  const preview = query => Galeward.load(document.getElementById('proposal'), '/rules/preview?' + query);
  form.onchange = () => preview(new URLSearchParams(new FormData(form)));

  document.addEventListener('click', async event => {
    const {preview: version, save, activate} = event.target.dataset;
    if (version) {
      await preview('version=' + version);
      form.scrollIntoView();
    } else if (save || activate) {
      const post = (path, body) => Galeward.call('/v1/rule-bases' + path, {method: 'POST', body});
      event.target.disabled = true;
      if ((!save || await post('', save)) && (!activate || await post(`/${activate}/activate`))) {
        location.assign('/rules');
      }
      event.target.disabled = false;
    }
  });
});
