/** Under a suffix mapping, Faces replaces any extension with its own view extensions. */
export const EXTENSION = /(?:\.view)?\.[a-z]+$/i;

export function removeExtension(path: string): string {
  return path.replace(EXTENSION, '');
}

/** Returns `name` without its query string and surrounding whitespace. */
export function getPathPart(name: string): string {
  return name.trim().replace(/[?#;].*/s, '');
}
