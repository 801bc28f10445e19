export function toLowerFirst(text: string): string {
  return text.charAt(0).toLowerCase() + text.slice(1);
}

export function toUpperFirst(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
