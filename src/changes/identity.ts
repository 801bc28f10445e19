/** The fields that identify a finding, independently of its position in the file and of its message. */
export interface FindingIdentity {
  readonly file: string;
  readonly rule: string;
  readonly name?: string | undefined;
  readonly expression?: string | undefined;
}

const LITERAL_OR_SPACE = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\s+/gs;

/** Normalizes the whitespace and quotes that a formatter may change. Stored baselines depend on this form. */
function normalizeExpression(expression: string): string {
  return expression.replace(LITERAL_OR_SPACE, (match, offset: number) => {
    if (/^['"]/.test(match)) return `'${match.slice(1, -1).replace(/\s+/g, ' ')}'`;
    const neighbours = [expression.charAt(offset - 1), expression.charAt(offset + match.length)];
    return neighbours.every((character) => /[\p{L}\p{N}_$]/u.test(character)) ? ' ' : '';
  });
}

/** Orders the fields as in a baseline file, and omits empty ones. */
function normalizeIdentity({ file, rule, name, expression }: FindingIdentity): FindingIdentity {
  return { file, rule, name: name || undefined, expression: expression ? normalizeExpression(expression) : undefined };
}

export function getIdentityKey(identity: FindingIdentity): string {
  return JSON.stringify(normalizeIdentity(identity));
}
