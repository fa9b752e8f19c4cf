// Saves the worksheet that assess.js has graded as a study, and brings an unsaved one back.
import {find} from './find.js';
import {forget, keep, kept} from './kept-upload.js';

/** @import {Upload} from './kept-upload.js' */

Galeward.widget('#assess', async page => {
  const form = find(page, '#keep', HTMLFormElement);
  const study = find(form, 'select', HTMLSelectElement);
  const name = find(form, '[name=name]', HTMLInputElement);
  /** @type {Upload | undefined} */
  let shown;

  page.addEventListener('assessed', event => {
    const upload = /** @type {CustomEvent<Upload>} */ (event).detail;
    if (upload.file !== shown?.file) {
      name.value = upload.file.name.replace(/\.[^.]*$/, '');
    }
    shown = upload;
    form.hidden = !page.querySelector('#ranking');
    const links = [...page.querySelectorAll('#ranking a')].slice(0, 500);
    sessionStorage.setItem('modes', JSON.stringify(links.map(link => [link.getAttribute('title'), link.getAttribute('href')])));
    (page.querySelector('#misplaced') ? forget : keep)(upload);
  });
  study.onchange = () => name.disabled = study.value !== '';
  form.onsubmit = async event => {
    event.preventDefault();
    const query = new URLSearchParams(shown?.query);
    new FormData(form).forEach((value, key) => query.set(key, String(value)));
    query.set('file', shown?.file.name ?? '');
    const path = study.value ? `/v1/studies/${study.value}/revisions` : '/v1/studies';
    const saved = await Galeward.call(`${path}?${query}`, {method: 'POST', body: shown?.file, headers: {'Content-Type': 'application/octet-stream'}});
    if (saved) {
      await forget();
      location.assign(`/studies/${(await saved.json()).id}`);
    }
  };
  find(page, '#discard', HTMLButtonElement).onclick = () => forget().then(() => location.reload());

  const detail = await kept();
  if (detail) {
    page.dispatchEvent(new CustomEvent('restored', {detail}));
  }
});
