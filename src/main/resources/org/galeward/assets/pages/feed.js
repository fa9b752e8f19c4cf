// Sends one file to the service's feed, batch by batch.
import {batches, FULL} from './batches.js';
import {find} from './find.js';

/**
 * @typedef {{place: string, cause: string, fix: string}} Problem
 * @typedef {{kind: 'events' | 'signals', label: string}} Recognised
 * @typedef {{rows: number, fresh: number, turbines: Set<string>, warnings: Problem[]}} Intake
 */

const SAMPLE = {rows: 400, bytes: 4 << 20};
const BUSY = [429, 503];
const TRIES = 5;

/** The service would not take a file, or the rest of one. */
export class Refused extends Error {
  /** @param {Problem[]} problems */
  constructor(problems) {
    super(problems[0].cause);
    this.problems = problems;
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

/**
 * Gives a problem of a batch its place in the whole file.
 *
 * @param {Problem} problem
 * @param {number} skipped
 * @returns {Problem}
 */
function inFile(problem, skipped) {
  const place = problem.place.replace(/^the request(, )?/, '').replace(/^line (\d+)/, (_, line) => `line ${Number(line) + skipped}`);
  return {...problem, place};
}

/**
 * Posts with XMLHttpRequest, as fetch cannot tell how much has been sent.
 *
 * @param {string} url
 * @param {Blob} body
 * @param {(share: number) => void} progress
 * @returns {Promise<XMLHttpRequest>}
 */
function request(url, body, progress) {
  return new Promise(resolve => {
    const call = new XMLHttpRequest();
    const address = new URL(url, location.href);
    address.searchParams.set('farm', find(document, 'meta[name=farm]', HTMLMetaElement).content);
    call.open('POST', address);
    call.responseType = 'json';
    call.setRequestHeader('Content-Type', 'application/octet-stream');
    call.setRequestHeader('X-CSRF-Token', find(document, 'meta[name=csrf]', HTMLMetaElement).content);
    call.upload.onprogress = event => progress(event.loaded / event.total);
    call.onloadend = () => resolve(call);
    call.send(body);
  });
}

/**
 * Returns the service's answer, after waiting for it if it is busy.
 *
 * @param {string} url
 * @param {{body: Blob, skipped: number}} batch
 * @param {(share: number) => void} progress
 * @returns {Promise<any>}
 */
async function post(url, {body, skipped}, progress) {
  let call = await request(url, body, progress);
  for (let tries = 1; tries < TRIES && BUSY.includes(call.status); tries++) {
    const seconds = Number(call.getResponseHeader('Retry-After') ?? 1);
    await new Promise(resolve => setTimeout(resolve, 1000 * seconds));
    call = await request(url, body, progress);
  }
  if (call.status === 200) {
    return call.response;
  }
  const cause = call.response?.detail ?? 'The service did not answer. Check that it is running, and try again.';
  /** @type {Problem[]} */
  const problems = call.response?.errors ?? [{place: '', cause, fix: ''}];
  throw new Refused(problems.map(problem => inFile(problem, skipped)));
}

/**
 * Asks the service what a file is, from its first rows.
 *
 * @param {File} file
 * @returns {Promise<Recognised>}
 */
export async function recognise(file) {
  const sample = await batches(file, SAMPLE).next();
  return post('/upload/kind', sample.value ?? {body: file, skipped: 0}, () => {});
}

/**
 * Yields the totals so far after each batch. Sending a row twice does no harm, so a refused file can be sent again whole.
 *
 * @param {File} file
 * @param {Recognised['kind']} kind
 * @param {URLSearchParams} settings
 * @param {(share: number) => void} progress
 * @returns {AsyncGenerator<Intake>}
 */
export async function* send(file, kind, settings, progress) {
  /** @type {Intake} */
  const total = {rows: 0, fresh: 0, turbines: new Set(), warnings: []};
  let done = 0;
  for await (const batch of batches(file, FULL)) {
    // Half of a batch's share is for sending it, and half for the service's work on it.
    const answer = await post(`/v1/scada/${kind}?${settings}`, batch, sent => progress(done + (batch.done - done) * sent / 2));
    progress(done = batch.done);
    total.rows += answer.rows;
    total.fresh += answer.new;
    answer.turbines.forEach((/** @type {string} */ name) => total.turbines.add(name));
    total.warnings.push(...answer.warnings.map((/** @type {Problem} */ warning) => inFile(warning, batch.skipped)));
    yield total;
  }
}
