// One file's line in the list of uploads: its progress, what came of it, and what it still needs.
import {Refused, work} from './feed.js';
import {find} from './find.js';
import {turbineIn} from './turbine-name.js';
import {tell} from './upload-words.js';

/** @import {Intake, Progress, Recognised} from './feed.js' */

const MAX_NAMES = 6;

/** @param {Intake} intake */
function summary({rows, fresh, turbines}) {
  const of = turbines.length > MAX_NAMES ? `${turbines.length} turbines` : new Intl.ListFormat('en-GB').format(turbines);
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

  wait(status = 'Waiting…') {
    this.#show('waiting', status);
  }

  /** Finds out whether it holds a log or signals, or shows why it holds neither. */
  async recognise() {
    this.recognised = undefined;
    this.#part('.kind').textContent = '';
    try {
      this.recognised = /** @type {Recognised} */ (await work('kind', [this.file], {}, this.#progress));
      this.#part('.kind').textContent = this.recognised.label;
      this.wait();
    } catch (failure) {
      this.#refuse(Refused.of(failure), false);
    }
  }

  /** @param {Set<string>} turbines the fleet's, to which it adds its own */
  async store(turbines) {
    const settings = Object.fromEntries([...new FormData(this.form)].map(([name, value]) => [name, String(value).trim()]));
    // The service uses this only for a file that names no turbine itself.
    settings.turbine ||= turbineIn(this.file.name, [...turbines]) ?? '';
    try {
      /** @type {Intake} */
      const intake = await work('store', [this.file], settings, this.#progress);
      intake.turbines.forEach(name => turbines.add(name));
      this.#show('stored', summary(intake), {problems: intake.warnings, notes: intake.notes});
    } catch (failure) {
      const refused = Refused.of(failure);
      this.#refuse(refused, refused.status !== 400 || this.#part('.status').textContent === 'Storing…');
    }
  }

  /** @type {Progress} */
  #progress = (stage, share) => {
    this.#show('sending', `${stage}…`);
    this.bar.value = share;
  };

  /**
   * @param {Refused} refused
   * @param {boolean} begun whether a part may have been stored
   */
  #refuse(refused, begun) {
    const status = begun ? 'Storing did not finish. Trying again stores no row twice.' : 'Nothing was stored.';
    this.#show('refused', status, {refused: true, problems: refused.problems});
    for (const label of this.form.querySelectorAll('label')) {
      label.hidden &&= !refused.asksFor(label.dataset.setting ?? '');
    }
  }

  /**
   * @param {'waiting' | 'sending' | 'stored' | 'refused'} state
   * @param {string} status
   * @param {Parameters<typeof tell>[1]} said
   */
  #show(state, status, said = {}) {
    tell(this.element, said);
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
