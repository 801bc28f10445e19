// Maven's versions and ranges are not SemVer's (`2.2.8-02`, `4.0.0.Final`, `[1,2)`), so no SemVer library fits.

/** Maven's order of qualifiers. An unknown qualifier sorts after all of them, and a number after that. */
const QUALIFIERS = [
  /^(a|alpha)$/,
  /^(b|beta)$/,
  /^(m|milestone)$/,
  /^(rc|cr)$/,
  /^snapshot$/,
  /^(|ga|final|release)$/,
  /^sp$/,
];

function splitVersion(version: string): string[] {
  return version.toLowerCase().match(/\d+|[a-z]+/g) ?? [];
}

function getItemRank(item: string): number {
  if (/^\d/.test(item)) return Number(item) === 0 ? getItemRank('') : QUALIFIERS.length + Number(item);
  const qualifierIndex = QUALIFIERS.findIndex((qualifier) => qualifier.test(item));
  return qualifierIndex < 0 ? QUALIFIERS.length : qualifierIndex;
}

export function compareVersions(a: string, b: string): number {
  const [left, right] = [splitVersion(a), splitVersion(b)];
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const difference = getItemRank(left[index] ?? '') - getItemRank(right[index] ?? '');
    if (difference !== 0) return difference;
  }
  return 0;
}

/** A Maven range such as `[1.0,2.0)`, or Gradle's `1.+` and `latest.release`. */
export function isRange(version: string): boolean {
  return /^[[(\]]|\+$|^(latest\.\w+|LATEST|RELEASE)$/.test(version);
}

export function isInRange(version: string, range: string): boolean {
  if (range.endsWith('+')) return version.startsWith(range.slice(0, -1));
  const intervals = [...range.replaceAll(' ', '').matchAll(/([[(\]])([^,[\]()]*)(?:,([^,[\]()]*))?([[)\]])/g)];
  if (intervals.length === 0) return true;
  return intervals.some(([, opening, low = '', high = low, closing]) => {
    const isAboveLowerBound = low === '' || compareVersions(version, low) >= (opening === '[' ? 0 : 1);
    return isAboveLowerBound && (high === '' || compareVersions(high, version) >= (closing === ']' ? 0 : 1));
  });
}
