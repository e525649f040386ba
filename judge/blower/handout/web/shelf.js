// What the browser keeps between visits. It may forbid that, and the page then works without.
//
// Several pupils may share a browser, so all work has an owner: on the site an entrant, and from a
// disk one visit. A key is the test's, then " by hand" for moves made by hand, and then "/OWNER".
/* exported Shelf */
"use strict";

class Shelf {
  /**
   * @param {string} owner Of what is put. With none, nothing is.
   * @param {() => void} onFailure
   */
  constructor(owner, onFailure) {
    this.owner = owner;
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
   * @returns {Promise<unknown>} Nothing if it fails.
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

  /**
   * @param {string} name
   * @param {string} owner Work from before there were owners has none.
   */
  static keyOf(name, owner) {
    return owner ? `${name}/${owner}` : name;
  }

  /**
   * @param {string} name
   * @param {string} owner
   */
  get(name, owner) {
    return this.use("readonly", (store) => store.get(Shelf.keyOf(name, owner)));
  }

  /**
   * @param {string} name
   * @param {Blob | string[]} value
   * @returns {Promise<boolean>} Whether it is kept.
   */
  async put(name, value) {
    // In a private window, WebKit stores no Blob.
    const stored = value instanceof Blob ? await value.arrayBuffer() : value;
    return Boolean(this.owner && await this.use("readwrite", (store) => store.put(stored, Shelf.keyOf(name, this.owner))));
  }

  /**
   * @param {string} name
   * @param {string} owner
   */
  remove(name, owner) {
    return this.use("readwrite", (store) => store.delete(Shelf.keyOf(name, owner)));
  }

  /**
   * @param {TestData[]} tests
   * @returns {Promise<Map<string, number[]>>} The IDs of the tests that each owner has worked on.
   */
  async owners(tests) {
    const keys = /** @type {string[]} */ (await this.use("readonly", (store) => store.getAllKeys()) || []);
    const found = new Map();
    for (const { id, key } of tests) {
      for (const owner of new Set(keys.filter((each) => each.startsWith(key)).map((each) => each.split("/")[1] || ""))) {
        found.set(owner, [...(found.get(owner) || []), id]);
      }
    }
    return found;
  }
}
