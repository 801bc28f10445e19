import { isName, type ElToken } from './tokens.js';

/** The state inside one pair of brackets since its last comma. */
interface BracketLevel {
  /** The number of `?` tokens not yet matched by an unambiguous `:`. */
  unmatchedCount: number;
  readonly spacedColons: number[];
  readonly unspacedColons: number[];
}

const createLevel = (): BracketLevel => ({ unmatchedCount: 0, spacedColons: [], unspacedColons: [] });

/**
 * In `a ? b : c(1)`, `b : c(1)` also parses as a prefixed function. Returns the offsets of the colons that must belong
 * to a conditional so that each `?` has one. Colons with adjacent whitespace are preferred, then later ones.
 */
export function findConditionalColons(tokens: readonly ElToken[]): Set<number> {
  const colons = new Set<number>();
  const enclosingLevels: BracketLevel[] = [];
  let level = createLevel();

  function closeLevel(nextLevel: BracketLevel): void {
    if (level.unmatchedCount > 0)
      for (const colon of [...level.unspacedColons, ...level.spacedColons].slice(-level.unmatchedCount))
        colons.add(colon);
    level = nextLevel;
  }

  function addColon(colon: ElToken, index: number): void {
    const [prefix, name] = [tokens[index - 1], tokens[index + 1]];
    if (isName(prefix) && tokens[index - 2]?.text !== '.' && isName(name) && tokens[index + 2]?.text === '(') {
      (prefix?.end === colon.start && name?.start === colon.end ? level.unspacedColons : level.spacedColons).push(
        colon.start,
      );
    } else if (--level.unmatchedCount === 0) level = createLevel();
  }

  tokens.forEach((token, index) => {
    const { text } = token;
    if (text === '?') level.unmatchedCount++;
    else if (text === ':' && level.unmatchedCount > 0) addColon(token, index);
    else if (text === ',' || text === ';') closeLevel(createLevel());
    else if (text === ')' || text === ']' || text === '}') closeLevel(enclosingLevels.pop() ?? createLevel());
    else if (text === '(' || text === '[' || text === '{') {
      enclosingLevels.push(level);
      level = createLevel();
    }
  });
  closeLevel(level);
  return colons;
}
