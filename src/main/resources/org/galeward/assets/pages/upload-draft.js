// Offers a catalogue for the files that were chosen: a shipped one that reads them, or a draft.
import {Refused, work} from './feed.js';
import {find} from './find.js';
import {tell} from './upload-words.js';

/** @import {Problem} from './feed.js' */

/**
 * Fills the offer and shows it.
 *
 * @param {HTMLElement} offer
 * @param {File[]} files
 * @param {string} zone
 */
export async function draft(offer, files, zone) {
  const status = find(offer, '.status', HTMLElement);
  const editor = find(offer, '#catalogue', HTMLFormElement);
  const retry = find(offer, '#redraft', HTMLFormElement);
  const dates = find(retry, 'select', HTMLSelectElement).value;
  offer.hidden = false;
  editor.hidden = retry.hidden = true;
  tell(offer, {});
  status.textContent = 'Drafting…';
  try {
    /** @type {{text: string, shipped?: string, notes: string[], warnings: Problem[]}} */
    const found = await work('draft', files, {zone, dates}, (stage, share) => status.textContent = `${stage}… ${Math.round(100 * share)} %`);
    status.textContent = found.shipped ? `The shipped catalogue “${found.shipped}” reads these files.`
      : 'This draft is guessed from the files, and its comments say how. Check it, and change what is wrong.';
    find(editor, 'textarea', HTMLTextAreaElement).value = found.text;
    find(editor, '.trial', HTMLElement).hidden = true;
    editor.hidden = false;
    tell(offer, {problems: found.warnings, notes: found.notes});
  } catch (failure) {
    const refused = Refused.of(failure);
    status.textContent = 'No catalogue could be drafted. If one file is the cause, remove it from the list.';
    retry.hidden = !refused.asksFor('dates');
    tell(offer, {refused: true, problems: refused.problems});
  }
}
