// The browser keeps the worksheet, and posts it again with each correction, download or save.
Galeward.widget('#assess', page => {
  const find = id => document.getElementById(id);
  const form = find('reading');
  const result = find('result');
  const columns = new Map();
  let file;
  let sheet;
  // What the result on the page came from, so that a download or a save is of the same.
  let shown;

  const settings = () => [...form.querySelectorAll('[data-query]')];

  function options() {
    const query = new URLSearchParams({skipInvalid: true, fillDown: find('fill-down').checked});
    columns.forEach((name, role) => query.append('column', `${role}=${name}`));
    if (sheet) {
      query.set('sheet', sheet);
    }
    const weighted = settings().some(field => field.dataset.query === 'experts' && field.value !== '1');
    settings().filter(field => field.value.trim() && (weighted || field.dataset.query !== 'experts'))
        .forEach(field => query.append(field.dataset.query, (field.dataset.prefix ?? '') + field.value.trim()));
    return query;
  }

  const posting = body => ({method: 'POST', body, headers: {'Content-Type': 'application/octet-stream'}});

  async function assess(query = options()) {
    if (!file || !form.reportValidity()) {
      return;
    }
    const asked = {file, query};
    if (await Galeward.load(result, `/assess/result?${asked.query}`, posting(file))) {
      const focused = document.activeElement.id;
      shown = asked;
      find('choices').replaceChildren(result.querySelector('[data-choices]'));
      form.hidden = false;
      find(focused)?.focus({preventScroll: true});
      page.dispatchEvent(new CustomEvent('assessed', {detail: {file: asked.file, query: query.toString()}}));
    } else if (result.ariaBusy === 'false') {
      result.replaceChildren();
      find('keep').hidden = true;
    }
  }

  async function open(chosen) {
    if (chosen) {
      // A copy, since the browser refuses to read a file again once it has changed on disk.
      file = await chosen.arrayBuffer().then(bytes => new File([bytes], chosen.name), () => new File([], chosen.name));
      find('file-name').textContent = file.name;
      page.classList.add('opened');
      form.reset();
    }
  }

  async function download(kind) {
    const name = `${shown.file.name.replace(/\.[^.]*$/, '')}-graded.${kind}`;
    const response = await Galeward.call(`/assess/download/${kind}?${shown.query}&file=${encodeURIComponent(shown.file.name)}`, posting(shown.file));
    if (response) {
      const href = URL.createObjectURL(await response.blob());
      Galeward.element('a', {href, download: name}).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    }
  }

  page.addEventListener('restored', ({detail}) => {
    if (file) {
      return;
    }
    const query = new URLSearchParams(detail.query);
    ({file} = detail);
    sheet = query.get('sheet');
    query.getAll('column').forEach(choice => columns.set(choice.split('=')[0], choice.slice(choice.indexOf('=') + 1)));
    find('fill-down').checked = query.get('fillDown') === 'true';
    for (const field of settings()) {
      const {query: name, prefix} = field.dataset;
      const value = query.getAll(name).find(each => prefix ? each.startsWith(prefix) : !each.includes('=') || each.includes(','));
      field.value = value?.slice(prefix?.length) ?? '';
    }
    find('file-name').textContent = file.name;
    page.classList.add('opened');
    assess(query);
  });

  find('file').onchange = async ({target}) => {
    await open(target.files[0]);
    target.value = '';
  };
  find('example').onclick = async () => {
    const response = await Galeward.call('/assess/example');
    open(response && new File([await response.blob()], 'offshore-farm.csv'));
  };
  document.ondragover = event => {
    event.preventDefault();
    page.classList.add('dragging');
  };
  document.ondragleave = () => page.classList.remove('dragging');
  document.ondrop = event => {
    event.preventDefault();
    page.classList.remove('dragging');
    open(event.dataTransfer.files[0]);
  };
  form.onsubmit = event => event.preventDefault();
  // The controls are reset only after this event, and a late answer may bring choices back until then.
  form.onreset = () => setTimeout(() => {
    columns.clear();
    find('experts')?.remove();
    sheet = null;
    assess();
  });
  form.onchange = ({target}) => {
    if (target.dataset.role) {
      columns.set(target.dataset.role, target.value);
    } else if (target.id === 'sheet') {
      columns.clear();
      find('experts')?.remove();
      sheet = target.value;
    }
    assess();
  };
  result.onclick = ({target}) => {
    if (target.dataset.download) {
      download(target.dataset.download);
    } else if (target.dataset.scale) {
      find('scale').value = target.dataset.scale;
      find('scale').focus();
      assess();
    }
  };
});
