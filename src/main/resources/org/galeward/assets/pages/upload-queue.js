// Sends the chosen files one at a time.
import {find} from './find.js';
import {UploadRow} from './upload-row.js';

/**
 * Sets up the list of uploads, and returns the function that adds files to it.
 *
 * @param {HTMLElement} root
 * @returns {(files: File[]) => void}
 */
export function uploadQueue(root) {
  const list = find(root, 'ul', HTMLUListElement);
  const done = find(root, '.done', HTMLElement);
  const zone = find(root, '#zone', HTMLInputElement);
  const turbines = new Set([...find(root, '#turbines', HTMLDataListElement).options].map(option => option.value));
  find(root, '#zones', HTMLDataListElement).append(...['UTC', ...Intl.supportedValuesOf('timeZone')].map(name => new Option(name)));
  let last = Promise.resolve();
  let unfinished = 0;
  let stored = false;

  /** @param {UploadRow[]} rows */
  function enqueue(rows) {
    unfinished++;
    done.hidden = true;
    last = last.then(async () => {
      for (const row of rows) {
        await row.recognise();
      }
      for (const kind of ['events', 'signals']) {
        for (const row of rows.filter(each => each.recognised?.kind === kind)) {
          await row.send(turbines);
          stored ||= row.stored;
        }
      }
      done.hidden = --unfinished > 0 || !stored;
    });
  }

  addEventListener('beforeunload', event => unfinished && event.preventDefault());

  return files => {
    const rows = files.map(file => new UploadRow(file, find(root, 'template', HTMLTemplateElement), zone.value));
    for (const row of rows) {
      list.append(row.element);
      row.form.onsubmit = event => {
        event.preventDefault();
        row.wait();
        enqueue([row]);
      };
    }
    enqueue(rows);
  };
}
