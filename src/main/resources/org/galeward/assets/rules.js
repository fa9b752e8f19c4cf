Galeward.widget('#judgements', form => {
  const proposal = document.getElementById('proposal');
  const typed = document.getElementById('typed');
  const file = document.getElementById('file');
  // Only what the form now says may be saved.
  const outdate = () => proposal.querySelectorAll('button').forEach(button => button.disabled = true);
  const preview = (query, options) => {
    outdate();
    return Galeward.load(proposal, '/rules/preview?' + query, options);
  };
  const propose = () => preview(new URLSearchParams([...new FormData(form), ['by', typed.open ? 'weights' : 'judgements']]));
  form.onsubmit = event => event.preventDefault();
  typed.oninput = () => form.checkValidity() ? propose() : outdate();
  form.onchange = async ({target}) => {
    if (target === file) {
      await preview('', {method: 'POST', body: file.files[0]});
      file.value = '';
    } else {
      typed.open &&= !target.closest('.sentence');
      if (form.reportValidity() && !typed.contains(target)) {
        propose();
      }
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
