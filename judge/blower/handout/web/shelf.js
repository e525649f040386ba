// What the browser keeps between visits. It may forbid that, and the page then works without.
/* exported Shelf */
"use strict";

class Shelf {
  /** @param {() => void} onFailure */
  constructor(onFailure) {
    this.onFailure = onFailure;
    /** @type {Promise<IDBDatabase>} */
    this.database = new Promise((resolve, reject) => {
      const request = indexedDB.open("leaf", 1);
      request.onupgradeneeded = () => request.result.createObjectStore("files");
      request.onsuccess = () => resolve(request.result);
      request.onerror = reject;
    });
  }

  /**
   * @param {IDBTransactionMode} mode
   * @param {(store: IDBObjectStore) => IDBRequest} ask
   * @returns {Promise<unknown>}
   */
  async use(mode, ask) {
    try {
      const transaction = (await this.database).transaction("files", mode);
      const request = ask(transaction.objectStore("files"));
      await new Promise((resolve, reject) => Object.assign(transaction, { oncomplete: resolve, onabort: reject }));
      return request.result;
    } catch (error) {
      return this.onFailure();
    }
  }

  /** @param {string} key */
  get(key) {
    return this.use("readonly", (store) => store.get(key));
  }

  /**
   * @param {string} key
   * @param {unknown} value
   */
  put(key, value) {
    return this.use("readwrite", (store) => store.put(value, key));
  }
}
