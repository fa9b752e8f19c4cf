// Sends a file to the service in parts, and follows the service's work on it.
import {find} from './find.js';

/**
 * @typedef {{place: string, cause: string, fix: string}} Problem
 * @typedef {{log: boolean, label: string}} Recognised
 * @typedef {{rows: number, fresh: number, turbines: string[], notes: string[], warnings: Problem[]}} Intake
 * @typedef {(stage: string, share: number) => void} Progress
 */

const PART_BYTES = 4 << 20;
const BUSY = [429, 503];
const TRIES = 5;

/** @type {WeakMap<File, string>} The files that the service holds, with their ids. */
const held = new WeakMap();

/** The service would not take a file. */
export class Refused extends Error {
  /**
   * @param {Problem[]} problems
   * @param {number} [status]
   */
  constructor(problems, status) {
    super(problems[0].cause);
    this.problems = problems;
    this.status = status;
  }

  /**
   * Returns a failure as a refusal. Any other comes from reading the file.
   *
   * @param {unknown} failure
   */
  static of(failure) {
    return failure instanceof Refused ? failure
      : new Refused([{place: '', cause: 'The browser could not read the file.', fix: 'It may have changed since you chose it.'}]);
  }

  /**
   * Returns whether the service says that this query parameter would help.
   *
   * @param {string} parameter
   */
  asksFor(parameter) {
    return this.problems.some(problem => problem.place === parameter || problem.fix.includes(`?${parameter}`));
  }
}

const newId = () => crypto.getRandomValues(new Uint32Array(4)).join('-');

/**
 * Returns the service's answer, after waiting for it if it is busy. Any of these calls may be repeated.
 *
 * @param {string} step
 * @param {string[][]} query
 * @param {ArrayBuffer} [body]
 */
async function post(step, query, body) {
  const url = `/upload/${step}?${new URLSearchParams([...query, ['farm', find(document, 'meta[name=farm]', HTMLMetaElement).content]])}`;
  const headers = {'Content-Type': 'application/octet-stream', 'X-CSRF-Token': find(document, 'meta[name=csrf]', HTMLMetaElement).content};
  const call = () => fetch(url, {method: 'POST', headers, body}).catch(() => undefined);
  let response = await call();
  for (let tries = 1; tries < TRIES && BUSY.includes(response?.status ?? 0); tries++) {
    const seconds = Number(response?.headers.get('Retry-After') ?? 1);
    await new Promise(resolve => setTimeout(resolve, 1000 * seconds));
    response = await call();
  }
  const answer = await response?.json().catch(() => undefined);
  if (response?.ok) {
    return answer;
  }
  const cause = answer?.detail ?? 'The service did not answer. Check that it is running, and try again.';
  throw new Refused(answer?.errors ?? [{place: '', cause, fix: ''}], response?.status);
}

/**
 * Sends a file unless the service holds it, and returns its id.
 *
 * @param {File} file
 * @param {Progress} progress
 */
async function send(file, progress) {
  const id = held.get(file) ?? newId();
  for (let at = 0; !held.has(file); at += PART_BYTES) {
    progress('Sending', at / Math.max(1, file.size));
    await post('part', [['file', id], ['name', file.name], ['at', String(at)]], await file.slice(at, at + PART_BYTES).arrayBuffer());
    if (at + PART_BYTES >= file.size) {
      held.set(file, id);
    }
  }
  return id;
}

/**
 * Has the service work on some files, and returns the result.
 *
 * @param {'kind' | 'store' | 'draft'} step
 * @param {File[]} files
 * @param {Record<string, string>} settings those that are empty are left out
 * @param {Progress} progress
 * @returns {Promise<any>}
 */
export async function work(step, files, settings, progress) {
  const query = [['task', newId()], ...Object.entries(settings).filter(([, value]) => value)];
  const forget = () => files.forEach(file => held.delete(file));
  const sentBefore = files.some(file => held.has(file));
  try {
    for (const file of files) {
      query.push(['file', await send(file, progress)]);
    }
    let state = await post(step, query);
    for (; !state.result; state = await post(step, query)) {
      progress(state.stage, state.share);
    }
    if (step === 'store') {
      forget();
    }
    return state.result;
  } catch (failure) {
    // The service lets go of a file that has waited for half an hour.
    if (Refused.of(failure).status === 404 && sentBefore) {
      forget();
      return work(step, files, settings, progress);
    }
    throw failure;
  }
}
