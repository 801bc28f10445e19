import type { Replacement } from '../../application/contracts/replacements.js';

/** `qualifiedTag` is set if `replacement` is that of a tag. A renamed tag keeps its prefix. */
export function formatReplacement(replacement: Replacement | undefined, qualifiedTag = ''): string | undefined {
  if (!replacement) return undefined;
  const prefix = qualifiedTag.slice(0, qualifiedTag.indexOf(':') + 1);
  return replacement.isRename ? `Rename it to '${prefix}${replacement.text}'.` : `Instead, use ${replacement.text}.`;
}
