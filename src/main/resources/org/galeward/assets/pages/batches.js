// Cuts a CSV file of any size into batches that each fit one request. It works on bytes, so the
// service still sees the file's own encoding, and every batch repeats the header and the lines above it.

const LINE_FEED = 10;
const RETURN = 13;
const QUOTE = 34;
const SEPARATORS = [',', ';', '\t', '|'];
const FIELD_STARTS = new Set([LINE_FEED, RETURN, QUOTE, ...SEPARATORS.map(separator => separator.charCodeAt(0))]);
const HEADER_SEARCH = 300;

/** The service takes 100,000 rows and 32 MB. */
export const FULL = {rows: 100_000, bytes: 24 << 20};

/**
 * @typedef {object} Batch
 * @property {Blob} body
 * @property {number} skipped the lines of the file that earlier batches took
 * @property {number} done the share of the file that is read with it
 *
 * @typedef {{parts: Uint8Array<ArrayBuffer>[], bytes: number, lines: number}} Row
 */

/**
 * @param {Blob} file
 * @param {(bytes: number) => void} count is told of the bytes as they are read
 * @returns {Promise<ReadableStream<Uint8Array<ArrayBuffer>>>}
 */
async function unpacked(file, count) {
  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
  let offset = 0;
  const stream = new ReadableStream({
    async pull(out) {
      const chunk = new Uint8Array(await file.slice(offset, offset += 1 << 18).arrayBuffer());
      count(chunk.length);
      return chunk.length ? out.enqueue(chunk) : out.close();
    },
  });
  return first === 0x1f && second === 0x8b ? stream.pipeThrough(new DecompressionStream('gzip')) : stream;
}

/**
 * Returns whether a file starts as a workbook, JSON or UTF-16 does, in which a line is no row.
 *
 * @param {Blob} file
 */
async function isIndivisible(file) {
  const reader = (await unpacked(file, () => {})).getReader();
  const start = (await reader.read()).value?.subarray(0, 100);
  await reader.cancel();
  return !start || start.includes(0) || /^\s*(\{|\[\s*\{)/.test(new TextDecoder().decode(start));
}

/**
 * Yields the rows that end in each chunk. A line break inside quotes ends none.
 *
 * @param {ReadableStream<Uint8Array<ArrayBuffer>>} stream
 * @returns {AsyncGenerator<Row[]>}
 */
async function* rowsOf(stream) {
  const reader = stream.getReader();
  /** @type {Row} */
  let row = {parts: [], bytes: 0, lines: 0};
  let quoted = false;
  let previous = LINE_FEED;
  for (let chunk = (await reader.read()).value; chunk; chunk = (await reader.read()).value) {
    const rows = [];
    let from = 0;
    for (let i = 0; i < chunk.length; previous = chunk[i++]) {
      if (chunk[i] === QUOTE) {
        // A quote in the middle of a bare field, as in 3" valve, opens nothing.
        quoted = !quoted && FIELD_STARTS.has(previous);
      } else if (chunk[i] === LINE_FEED) {
        row.lines++;
        if (!quoted) {
          row.parts.push(chunk.subarray(from, i + 1));
          row.bytes += i + 1 - from;
          rows.push(row);
          row = {parts: [], bytes: 0, lines: 0};
          from = i + 1;
        }
      }
    }
    row.parts.push(chunk.subarray(from));
    row.bytes += chunk.length - from;
    yield rows;
  }
  yield row.bytes ? [row] : [];
}

/**
 * Returns how many rows the header and the titles above it take. The header is the first row that is
 * about as full as the usual one. It may start with #, but then it has as many fields as that one.
 *
 * @param {Row[]} rows
 */
function headLength(rows) {
  const lines = rows.slice(0, HEADER_SEARCH).map(row => row.parts.map(part => new TextDecoder().decode(part)).join('').replaceAll(/"[^"]*"/g, 'x'));
  const median = (/** @type {number[]} */ counts) => counts.toSorted((a, b) => a - b)[counts.length >> 1];
  const width = (/** @type {string} */ separator) => median(lines.map(line => line.split(separator).length));
  const separator = SEPARATORS.reduce((best, next) => width(next) > width(best) ? next : best);
  const filled = lines.map(line => line.split(separator).filter(field => field.trim()).length);
  const enough = Math.max(2, Math.ceil(median(filled) * 0.6));
  return 1 + lines.findIndex((line, i) => filled[i] >= enough && (!line.startsWith('#') || line.split(separator).length >= width(separator)));
}

/**
 * Joins rows in one buffer, since a Blob of so many parts is slow to make.
 *
 * @param {Row[]} rows
 */
function joined(rows) {
  const bytes = new Uint8Array(rows.reduce((sum, row) => sum + row.bytes, 0));
  let offset = 0;
  for (const part of rows.flatMap(row => row.parts)) {
    bytes.set(part, offset);
    offset += part.length;
  }
  return new Blob([bytes]);
}

/**
 * Yields a file's batches in order. A file that cannot be divided is one batch.
 *
 * @param {Blob} file
 * @param {{rows: number, bytes: number}} most
 * @returns {AsyncGenerator<Batch, void>}
 */
export async function* batches(file, most) {
  if (await isIndivisible(file)) {
    yield {body: file, skipped: 0, done: 1};
    return;
  }
  let read = 0;
  /** @type {Row[] | undefined} */
  let head;
  /** @type {Row[]} */
  let waiting = [];
  let bytes = 0;
  let skipped = 0;
  for await (const rows of rowsOf(await unpacked(file, count => read += count))) {
    for (const row of rows) {
      if (waiting.length >= most.rows || bytes >= most.bytes) {
        head ??= waiting.splice(0, headLength(waiting));
        yield {body: joined(head.concat(waiting)), skipped, done: read / file.size};
        skipped += waiting.reduce((sum, sent) => sum + sent.lines, 0);
        waiting = [];
        bytes = 0;
      }
      waiting.push(row);
      bytes += row.bytes;
    }
  }
  yield {body: joined((head ?? []).concat(waiting)), skipped, done: 1};
}
