// One file's line in the list of uploads: its progress, what came of it, and what it still needs.
import {recognise, Refused, send} from './feed.js';
import {find} from './find.js';
import {turbineIn} from './turbine-name.js';

/** @import {Intake, Problem, Recognised} from './feed.js' */

const MAX_PROBLEMS = 10;
const MAX_NAMES = 6;

/** @type {Record<string, string>} What to do on this page, where the service names a query parameter. */
const FIXES = {
  turbine: 'Name the turbine below.',
  dates: 'Choose the order of the dates below.',
  zone: 'If the times are local, give their zone.',
  replace: 'If the stored ones are wrong, delete that period under the turbine’s Corrections, and upload the file again.',
};

/** @param {Problem} problem */
function sentence({place, cause, fix}) {
  const text = `${place ? `${place}: ` : ''}${cause} ${FIXES[fix.match(/\?(turbine|dates|zone|replace)/)?.[1] ?? ''] ?? fix}`;
  return text[0].toUpperCase() + text.slice(1);
}

/** @param {Intake} intake */
function summary({rows, fresh, turbines}) {
  const of = turbines.size > MAX_NAMES ? `${turbines.size} turbines` : new Intl.ListFormat('en-GB').format(turbines);
  const repeated = fresh === rows ? '' : ` ${fresh ? fresh.toLocaleString('en') : 'None'} of them ${fresh > 1 ? 'were' : 'was'} new.`;
  return rows ? `Stored ${rows.toLocaleString('en')} ${rows === 1 ? 'row' : 'rows'} of ${of}.${repeated}` : 'The file has no rows.';
}

export class UploadRow {
  /** @type {Recognised | undefined} */
  recognised;

  /**
   * @param {File} file
   * @param {HTMLTemplateElement} template
   * @param {string} zone for times that name none; may be empty
   */
  constructor(file, template, zone) {
    this.file = file;
    this.element = find(document.importNode(template.content, true), 'li', HTMLLIElement);
    this.form = find(this.element, 'form', HTMLFormElement);
    this.bar = find(this.element, 'progress', HTMLProgressElement);
    this.bar.ariaLabel = `Upload of ${file.name}`;
    this.#part('.name').textContent = file.name;
    find(this.form, '[name=zone]', HTMLInputElement).value = zone;
    this.wait();
  }

  get stored() {
    return this.element.dataset.state === 'stored';
  }

  wait() {
    this.#show('waiting', 'Waiting…', []);
  }

  /** Finds out whether it is a log or signals, or shows why it is neither. */
  async recognise() {
    try {
      this.recognised ??= await recognise(this.file);
      this.#part('.kind').textContent = this.recognised.label;
    } catch (failure) {
      this.#refuse(failure, undefined);
    }
  }

  /** @param {Set<string>} turbines the fleet's, to which it adds its own */
  async send(turbines) {
    if (!this.recognised) {
      return;
    }
    const settings = new URLSearchParams([...new FormData(this.form)].map(([name, value]) => [name, String(value).trim()]).filter(([, value]) => value));
    const named = turbineIn(this.file.name, [...turbines]);
    // The service uses this only for a file that names no turbine itself.
    if (named && !settings.has('turbine')) {
      settings.set('turbine', named);
    }
    /** @type {Intake | undefined} */
    let intake;
    this.#show('sending', 'Sending…', []);
    try {
      for await (intake of send(this.file, this.recognised.kind, settings, share => this.bar.value = share)) {
        this.#show('sending', `${intake.rows.toLocaleString('en')} rows so far…`, []);
      }
      if (intake) {
        intake.turbines.forEach(name => turbines.add(name));
        this.#show('stored', summary(intake), intake.warnings);
      }
    } catch (failure) {
      this.#refuse(failure, intake);
    }
  }

  /**
   * @param {unknown} failure
   * @param {Intake | undefined} intake what the batches before it stored
   */
  #refuse(failure, intake) {
    const refused = failure instanceof Refused ? failure
      : new Refused([{place: '', cause: 'The browser could not read the file.', fix: 'It may be damaged, or have changed since you chose it.'}]);
    this.#show('refused', intake ? `${summary(intake)} The rest was refused.` : 'Nothing was stored.', refused.problems);
    for (const label of this.form.querySelectorAll('label')) {
      label.hidden &&= !refused.asksFor(label.dataset.setting ?? '');
    }
  }

  /**
   * @param {'waiting' | 'sending' | 'stored' | 'refused'} state
   * @param {string} status
   * @param {Problem[]} problems
   */
  #show(state, status, problems) {
    const lines = [...new Set(problems.map(sentence))];
    if (lines.length > MAX_PROBLEMS) {
      lines.splice(MAX_PROBLEMS, Infinity, `And ${lines.length - MAX_PROBLEMS} more.`);
    }
    const notice = this.#part('.notice');
    notice.className = `notice small ${state === 'refused' ? 'bad' : 'warn'}`;
    notice.replaceChildren(...lines.map(line => Galeward.element('p', {textContent: line})));
    notice.hidden = !lines.length;
    this.element.dataset.state = state;
    this.#part('.status').textContent = status;
    this.bar.hidden = state !== 'sending';
    this.form.hidden = state !== 'refused';
  }

  /** @param {string} selector */
  #part(selector) {
    return find(this.element, selector, HTMLElement);
  }
}
