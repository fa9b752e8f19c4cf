// Keeps the unsaved worksheet in the browser while its user looks at other pages. Another sign-in does not get it.
import {find} from './find.js';

/** @typedef {{file: File, query: string, session?: string}} Upload */

const session = () => find(document, 'meta[name=csrf]', HTMLMetaElement).content;

/**
 * Runs one request on the store. A browser that offers none keeps nothing.
 *
 * @param {(store: IDBObjectStore) => IDBRequest} request
 * @returns {Promise<any>}
 */
function stored(request) {
  return new Promise(resolve => {
    const opening = indexedDB.open('galeward');
    opening.onupgradeneeded = () => opening.result.createObjectStore('upload');
    opening.onerror = () => resolve(undefined);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction('upload', 'readwrite');
      const answer = request(transaction.objectStore('upload'));
      transaction.oncomplete = () => resolve(answer.result);
      transaction.onabort = () => resolve(undefined);
    };
  });
}

/** @param {Upload} upload */
export const keep = upload => stored(store => store.put({...upload, session: session()}, 'latest'));

export const forget = () => stored(store => store.clear());

/** @returns {Promise<Upload | undefined>} */
export async function kept() {
  const upload = await stored(store => store.get('latest'));
  return upload?.session === session() ? upload : forget();
}
