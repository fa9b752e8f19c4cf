Galeward.widget('#judgements', form => {
  const preview = query => Galeward.load(document.getElementById('proposal'), '/rules/preview?' + query);
  const typed = document.getElementById('typed');
  const file = document.getElementById('file');
  const propose = () => form.reportValidity() && preview(new URLSearchParams([...new FormData(form), ['by', typed.open ? 'weights' : 'judgements']]));
  form.onsubmit = event => event.preventDefault();
  form.onchange = async ({target}) => {
    if (target === file) {
      await Galeward.load(document.getElementById('proposal'), '/rules/preview', {method: 'POST', body: file.files[0]});
      file.value = '';
    } else {
      typed.open &&= !target.closest('.sentence');
      propose();
    }
  };

  document.addEventListener('click', async event => {
    const {preview: version, save, activate} = event.target.dataset;
    if (version) {
      await preview('version=' + version);
      form.scrollIntoView();
    } else if (save || activate) {
      event.target.disabled = true;
      if (!save || await Galeward.call('/v1/rule-bases', {method: 'POST', body: save})) {
        location.assign(activate ? '/rules/activation?version=' + activate : '/rules');
      }
      event.target.disabled = false;
    }
  });
});
