const WINDOW_LENGTH = 100;
const HASH_BASE = 37n;
const OLDEST_WEIGHT = BigInt.asUintN(64, HASH_BASE ** BigInt(WINDOW_LENGTH));

/**
 * Returns the `primaryLocationLineHash` of each line, as GitHub's upload-sarif action computes it: a rolling hash of
 * the next 100 characters other than spaces and tabs, and the number of lines so far with that hash. No package exports
 * it.
 */
export function computeLineHashes(bytes: Uint8Array): string[] {
  // upload-sarif decodes every file as UTF-8, and keeps a byte-order mark.
  const text = Buffer.from(bytes).toString('utf8');
  const codeUnits = `${text.replace(/\r\n?/g, '\n').replace(/[ \t]+/g, '')}\uFFFF`;
  const hashCounts = new Map<bigint, number>();
  const hashes: string[] = [];
  let hash = 0n;
  for (let start = 1 - WINDOW_LENGTH; start < codeUnits.length; start++) {
    // Beyond either end of the text, charCodeAt gives NaN, which counts as zero.
    const entering = BigInt(codeUnits.charCodeAt(start + WINDOW_LENGTH - 1) || 0);
    const leaving = BigInt(codeUnits.charCodeAt(start - 1) || 0);
    hash = BigInt.asUintN(64, hash * HASH_BASE + entering - leaving * OLDEST_WEIGHT);
    if (start !== 0 && codeUnits[start - 1] !== '\n') continue;
    const count = (hashCounts.get(hash) ?? 0) + 1;
    hashCounts.set(hash, count);
    hashes.push(`${hash.toString(16)}:${count}`);
  }
  return hashes;
}
