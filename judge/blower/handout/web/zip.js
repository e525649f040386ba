// Zip archives, read and written with the browser's own Deflate.
/* exported isZip, readZip, writeZip */
"use strict";

/** @typedef {{path: string, open: () => Promise<Blob>}} Arrival */

const LOCAL_HEADER = 0x04034b50;
const CENTRAL_HEADER = 0x02014b50;
const DIRECTORY_END = 0x06054b50;
const LOCATOR_64 = 0x07064b50;
const DEFLATE = 8;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) {
    crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return crc;
});

/**
 * @param {Blob} blob
 * @param {number} start
 * @param {number} size
 */
async function viewOf(blob, start, size) {
  return new DataView(await blob.slice(start, start + size).arrayBuffer());
}

/**
 * @param {Blob} blob
 * @param {"CompressionStream" | "DecompressionStream" | null} filter
 * @param {number} most It stops soon after this many bytes.
 * @returns {Promise<{bytes: Blob, crc: number}>} What came out.
 */
async function filtered(blob, filter, most = Infinity) {
  const source = new Response(blob).body || new ReadableStream();
  const reader = (filter ? source.pipeThrough(new (Reflect.get(window, filter))("deflate-raw")) : source).getReader();
  const parts = [];
  let crc = -1;
  for (let size = 0, part; size <= most && !(part = await reader.read()).done; size += part.value.length) {
    const bytes = /** @type {Uint8Array} */ (part.value);
    for (let index = 0; index < bytes.length; index++) {
      crc = CRC_TABLE[(crc ^ bytes[index]) & 255] ^ (crc >>> 8);
    }
    // A long file must leave the page time to answer.
    if (parts.push(bytes) % 64 === 0) {
      await new Promise((resume) => setTimeout(resume));
    }
  }
  return { bytes: new Blob(parts), crc: ~crc >>> 0 };
}

/** @param {Blob} file */
async function isZip(file) {
  return file.size >= 4 && [LOCAL_HEADER, DIRECTORY_END].includes((await viewOf(file, 0, 4)).getUint32(0, true));
}

/**
 * @param {DataView} view
 * @param {number} at
 */
function getUint64(view, at) {
  return view.getUint32(at, true) + 2 ** 32 * view.getUint32(at + 4, true);
}

/**
 * In Zip64, each of these that is all ones stands for the next number of the extra field with ID 1.
 * @param {number[]} numbers An entry's size, its packed size and its start.
 * @param {DataView} extras
 */
function widened(numbers, extras) {
  let at = 0;
  while (numbers.includes(0xffffffff) && extras.getUint16(at, true) !== 1) {
    at += 4 + extras.getUint16(at + 2, true);
  }
  return numbers.map((number) => (number === 0xffffffff ? getUint64(extras, (at += 8) - 4) : number));
}

/**
 * This, or opening an entry, fails on anything damaged, encrypted or unusual.
 * @param {Blob} zip
 * @param {number} most An entry is cut short soon after this many bytes.
 * @returns {Promise<Arrival[]>}
 */
async function readZip(zip, most) {
  const tail = await viewOf(zip, Math.max(0, zip.size - 66000), 66000);
  let end = tail.byteLength - 22;
  while (tail.getUint32(end, true) !== DIRECTORY_END) {
    end--;
  }
  const end64 = end >= 20 && tail.getUint32(end - 20, true) === LOCATOR_64 && await viewOf(zip, getUint64(tail, end - 12), 56);
  const [count, length, offset] = end64 ? [32, 40, 48].map((field) => getUint64(end64, field))
    : [tail.getUint16(end + 10, true), tail.getUint32(end + 12, true), tail.getUint32(end + 16, true)];
  const directory = await viewOf(zip, offset, length);
  const entries = [];
  for (let at = 0, left = count; left > 0; left--) {
    const [flags, method, nameSize, extraSize, noteSize] = [8, 10, 28, 30, 32].map((field) => directory.getUint16(at + field, true));
    const [mark, sum, ...numbers] = [0, 16, 24, 20, 42].map((field) => directory.getUint32(at + field, true));
    const [, size, start] = widened(numbers, new DataView(directory.buffer, at + 46 + nameSize, extraSize));
    const open = async () => {
      const header = await viewOf(zip, start, 30);
      const data = start + 30 + header.getUint16(26, true) + header.getUint16(28, true);
      const { bytes, crc } = await filtered(zip.slice(data, data + size), method === 0 ? null : "DecompressionStream", most);
      if (mark !== CENTRAL_HEADER || flags & 1 || (bytes.size <= most && crc !== sum)) {
        throw new Error("damaged");
      }
      return bytes;
    };
    entries.push({ path: new TextDecoder().decode(new Uint8Array(directory.buffer, at + 46, nameSize)), open });
    at += 46 + nameSize + extraSize + noteSize;
  }
  return entries.filter(({ path }) => !/[/\\]$/.test(path));
}

/**
 * @param {[number, number][]} fields Each value, after its size in bytes.
 * @returns {Uint8Array}
 */
function littleEndian(...fields) {
  return Uint8Array.from(fields.flatMap(([size, value]) => Array.from({ length: size }, (_, byte) => value / 256 ** byte)));
}

/**
 * @param {[string, Blob][]} files With ASCII names.
 * @returns {Promise<Blob>}
 */
async function writeZip(files) {
  const now = new Date();
  const time = (now.getHours() << 11) | (now.getMinutes() << 5);
  const date = ((now.getFullYear() - 1980) << 9) | ((now.getMonth() + 1) << 5) | now.getDate();
  let body = new Blob();
  let directory = new Blob();
  for (const [name, file] of files) {
    const { bytes } = await filtered(file, "CompressionStream");
    const { crc } = await filtered(file, null);
    const shared = littleEndian([2, 20], [2, 0], [2, DEFLATE], [2, time], [2, date], [4, crc], [4, bytes.size],
      [4, file.size], [2, name.length], [2, 0]);
    directory = new Blob([directory, littleEndian([4, CENTRAL_HEADER], [2, 20]), shared, littleEndian([10, 0], [4, body.size]), name]);
    body = new Blob([body, littleEndian([4, LOCAL_HEADER]), shared, name, bytes]);
  }
  return new Blob([body, directory, littleEndian([4, DIRECTORY_END], [4, 0], [2, files.length], [2, files.length],
    [4, directory.size], [4, body.size], [2, 0])], { type: "application/zip" });
}
