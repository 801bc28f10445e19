import { LIMITS } from '../source/limits.js';
import type { JavaType } from './model.js';
import { createClassType, isPrimitiveName, createPrimitiveType } from './types.js';

const TOKEN = /[\w$\u00aa-\uffff]+|\.\.\.|\S/g;

const JAVA_LANG_CLASSES = new Set(
  `Boolean Byte CharSequence Character Class Comparable Double Enum Exception Float Integer Iterable Long Number Object
   Short String StringBuffer StringBuilder Throwable Void`.split(/\s+/),
);

function qualifyJavaLang(name: string): string {
  return JAVA_LANG_CLASSES.has(name) ? `java.lang.${name}` : name;
}

/**
 * Parses a type in Java syntax, such as `java.util.Map<String, a.Order[]>`. Returns undefined if `text` is not a type.
 * `resolveClass` converts each class name to a type; by default, common java.lang classes need no package.
 */
export function parseTypeName(
  text: string,
  resolveClass: (name: string, args: JavaType[]) => JavaType = (name, args) =>
    createClassType(qualifyJavaLang(name), ...args),
): JavaType | undefined {
  const tokens = text.match(TOKEN) ?? [];
  let tokenIndex = 0;

  function acceptToken(token: string): boolean {
    if (tokens[tokenIndex] !== token) return false;
    tokenIndex++;
    return true;
  }

  function parseTypeArgument(depth: number): JavaType | undefined {
    if (!acceptToken('?')) return parseType(depth);
    const boundKind = acceptToken('extends') ? 'upper' : acceptToken('super') ? 'lower' : undefined;
    if (!boundKind) return { kind: 'wildcard' };
    const bound = parseType(depth);
    return bound && { kind: 'wildcard', [boundKind]: bound };
  }

  function parseTypeArguments(depth: number): JavaType[] | undefined {
    const args: JavaType[] = [];
    if (!acceptToken('<')) return args;
    do {
      const arg = parseTypeArgument(depth + 1);
      if (!arg) return undefined;
      args.push(arg);
    } while (acceptToken(','));
    return acceptToken('>') ? args : undefined;
  }

  function parseNamedType(depth: number): JavaType | undefined {
    let name = '';
    for (;;) {
      const part = tokens[tokenIndex++] ?? '';
      if (!/^[A-Za-z_$\u00aa-\uffff]/.test(part)) return undefined;
      if (!name && isPrimitiveName(part)) return createPrimitiveType(part);
      name += part;
      const args = parseTypeArguments(depth);
      if (!args) return undefined;
      if (!acceptToken('.')) return resolveClass(name, args);
      name += '.';
    }
  }

  function parseType(depth: number): JavaType | undefined {
    let result = depth > LIMITS.genericNesting ? undefined : parseNamedType(depth);
    for (let dimensions = 0; result && dimensions < LIMITS.genericNesting; dimensions++) {
      if (acceptToken('[')) result = acceptToken(']') ? { kind: 'array', element: result } : undefined;
      else if (acceptToken('...')) result = { kind: 'array', element: result };
      else break;
    }
    return result;
  }

  const result = parseType(0);
  return tokenIndex === tokens.length ? result : undefined;
}
