// Files that come into the page, and go out of it.
/* exported chosenFiles, followDrops, download */
"use strict";

/**
 * @param {FileList | null} files
 * @returns {Arrival[]}
 */
function chosenFiles(files) {
  return Array.from(files || [], (file) => ({ path: file.webkitRelativePath || file.name, open: async () => file }));
}

/**
 * @param {FileSystemEntry} entry
 * @returns {Promise<Arrival[]>} Every file in it, at any depth.
 */
async function filesIn(entry) {
  if (entry.isFile) {
    /** @returns {Promise<Blob>} */
    const open = () => new Promise((resolve, reject) => /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject));
    return [{ path: entry.fullPath.slice(1), open }];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  const files = [];
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) {
      return files;
    }
    files.push(...(await Promise.all(batch.map(filesIn))).flat());
  }
}

/** @param {(arrivals: Arrival[]) => void} take */
function followDrops(take) {
  for (const type of ["dragover", "dragleave", "drop"]) {
    document.addEventListener(type, async (event) => {
      const { dataTransfer } = /** @type {DragEvent} */ (event);
      if (!dataTransfer || !dataTransfer.types.includes("Files")) {
        return;
      }
      event.preventDefault();
      document.body.classList.toggle("is-dragging", type === "dragover");
      if (type === "drop") {
        const entries = Array.from(dataTransfer.items, (item) => item.webkitGetAsEntry());
        const folders = entries.flatMap((entry) => (entry && entry.isDirectory ? [entry] : []));
        const plain = chosenFiles(dataTransfer.files).filter(({ path }) => !folders.some(({ name }) => name === path));
        take([...plain, ...(await Promise.all(folders.map(filesIn))).flat()]);
      }
    });
  }
}

/**
 * @param {string} name
 * @param {Blob} content
 */
function download(name, content) {
  // Any other type may earn the name a ".txt".
  const href = URL.createObjectURL(content.slice(0, content.size, "application/octet-stream"));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}
