// A synchronous zip reader with random access to single entries. fflate needs the whole file in memory, and yauzl is
// asynchronous.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { constants, inflateRawSync } from 'node:zlib';

// The signatures and offsets are those of PKWARE's APPNOTE, section 4.3.
const END_RECORD = Buffer.from('PK\x05\x06', 'latin1');
const ZIP64_END_RECORD = Buffer.from('PK\x06\x06', 'latin1');
const DIRECTORY_HEADER = 0x02014b50;
const LOCAL_HEADER = 0x04034b50;
const MAX_TAIL_BYTES = 0xffff + 22 + 20 + 56;
const ZIP64_SENTINEL = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;
const MAX_CHUNK_BYTES = 1 << 20;

export interface ZipEntry {
  readonly method: number;
  readonly size: number;
  readonly compressedSize: number;
  readonly headerOffset: number;
}

/** Random access to a zip's bytes. A read past the end throws. */
export interface ZipSource {
  readonly size: number;
  read(offset: number, length: number): Buffer;
}

function checkRange(offset: number, length: number, size: number): void {
  if (offset < 0 || offset + length > size) throw new Error('it is truncated');
}

function withOpenFile<T>(path: string, callback: (descriptor: number) => T): T {
  const descriptor = openSync(path, 'r');
  try {
    return callback(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** The last block is cached. Blocks grow while one file is being read, so a scan of all entries needs few of them. */
const MIN_BLOCK_BYTES = 1 << 14;
const MAX_BLOCK_BYTES = 1 << 24;
let lastBlock:
  { readonly source: ZipSource; readonly size: number; readonly offset: number; readonly bytes: Buffer } | undefined;

/** Reopens the file for each block, because a classpath may have more jars than the file descriptor limit allows. */
export function createFileSource(path: string): ZipSource {
  const { size } = withOpenFile(path, (descriptor) => fstatSync(descriptor));
  const source: ZipSource = {
    size,
    read(offset, length) {
      checkRange(offset, length, size);
      let block = lastBlock?.source === source ? lastBlock : undefined;
      if (!block || offset < block.offset || offset + length > block.offset + block.bytes.length) {
        const blockSize = Math.min(block ? 2 * block.size : MIN_BLOCK_BYTES, MAX_BLOCK_BYTES);
        const start = offset - (offset % blockSize);
        const bytes = Buffer.alloc(Math.min(size, Math.max(start + blockSize, offset + length)) - start);
        withOpenFile(path, (descriptor) => readSync(descriptor, bytes, 0, bytes.length, start));
        block = lastBlock = { source, size: blockSize, offset: start, bytes };
      }
      return block.bytes.subarray(offset - block.offset, offset - block.offset + length);
    },
  };
  return source;
}

export function createBufferSource(bytes: Uint8Array): ZipSource {
  return {
    size: bytes.length,
    read(offset, length) {
      checkRange(offset, length, bytes.length);
      return Buffer.from(bytes.buffer, bytes.byteOffset + offset, length);
    },
  };
}

/** `prefixLength` is the number of bytes before the zip data, such as the launch script of an executable jar. */
function readCentralDirectory(source: ZipSource): { directory: Buffer; prefixLength: number } {
  const tailOffset = Math.max(0, source.size - MAX_TAIL_BYTES);
  const tail = source.read(tailOffset, source.size - tailOffset);
  const end = tail.lastIndexOf(END_RECORD);
  if (end < 0 || end + 22 > tail.length) throw new Error('it has no zip directory');
  const end64 = end - 20 - 56;
  const isZip64 = end64 >= 0 && tail.subarray(end64, end64 + 4).equals(ZIP64_END_RECORD);
  const size = isZip64 ? Number(tail.readBigUInt64LE(end64 + 40)) : tail.readUInt32LE(end + 12);
  const declaredOffset = isZip64 ? Number(tail.readBigUInt64LE(end64 + 48)) : tail.readUInt32LE(end + 16);
  const offset = tailOffset + (isZip64 ? end64 : end) - size;
  return { directory: source.read(offset, size), prefixLength: offset - declaredOffset };
}

function readZip64Values(extra: Buffer): number[] {
  for (let offset = 0; offset + 4 <= extra.length; offset += 4 + extra.readUInt16LE(offset + 2)) {
    if (extra.readUInt16LE(offset) !== 1) continue;
    const length = extra.readUInt16LE(offset + 2) >> 3;
    return Array.from({ length }, (_, index) => Number(extra.readBigUInt64LE(offset + 4 + index * 8)));
  }
  return [];
}

/** Returns the file entries of a zip, without directory entries. Throws if the central directory is corrupt. */
export function readZipDirectory(source: ZipSource): Map<string, ZipEntry> {
  const { directory, prefixLength } = readCentralDirectory(source);
  const view = new DataView(directory.buffer, directory.byteOffset, directory.length);
  const entries = new Map<string, ZipEntry>();
  for (let offset = 0; offset < directory.length;) {
    if (view.getUint32(offset, true) !== DIRECTORY_HEADER) throw new Error('its zip directory is invalid');
    const nameEnd = offset + 46 + view.getUint16(offset + 28, true);
    const extraEnd = nameEnd + view.getUint16(offset + 30, true);
    let size = view.getUint32(offset + 24, true);
    let compressedSize = view.getUint32(offset + 20, true);
    let headerOffset = view.getUint32(offset + 42, true);
    if (size === ZIP64_SENTINEL || compressedSize === ZIP64_SENTINEL || headerOffset === ZIP64_SENTINEL) {
      const zip64Values = readZip64Values(directory.subarray(nameEnd, extraEnd));
      if (size === ZIP64_SENTINEL) size = zip64Values.shift() ?? size;
      if (compressedSize === ZIP64_SENTINEL) compressedSize = zip64Values.shift() ?? compressedSize;
      if (headerOffset === ZIP64_SENTINEL) headerOffset = zip64Values.shift() ?? headerOffset;
    }
    const name = directory.toString('utf8', offset + 46, nameEnd);
    const method = view.getUint16(offset + 10, true);
    if (!name.endsWith('/'))
      entries.set(name, { method, size, compressedSize, headerOffset: headerOffset + prefixLength });
    offset = extraEnd + view.getUint16(offset + 32, true);
  }
  return entries;
}

/** Never inflates more than `entry.size` bytes. Throws if the entry is corrupt. */
export function readZipEntry(source: ZipSource, entry: ZipEntry): Buffer {
  const header = source.read(entry.headerOffset, 30);
  if (header.readUInt32LE(0) !== LOCAL_HEADER) throw new Error('its header is invalid');
  const dataOffset = entry.headerOffset + 30 + header.readUInt16LE(26) + header.readUInt16LE(28);
  const data = source.read(dataOffset, entry.compressedSize);
  if (entry.method === STORED) return data;
  if (entry.method !== DEFLATED) throw new Error(`it uses compression method ${entry.method}`);
  // One spare byte keeps zlib from allocating a second chunk. A small chunk comes from Node's buffer pool.
  const chunkSize = Math.max(constants.Z_MIN_CHUNK, Math.min(entry.size + 1, MAX_CHUNK_BYTES));
  return inflateRawSync(data, { chunkSize, maxOutputLength: Math.max(1, entry.size) });
}
