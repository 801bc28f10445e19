// The `unused` query. A declaration is listed only if it has neither a resolved reference nor a possible use.
import type { Config } from '../../config/config.js';
import type { Program } from '../../program/create-program.js';
import { collectBeans, findUnusedBeans, getMemberDeclarations } from './beans.js';
import type { Unused, UnusedEntry } from './entry.js';
import { findUnusedKeys } from './keys.js';
import { findUnusedPages } from './pages.js';
import { indexTokens, collectReferences } from './uses.js';

function sortEntries<Entry extends UnusedEntry>(entries: readonly Entry[]): Entry[] {
  return entries.toSorted((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
}

export function listUnused(program: Program, config: Config): Unused {
  const [references, allBeans] = [collectReferences(program), collectBeans(program)];
  const tokens = indexTokens(program, references, allBeans.flatMap(getMemberDeclarations));
  const { pages, omissions: pageOmissions } = findUnusedPages(program, config);
  const { keys, omissions: keyOmissions } = findUnusedKeys(program, references, tokens);
  const { beans, members, omissions: memberOmissions } = findUnusedBeans(allBeans, references, tokens);
  return {
    pages: sortEntries(pages),
    keys: sortEntries(keys),
    beans: sortEntries(beans),
    members: sortEntries(members),
    omissions: [...new Set([...pageOmissions, ...keyOmissions, ...memberOmissions])],
  };
}
