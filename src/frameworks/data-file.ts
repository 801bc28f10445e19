/** Returns the URL of `name` in data/, which is next to this module in the bundle too. */
export function getDataFileUrl(name: string): URL {
  return new URL(`./data/${name}`, import.meta.url);
}
