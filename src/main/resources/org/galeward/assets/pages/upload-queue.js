// Stores the chosen files one at a time, logs first.
import {find} from './find.js';
import {draft} from './upload-draft.js';
import {UploadRow} from './upload-row.js';

/**
 * Sets up the list of uploads, and returns the function that adds files to it.
 *
 * @param {HTMLElement} root
 * @returns {(files: File[]) => void}
 */
export function uploadQueue(root) {
  const list = find(root, 'ul.uploads', HTMLUListElement);
  const done = find(root, '.done', HTMLElement);
  const zone = find(root, '#zone', HTMLInputElement);
  const offer = /** @type {HTMLElement | null} */ (root.querySelector('#offer'));
  const turbines = new Set([...find(root, '#turbines', HTMLDataListElement).options].map(option => option.value));
  find(root, '#zones', HTMLDataListElement).append(...['UTC', ...Intl.supportedValuesOf('timeZone')].map(name => new Option(name)));
  /** @type {UploadRow[]} */
  const all = [];
  const unstored = () => all.filter(row => !row.stored);
  const offerDraft = (/** @type {HTMLElement} */ element) => draft(element, all.map(row => row.file), zone.value);
  let last = Promise.resolve();
  let unfinished = 0;

  /** @param {() => Promise<void>} step */
  function enqueue(step) {
    unfinished++;
    done.hidden = true;
    last = last.then(step).then(() => {
      done.hidden = --unfinished > 0 || !all.some(row => row.stored);
    });
  }

  /** @param {UploadRow[]} rows */
  async function recognise(rows) {
    for (const row of rows) {
      await row.recognise();
    }
    return rows;
  }

  /** @param {UploadRow[]} rows */
  async function store(rows) {
    for (const log of [true, false]) {
      for (const row of rows.filter(each => each.recognised?.log === log)) {
        await row.store(turbines);
      }
    }
  }

  /**
   * A new catalogue may read a log in another way, so nothing is stored while one is on offer.
   *
   * @param {UploadRow[]} rows
   */
  function storeOrOffer(rows) {
    if (!offer || (offer.hidden && rows.every(row => row.recognised))) {
      return store(rows);
    }
    rows.filter(row => row.recognised).forEach(row => row.wait('Waiting for the choice of a catalogue.'));
    return offerDraft(offer);
  }

  /**
   * A damaged file would keep the others from getting a draft.
   *
   * @param {UploadRow} row
   */
  async function remove(row) {
    if (!all.includes(row)) {
      return;
    }
    all.splice(all.indexOf(row), 1);
    row.element.remove();
    if (offer && !offer.hidden) {
      offer.hidden = true;
      await storeOrOffer(unstored());
    }
  }

  if (offer) {
    const redraft = (/** @type {Event} */ event) => {
      event.preventDefault();
      enqueue(() => offerDraft(offer));
    };
    find(root, '#ask-draft', HTMLButtonElement).onclick = redraft;
    find(offer, '#redraft', HTMLFormElement).onsubmit = redraft;
    find(offer, '#decline', HTMLButtonElement).onclick = () => {
      offer.hidden = true;
      enqueue(() => store(unstored()));
    };
    offer.addEventListener('corrected', event => {
      event.preventDefault();
      offer.hidden = true;
      for (const row of unstored()) {
        find(row.form, 'select', HTMLSelectElement).value ||= find(offer, 'select', HTMLSelectElement).value;
      }
      enqueue(() => recognise(unstored()).then(store));
    });
  }

  addEventListener('beforeunload', event => unfinished && event.preventDefault());

  return files => {
    const rows = files.map(file => new UploadRow(file, find(root, 'template', HTMLTemplateElement), zone.value));
    for (const row of rows) {
      list.append(row.element);
      find(row.form, '.remove', HTMLButtonElement).onclick = () => enqueue(() => remove(row));
      row.form.onsubmit = event => {
        event.preventDefault();
        row.wait();
        enqueue(() => recognise([row]).then(store));
      };
    }
    all.push(...rows);
    enqueue(() => recognise(rows).then(storeOrOffer));
  };
}
