// A log or signals that were dropped on Assess can go to the fleet from there.
import {find} from './find.js';
import {uploadQueue} from './upload-queue.js';

/** @type {File | undefined} */
let latest;

document.addEventListener('change', ({target}) => {
  if (target instanceof HTMLInputElement && target.files?.length) {
    latest = target.files[0];
  }
}, true);
document.addEventListener('drop', event => latest = event.dataTransfer?.files[0] ?? latest, true);

Galeward.widget('#misplaced:has(#forward)', part => {
  const add = uploadQueue(part);
  const button = find(part, '#forward', HTMLButtonElement);
  button.onclick = () => {
    button.disabled = true;
    add(latest ? [latest] : []);
  };
});
