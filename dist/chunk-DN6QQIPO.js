import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/changes/identity.ts
var LITERAL_OR_SPACE = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\s+/gs;
function normalizeExpression(expression) {
  return expression.replace(LITERAL_OR_SPACE, (match, offset) => {
    if (/^['"]/.test(match)) return `'${match.slice(1, -1).replace(/\s+/g, " ")}'`;
    const neighbours = [expression.charAt(offset - 1), expression.charAt(offset + match.length)];
    return neighbours.every((character) => /[\p{L}\p{N}_$]/u.test(character)) ? " " : "";
  });
}
function normalizeIdentity({ file, rule, name, expression }) {
  return { file, rule, name: name || void 0, expression: expression ? normalizeExpression(expression) : void 0 };
}
function getIdentityKey(identity) {
  return JSON.stringify(normalizeIdentity(identity));
}

export {
  getIdentityKey
};
