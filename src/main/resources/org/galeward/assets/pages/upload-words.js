// Words what the service says of a file for this page.
import {find} from './find.js';

/** @import {Problem} from './feed.js' */

const MAX_PROBLEMS = 10;

/** @type {Record<string, string>} What to do on this page, where the service names a query parameter. */
const FIXES = {
  turbine: 'Name the turbine below.',
  dates: 'Choose the order of the dates below.',
  zone: 'If the times are local, give their zone.',
};

/** @param {Problem} problem */
function sentence({place, cause, fix}) {
  const text = `${place ? `${place}: ` : ''}${cause} ${FIXES[fix.match(/\?(turbine|dates|zone)/)?.[1] ?? ''] ?? fix}`;
  return place ? text : text[0].toUpperCase() + text.slice(1);
}

/**
 * Fills an element's notice with problems, and its account with what was read and left out.
 *
 * @param {HTMLElement} element
 * @param {{refused?: boolean, problems?: Problem[], notes?: string[]}} said
 */
export function tell(element, {refused, problems = [], notes = []}) {
  const lines = [...new Set(problems.map(sentence))];
  if (lines.length > MAX_PROBLEMS) {
    lines.splice(MAX_PROBLEMS, Infinity, `And ${lines.length - MAX_PROBLEMS} more.`);
  }
  const paragraphs = (/** @type {string[]} */ texts) => texts.map(textContent => Galeward.element('p', {textContent}));
  const notice = find(element, '.notice', HTMLElement);
  notice.className = `notice small ${refused ? 'bad' : 'warn'}`;
  notice.replaceChildren(...paragraphs(lines));
  notice.hidden = !lines.length;
  find(element, '.account', HTMLElement).hidden = !notes.length;
  find(element, '.account div', HTMLElement).replaceChildren(...paragraphs(notes));
}
