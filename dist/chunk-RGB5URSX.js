import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  memoize,
  memoizeWeak,
  scanSections,
  takePrefetchedResult
} from "./chunk-YFGPZVLX.js";
import {
  __commonJS,
  __toESM
} from "./chunk-XT5YAWS3.js";

// node_modules/ignore/index.js
var require_ignore = __commonJS({
  "node_modules/ignore/index.js"(exports, module) {
    function makeArray(subject) {
      return Array.isArray(subject) ? subject : [subject];
    }
    var UNDEFINED = void 0;
    var EMPTY = "";
    var SPACE = " ";
    var ESCAPE = "\\";
    var REGEX_LITERAL_SPECIAL = /[.*+?()[\]{}^$|\\/]/;
    var BOM = "\uFEFF";
    var REGEX_ANCHORED_GLOBSTAR = /^\/?\*{2,}(?:\/\*{2,})*$/;
    var REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION = /^\\!/;
    var REGEX_REPLACE_LEADING_EXCAPED_HASH = /^\\#/;
    var REGEX_SPLITALL_CRLF = /\r?\n/g;
    var DOUBLE_SLASH = "//";
    var STAR_CODE = 42;
    var SLASH_CODE = 47;
    var DOT_CODE = 46;
    var SHORTCUT_PATH_LENGTH = 64;
    var REGEX_LEADING_GLOBSTAR_PREFIX = /^\/?(?:\*{2,}\/)+/;
    var SLASH = "/";
    var TMP_KEY_IGNORE = "node-ignore";
    if (typeof Symbol !== "undefined") {
      TMP_KEY_IGNORE = /* @__PURE__ */ Symbol.for("node-ignore");
    }
    var KEY_IGNORE = TMP_KEY_IGNORE;
    var define = (object, key, value) => {
      Object.defineProperty(object, key, { value });
      return value;
    };
    var RETURN_FALSE = () => false;
    var POSIX_CLASSES = {
      alnum: "0-9A-Za-z",
      alpha: "A-Za-z",
      blank: " \\t",
      cntrl: "\\x00-\\x1f\\x7f",
      digit: "0-9",
      graph: "!-.0-~",
      lower: "a-z",
      print: " -.0-~",
      punct: "!-.:-@\\[-`{-~",
      // git's `sane-ctype.h` classifies \v and \f as control, not space,
      //   unlike C's `isspace`
      space: " \\t\\n\\r",
      upper: "A-Z",
      xdigit: "0-9A-Fa-f"
    };
    var CLASS_MEMBERS_TO_ESCAPE = "\\]^-[";
    var escapeMember = (char) => CLASS_MEMBERS_TO_ESCAPE.indexOf(char) < 0 ? char : ESCAPE + char;
    var NEVER_MATCH = "[]";
    var addMember = (char) => char === SLASH ? EMPTY : escapeMember(char);
    var rangePiece = (from, to) => from === to ? escapeMember(from) : `${escapeMember(from)}-${escapeMember(to)}`;
    var addRange = (from, to) => {
      if (from > to) {
        return addMember(from);
      }
      if (to < SLASH || from > SLASH) {
        return rangePiece(from, to);
      }
      return (from < SLASH ? rangePiece(from, ".") : EMPTY) + (SLASH < to ? rangePiece("0", to) : EMPTY);
    };
    var classSource = (negated, body) => negated ? `[^\\/${body}]` : body ? `[${body}]` : NEVER_MATCH;
    var scanBracket = (pattern, start) => {
      const { length } = pattern;
      let index = start + 1;
      let negated = EMPTY;
      const lead = pattern[index];
      if (lead === "!" || lead === "^") {
        negated = "^";
        index++;
      }
      let body = EMPTY;
      let nextClose = 0;
      for (; ; ) {
        const char = pattern[index];
        if (char === UNDEFINED) {
          return null;
        }
        let member = EMPTY;
        if (char === ESCAPE) {
          member = pattern[++index];
        } else if (char === "[" && pattern[index + 1] === ":") {
          const nameStart = index + 2;
          if (nextClose < nameStart) {
            nextClose = pattern.indexOf("]", nameStart);
            if (nextClose < 0) {
              return null;
            }
          }
          if (nextClose > nameStart && pattern[nextClose - 1] === ":") {
            const name = pattern.slice(nameStart, nextClose - 1);
            if (!Object.prototype.hasOwnProperty.call(POSIX_CLASSES, name)) {
              return null;
            }
            body += POSIX_CLASSES[name];
            index = nextClose;
          } else {
            member = "[";
          }
        } else {
          member = char;
        }
        if (member !== EMPTY) {
          if (pattern[index + 1] === "-" && index + 2 < length && pattern[index + 2] !== "]") {
            index += 2;
            const to = pattern[index] === ESCAPE ? pattern[++index] : pattern[index];
            body += addRange(member, to);
          } else {
            body += addMember(member);
          }
        }
        index++;
        if (pattern[index] === "]") {
          return {
            end: index,
            source: classSource(negated, body)
          };
        }
      }
    };
    var PLACEHOLDER = "\0";
    var REGEX_RESTORE_PLACEHOLDER = new RegExp(
      `${PLACEHOLDER}(\\d+)${PLACEHOLDER}`,
      "g"
    );
    var TRAILING_WILDCARD = "\uE000";
    var TRAILING_DOUBLESTAR = "\uE001";
    var isReserved = (char) => char === PLACEHOLDER || char === TRAILING_WILDCARD || char === TRAILING_DOUBLESTAR;
    var extractBrackets = (pattern) => {
      const sources = [];
      const hold = (source) => `${PLACEHOLDER}${sources.push(source) - 1}${PLACEHOLDER}`;
      const { length } = pattern;
      let out = EMPTY;
      let index = 0;
      while (index < length) {
        const char = pattern[index];
        if (char === ESCAPE) {
          const escaped = pattern[index + 1];
          if (escaped === SLASH && index + 2 === length) {
            out += hold(NEVER_MATCH);
          } else if (escaped === "*" || escaped === SPACE) {
            out += pattern.slice(index, index + 2);
          } else {
            out += hold(
              REGEX_LITERAL_SPECIAL.test(escaped) ? ESCAPE + escaped : isReserved(escaped) ? `[${escaped}]` : escaped
            );
          }
          index += 2;
        } else if (isReserved(char)) {
          out += hold(`[${char}]`);
          index++;
        } else if (char === "[") {
          const scanned = scanBracket(pattern, index);
          if (scanned === null) {
            out += hold(NEVER_MATCH);
            index = length;
          } else {
            out += hold(scanned.source);
            index = scanned.end + 1;
          }
        } else {
          out += char;
          index++;
        }
      }
      return {
        source: out,
        sources
      };
    };
    var DIRECT = null;
    var REGEX_INNER_SLASH = /\/(?!$)/;
    var ESCAPED_SLASH = "\\/";
    var LEADING_GLOBSTAR = "(?:^|\\/)";
    var WILDCARD = "[^\\/]*";
    var INNER_GLOBSTAR = "(?:\\/[^\\/]+)*";
    var TRAILING_GLOBSTAR_DIR = "(?:\\/[^\\/]+)+";
    var TRAILING_ANCHOR = "(?=$|\\/$)";
    var PREFIX_ANCHOR = "(?=\\/|$)";
    var UNIVERSAL_DIR_SOURCE = "(?:^|\\/)(?=$|\\/$)";
    var REGEX_ANY_SLASH = /\//;
    var DEEP_THRESHOLD = 32;
    var MAX_ANCESTOR_CACHE_LENGTH = 256;
    var DEEP_RULES = /* @__PURE__ */ new WeakMap();
    var CHECK_RULES = /* @__PURE__ */ new WeakMap();
    var REPLACERS = [
      // Replace (\ ) with ' '
      // Only a space: an escaped backslash, tab or other whitespace is already
      //   held aside as a literal by `extractBrackets`, and a bare tab must be
      //   left as one, not turned into a space.
      [
        /\\ /g,
        () => SPACE,
        ESCAPE + SPACE
      ],
      // git's wildmatch() reads a run of two or more asterisks as one globstar
      //   whenever the run fills a path segment: it starts the pattern or follows
      //   a `/`, and it ends the pattern or comes before a `/`. A run of two is
      //   already `**`; a longer one is folded into `**` here, so the steps
      //   below only ever have to know `**`.
      // `***/foo` -> `**/foo`, `a/***/b` -> `a/**/b`, `a/***` -> `a/**`
      // git also takes a run beside a literal prefix (`a***/b`) or beside an
      //   escaped slash (`***\/b`) as a globstar, and this does not; the README
      //   lists both, under "A run of asterisks".
      [
        /(^|\/)\*{3,}(?=\/|$)/g,
        (_, start) => `${start}**`,
        "*"
      ],
      // Adjacent globstar segments (`/**/**/`, `**/**`, `a/**/**`) match the
      //   same paths as one, and folding them here ensures any two globstars
      //   below have at least one non-empty path segment between them.
      [
        /(^|\/)(?:\*\*\/)+(?=\*\*(?:\/|$))/g,
        (_, start) => start,
        "**/"
      ],
      // Escape metacharacters
      // which is written down by users but means special for regular expressions.
      // > There are 12 characters with special meanings:
      // > - the backslash \,
      // > - the caret ^,
      // > - the dollar sign $,
      // > - the period or dot .,
      // > - the vertical bar or pipe symbol |,
      // > - the question mark ?,
      // > - the asterisk or star *,
      // > - the plus sign +,
      // > - the opening parenthesis (,
      // > - the closing parenthesis ),
      // > - and the opening square bracket [,
      // > - the opening curly brace {,
      // > These special characters are often called "metacharacters".
      [
        /[\\$.|*+(){^]/g,
        (match) => `\\${match}`
      ],
      [
        // > a question mark (?) matches a single character
        /(?!\\)\?/g,
        () => "[^/]",
        "?"
      ],
      // leading slash
      [
        // > A leading slash matches the beginning of the pathname.
        // > For example, "/*.c" matches "cat-file.c" but not "mozilla-sha1/sha1.c".
        // A leading slash matches the beginning of the pathname
        /^\//,
        () => "^",
        SLASH
      ],
      // replace special metacharacter slash after the leading slash
      [
        /\//g,
        () => "\\/",
        SLASH
      ],
      [
        // > A leading "**" followed by a slash means match in all directories.
        // > For example, "**/foo" matches file or directory "foo" anywhere,
        // > the same as pattern "foo".
        // > "**/foo/bar" matches file or directory "bar" anywhere that is directly
        // >   under directory "foo".
        // Notice that the '*'s have been replaced as '\\*'
        /^\^*(?:\\\*\\\*\\\/)+/,
        // '**/foo' <-> 'foo'
        () => LEADING_GLOBSTAR,
        "*"
      ],
      // starting
      [
        // there will be no leading '/'
        //   (which has been replaced by section "leading slash")
        // If starts with '**', adding a '^' to the regular expression also works
        DIRECT,
        (source, pattern) => {
          if (!source || source[0] === "^" || source[0] === "(") {
            return source;
          }
          const anchor = !REGEX_INNER_SLASH.test(pattern) ? LEADING_GLOBSTAR : "^";
          return anchor + source;
        }
      ],
      // two globstars
      [
        // Use lookahead assertions so that we could match more than one `'/**'`
        /\\\/\\\*\\\*(?=\\\/|$)/g,
        // Zero, one or several directories
        // should not use '*', or it will be replaced by the next replacer
        // Check if it is not the last `'/**'`
        (_, index, str) => index + 6 < str.length ? str.slice(index + 6) === "\\/" ? TRAILING_GLOBSTAR_DIR : INNER_GLOBSTAR : `\\/${TRAILING_DOUBLESTAR}`,
        "*"
      ],
      // normal intermediate wildcards
      [
        // Never replace escaped '*'
        // ignore rule '\*' will match the path '*'
        // 'abc.*/' -> go
        // 'abc.*'  -> skip this rule,
        //    coz trailing single wildcard will be handed by [trailing wildcard]
        /(^|[^\\])(?:\\\*)+(?!$)/g,
        // '*.js' matches '.js'
        // '*.js' doesn't match 'abc'
        // 1. An asterisk "*" matches anything except a slash.
        // 2. Other consecutive asterisks are considered regular asterisks
        //    and collapse into one non-slash wildcard run.
        (_, p1) => p1 + WILDCARD,
        "*"
      ],
      // trailing wildcard, held apart from a literal star
      [
        // The step above leaves a trailing `*` alone, so a single `\*` is all that
        //   can be left at the end here, and what stands in front of it says which
        //   kind it is. A wildcard arrives as the escaper wrote it, `\*` with
        //   nothing before it; a literal arrives as the user's own escape, which
        //   the escaper doubled, and then the star's own -- `\\` and then `\*`.
        //   There is no third case: every backslash still reaching the chain is
        //   one `\*` or `\ ` carries itself, and each is followed by its own
        //   character, so a longer run can never form. This runs while the two
        //   are still distinct, before the unescape steps below collapse the
        //   literal onto the very `\*` a wildcard leaves behind.
        /(^|[^\\])((?:\\\\)*)\\\*$/,
        (match, p1, p2) => p2 === EMPTY ? p1 + TRAILING_WILDCARD : match,
        "*"
      ],
      [
        // unescape, revert step 3 except for back slash
        // For example, if a user escape a '\\*',
        // after step 3, the result will be '\\\\\\*'
        /\\\\\\(?=[$.|*+(){^])/g,
        () => ESCAPE,
        ESCAPE + ESCAPE
      ],
      // ending
      [
        // 'js' will not match 'js.'
        // 'ab' will not match 'abc'
        DIRECT,
        // WTF!
        // https://git-scm.com/docs/gitignore
        // changes in [2.22.1](https://git-scm.com/docs/gitignore/2.22.1)
        // which re-fixes #24, #38
        // > If there is a separator at the end of the pattern then the pattern
        // > will only match directories, otherwise the pattern can match both
        // > files and directories.
        // 'js*' will not match 'a.js'
        // 'js/' will not match 'a.js'
        // 'js' will match 'a.js' and 'a.js/'
        (source) => {
          const last = source[source.length - 1];
          if (!last || last === TRAILING_WILDCARD || last === TRAILING_DOUBLESTAR) {
            return source;
          }
          return last === SLASH ? `${source}$` : `${source}(?=$|\\/$)`;
        }
      ]
    ];
    var REGEX_REPLACE_TRAILING_WILDCARD = /(^|\\\/)?\uE000$/;
    var MODE_IGNORE = "regex";
    var MODE_CHECK_IGNORE = "checkRegex";
    var UNDERSCORE = "_";
    var replaceTrailingWildcard = (_, p1) => {
      const prefix = p1 ? `${p1}[^\\/]+` : WILDCARD;
      return `${prefix}(?=$|\\/$)`;
    };
    var REGEX_REPLACE_TRAILING_DOUBLESTAR = /\uE001$/;
    var replaceTrailingDoublestar = () => "[\\s\\S]";
    var separatorAfter = (run, at) => {
      let separator = EMPTY;
      for (let index = at + 1; index < run.length && !run[index].wildcard; index++) {
        separator += run[index].single;
      }
      return separator;
    };
    var isGlobstar = (boundary) => boundary === INNER_GLOBSTAR || boundary === TRAILING_GLOBSTAR_DIR;
    var scanClassEnd = (str, start) => {
      const { length } = str;
      let end = start + 1;
      if (str[end] === "^") {
        end++;
      }
      while (end < length && str[end] !== "]") {
        end += str[end] === ESCAPE ? 2 : 1;
      }
      return end + 1;
    };
    var scanGroupEnd = (str, start) => {
      const { length } = str;
      let depth = 0;
      let end = start;
      do {
        const char = str[end];
        if (char === ESCAPE) {
          end += 2;
        } else if (char === "[") {
          end = scanClassEnd(str, end);
        } else {
          if (char === "(") {
            depth++;
          } else if (char === ")") {
            depth--;
          }
          end++;
        }
      } while (end < length && depth > 0);
      if ("*+?".indexOf(str[end]) >= 0) {
        end++;
      }
      return end;
    };
    var pinWildcards = (source) => {
      if (source.indexOf(WILDCARD) < 0 && source.indexOf(INNER_GLOBSTAR) < 0 && source.indexOf(TRAILING_GLOBSTAR_DIR) < 0) {
        return source;
      }
      const tokens = [];
      const { length } = source;
      let index = 0;
      while (index < length) {
        const char = source[index];
        if (source.startsWith(WILDCARD, index)) {
          if (!tokens[tokens.length - 1].wildcard) {
            tokens.push({ wildcard: true });
          }
          index += WILDCARD.length;
        } else if (char === "[") {
          const end = scanClassEnd(source, index);
          tokens.push({ single: source.slice(index, end) });
          index = end;
        } else if (char === ESCAPE) {
          const pair = source.slice(index, index + 2);
          tokens.push(
            pair === ESCAPED_SLASH ? { boundary: pair } : { single: pair }
          );
          index += 2;
        } else if (char === "(") {
          const end = scanGroupEnd(source, index);
          tokens.push({ boundary: source.slice(index, end) });
          index = end;
        } else if (char === "^" || char === "$") {
          tokens.push({ boundary: char });
          index++;
        } else {
          tokens.push({ single: char });
          index++;
        }
      }
      const parts = [];
      const globstars = [];
      let run = [];
      const flush = () => {
        let piece = EMPTY;
        let lastWildcard;
        run.forEach((token, at) => {
          if (token.wildcard) {
            lastWildcard = at;
          }
        });
        run.forEach((token, at) => {
          if (!token.wildcard) {
            piece += token.single;
            return;
          }
          piece += at === lastWildcard ? WILDCARD : `(?:(?!${separatorAfter(run, at)})[^\\/])*`;
        });
        if (piece) {
          parts.push(piece);
        }
        run = [];
      };
      tokens.forEach((token) => {
        const { boundary } = token;
        if (boundary === void 0) {
          run.push(token);
          return;
        }
        flush();
        if (isGlobstar(boundary)) {
          globstars.push(parts.length);
        }
        parts.push(boundary);
      });
      flush();
      if (parts[0] === LEADING_GLOBSTAR && globstars.length > 0) {
        const block = parts.slice(1, globstars[0]).join(EMPTY);
        parts[0] = `(?:^\\/*|[^\\/](?=\\/\\/)\\/+)(?:(?!${block}(?=\\/(?!\\/)|$))[^\\/]+\\/)*`;
      }
      for (let i = 0; i < globstars.length - 1; i++) {
        const at = globstars[i];
        const block = parts.slice(at + 1, globstars[i + 1]).join(EMPTY);
        parts[at] = `(?:(?!${block}(?=\\/|$))\\/[^\\/]+)*`;
      }
      return parts.join(EMPTY);
    };
    var makeRegexPrefix = (pattern) => {
      if (REGEX_ANCHORED_GLOBSTAR.test(pattern)) {
        pattern = "**";
      }
      const { source, sources } = extractBrackets(pattern);
      const replaced = REPLACERS.reduce(
        // A pass whose matcher finds nothing hands back the very string it was
        //   given, so asking first costs a search and saves a rewrite. Ten of the
        //   fifteen passes never fire for a typical .gitignore line, and between
        //   them they were 45% of this chain.
        (prev, [matcher, replacer, required]) => {
          if (matcher === DIRECT) {
            return replacer(prev, pattern);
          }
          if (required !== UNDEFINED && prev.indexOf(required) < 0) {
            return prev;
          }
          return matcher.test(prev) ? prev.replace(matcher, replacer.bind(pattern)) : prev;
        },
        source
      );
      return sources.length ? replaced.replace(
        REGEX_RESTORE_PLACEHOLDER,
        (match, index) => sources[index]
      ) : replaced;
    };
    var SLASH_END = "\\/$";
    var checkSourceOf = (body, prefix) => {
      if (body[body.length - 1] === SLASH) {
        const rest = body.slice(0, -1);
        if (!rest) {
          return SLASH_END;
        }
        if (rest[rest.length - 1] === SLASH) {
          const trimmed = prefix.slice(0, -SLASH_END.length);
          return prefix.endsWith(SLASH_END) && trimmed !== "^" ? `${trimmed}$` : NEVER_MATCH;
        }
        prefix = makeRegexPrefix(rest);
      }
      const head = prefix.slice(0, -1);
      const last = prefix[prefix.length - 1];
      return last === TRAILING_WILDCARD && head !== "^" ? `${head}$` : last === TRAILING_DOUBLESTAR ? head : NEVER_MATCH;
    };
    var matchesBasename = (body) => {
      const first = body.charCodeAt(0);
      if (first === STAR_CODE || first === SLASH_CODE) {
        body = body.replace(REGEX_LEADING_GLOBSTAR_PREFIX, EMPTY);
      }
      const index = body.indexOf(SLASH);
      return index < 0 || index === body.length - 1;
    };
    var tailOf = (path, count) => {
      const end = path.length - 1;
      let pos = path.charCodeAt(end) === SLASH_CODE ? end - 1 : end;
      for (let step = 1; step < count; step++) {
        pos = path.lastIndexOf(SLASH, pos) - 1;
      }
      const slash = path.lastIndexOf(SLASH, pos);
      return slash < 0 ? path : path.slice(slash);
    };
    var countSlashesBefore = (path, limit) => {
      let count = 0;
      for (let index = 0; index < limit; index++) {
        if (path.charCodeAt(index) === SLASH_CODE) {
          count++;
        }
      }
      return count;
    };
    var basenameOf = (path) => {
      const end = path.length - 1;
      if (!end) {
        return path;
      }
      const index = path.lastIndexOf(
        SLASH,
        path[end] === SLASH ? end - 1 : end
      );
      return index < 0 ? path : path.slice(index + 1);
    };
    var parentOf = (path) => {
      if (path.charCodeAt(0) === SLASH_CODE || path.indexOf(DOUBLE_SLASH) >= 0) {
        const slices = path.split(SLASH).filter(Boolean);
        slices.pop();
        return slices.length ? slices.join(SLASH) + SLASH : EMPTY;
      }
      const end = path.length - 1;
      const cut = path.lastIndexOf(
        SLASH,
        path.charCodeAt(end) === SLASH_CODE ? end - 1 : end
      );
      return cut < 0 ? EMPTY : path.slice(0, cut + 1);
    };
    var parentDirOf = (dir) => {
      const cut = dir.lastIndexOf(SLASH, dir.length - 2);
      return cut < 0 ? EMPTY : dir.slice(0, cut + 1);
    };
    var isString = (subject) => typeof subject === "string";
    var checkPattern = (pattern) => pattern && isString(pattern);
    var splitPattern = (pattern) => (pattern[pattern.length - 1] === "\r" ? pattern.slice(0, -1) : pattern).split(REGEX_SPLITALL_CRLF).filter(Boolean);
    var IgnoreRule = class {
      constructor(pattern, mark, body, ignoreCase, negative, prefix) {
        this.pattern = pattern;
        this.mark = mark;
        this.negative = negative;
        define(this, "body", body);
        define(this, "ignoreCase", ignoreCase);
        define(this, "regexPrefix", prefix);
      }
      // Worked out on first use and kept behind an own property, the way `regex`
      //   caches itself in `_regex`. Deciding it in the constructor instead would
      //   add a fourth `defineProperty` to every rule ever built, which cost 4% of
      //   every compile -- including the compiles of rules that are never matched
      //   against anything.
      get _basenameOnly() {
        return define(this, "_basenameOnly", matchesBasename(this.body));
      }
      get regex() {
        const key = UNDERSCORE + MODE_IGNORE;
        if (this[key]) {
          return this[key];
        }
        return this._make(MODE_IGNORE, key);
      }
      get checkRegex() {
        const key = UNDERSCORE + MODE_CHECK_IGNORE;
        if (this[key]) {
          return this[key];
        }
        return this._make(MODE_CHECK_IGNORE, key);
      }
      _make(mode, key) {
        const str = pinWildcards(
          mode === MODE_IGNORE ? this.regexPrefix.replace(REGEX_REPLACE_TRAILING_WILDCARD, replaceTrailingWildcard).replace(REGEX_REPLACE_TRAILING_DOUBLESTAR, replaceTrailingDoublestar) : checkSourceOf(this.body, this.regexPrefix)
        );
        const regex = this.ignoreCase ? new RegExp(str, "i") : new RegExp(str);
        return define(this, key, regex);
      }
    };
    var asciiLower = (str) => {
      let out = EMPTY;
      for (let i = 0; i < str.length; i++) {
        const code = str.charCodeAt(i);
        out += code >= 65 && code <= 90 ? String.fromCharCode(code + 32) : str[i];
      }
      return out;
    };
    var isAlphaNumericCode = (code) => code >= 48 && code <= 57 || code >= 65 && code <= 90 || code >= 97 && code <= 122;
    var scanRegex = (regex, ignoreCase, needleSource) => {
      const { source } = regex;
      const { length } = source;
      let index = 0;
      let minSlashes = 0;
      let lastInnerEnd = 0;
      let tailSlashes = 0;
      let hasTrailingGlobDir = false;
      while (index < length) {
        const char = source[index];
        if (char === "(") {
          const end = scanGroupEnd(source, index);
          const group = source.slice(index, end);
          if (group === INNER_GLOBSTAR) {
            lastInnerEnd = end;
            tailSlashes = 0;
          } else if (group === TRAILING_GLOBSTAR_DIR) {
            minSlashes++;
            hasTrailingGlobDir = true;
          }
          index = end;
        } else if (char === "[") {
          index = scanClassEnd(source, index);
        } else if (char === ESCAPE) {
          if (source[index + 1] === SLASH && index + 2 < length && source[index + 2] !== "$") {
            minSlashes++;
            if (lastInnerEnd) {
              tailSlashes++;
            }
          }
          index += 2;
        } else {
          index++;
        }
      }
      let needle = EMPTY;
      let run = EMPTY;
      let best = EMPTY;
      let aborted = false;
      let nIndex = 0;
      const nLength = needleSource.length;
      while (nIndex < nLength) {
        const char = needleSource[nIndex];
        if (char === "(") {
          if (run.length > best.length) {
            best = run;
          }
          run = EMPTY;
          nIndex = scanGroupEnd(needleSource, nIndex);
        } else if (char === "[") {
          if (run.length > best.length) {
            best = run;
          }
          run = EMPTY;
          let end = scanClassEnd(needleSource, nIndex);
          if ("*+?".indexOf(needleSource[end]) >= 0) {
            end++;
          }
          nIndex = end;
        } else if (char === "^" || char === "$") {
          if (run.length > best.length) {
            best = run;
          }
          run = EMPTY;
          nIndex++;
        } else if (char === ESCAPE) {
          const escaped = needleSource[nIndex + 1];
          if (isAlphaNumericCode(escaped.charCodeAt(0))) {
            aborted = true;
            break;
          }
          run += escaped;
          nIndex += 2;
        } else {
          if (char.charCodeAt(0) < 128) {
            run += char;
          } else {
            if (run.length > best.length) {
              best = run;
            }
            run = EMPTY;
          }
          nIndex++;
        }
      }
      if (!aborted) {
        if (run.length > best.length) {
          best = run;
        }
        if (best.length >= 2) {
          needle = ignoreCase ? asciiLower(best) : best;
        }
      }
      let tailSegs = 0;
      let tailRegex = regex;
      let hasTailSource = false;
      const endAnchored = source.endsWith(TRAILING_ANCHOR) || source[length - 1] === "$";
      if (endAnchored) {
        if (lastInnerEnd && tailSlashes > 0) {
          const tailSource = `^${source.slice(lastInnerEnd)}`;
          tailSegs = tailSlashes;
          hasTailSource = true;
          tailRegex = ignoreCase ? new RegExp(tailSource, "i") : new RegExp(tailSource);
        } else if (!hasTrailingGlobDir && source.startsWith(LEADING_GLOBSTAR) && minSlashes > 0) {
          tailSegs = minSlashes + 1;
        }
      }
      return {
        needle,
        minSlashes,
        tailSegs,
        tailRegex,
        hasTailSource
      };
    };
    var getDeepRule = (rule) => {
      const cached = DEEP_RULES.get(rule);
      if (cached) {
        return cached;
      }
      const { regex, ignoreCase } = rule;
      const { source } = regex;
      const universalDir = source === UNIVERSAL_DIR_SOURCE;
      let prefixRegex = regex;
      if (universalDir) {
        prefixRegex = REGEX_ANY_SLASH;
      } else {
        const prefixSource = source.endsWith(TRAILING_ANCHOR) ? source.slice(0, -TRAILING_ANCHOR.length) + PREFIX_ANCHOR : source[source.length - 1] === "$" ? source.slice(0, -1) : EMPTY;
        if (prefixSource) {
          prefixRegex = ignoreCase ? new RegExp(prefixSource, "i") : new RegExp(prefixSource);
        }
      }
      const scanned = scanRegex(
        regex,
        ignoreCase,
        universalDir ? EMPTY : prefixRegex.source
      );
      const info = {
        rule,
        universalDir,
        prefixRegex,
        needle: scanned.needle,
        minSlashes: scanned.minSlashes,
        tailSegs: scanned.tailSegs,
        tailRegex: scanned.tailRegex,
        hasTailSource: scanned.hasTailSource
      };
      DEEP_RULES.set(rule, info);
      return info;
    };
    var getCheckRule = (rule) => {
      const cached = CHECK_RULES.get(rule);
      if (cached) {
        return cached;
      }
      const { checkRegex, ignoreCase } = rule;
      const info = scanRegex(checkRegex, ignoreCase, checkRegex.source);
      CHECK_RULES.set(rule, info);
      return info;
    };
    var hasTrailingBackslash = (str) => {
      let count = 0;
      while (str[str.length - count - 1] === ESCAPE) {
        count++;
      }
      return count % 2 === 1;
    };
    var trimEnd = (body, stripLineEnd) => {
      let lineEnd = body.length;
      let end;
      for (; ; ) {
        if (stripLineEnd && body[lineEnd - 1] === "\r") {
          lineEnd--;
        }
        end = lineEnd;
        while (body[end - 1] === SPACE) {
          end--;
        }
        if (!stripLineEnd || body[end - 1] !== "\n") {
          break;
        }
        lineEnd = end - 1;
      }
      if (end === lineEnd) {
        return body.slice(0, lineEnd);
      }
      let backslashes = 0;
      while (body[end - backslashes - 1] === ESCAPE) {
        backslashes++;
      }
      return backslashes % 2 ? body.slice(0, end - 1) + SPACE : body.slice(0, end);
    };
    var createRule = (pattern, mark, ignoreCase, stripLineEnd, stripBOM) => {
      let body = stripBOM && pattern[0] === BOM ? pattern.slice(1) : pattern;
      if (body[0] === "#") {
        return;
      }
      let negative = false;
      if (body[0] === "!") {
        negative = true;
        body = body.slice(1);
      }
      const last = body[body.length - 1];
      if (last === SPACE || stripLineEnd && (last === "\r" || last === "\n")) {
        body = trimEnd(body, stripLineEnd);
      }
      if (!body || hasTrailingBackslash(body)) {
        return;
      }
      body = body.replace(REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION, "!").replace(REGEX_REPLACE_LEADING_EXCAPED_HASH, "#");
      const regexPrefix = makeRegexPrefix(body);
      return new IgnoreRule(
        pattern,
        mark,
        body,
        ignoreCase,
        negative,
        regexPrefix
      );
    };
    var ANCESTORS = [];
    var lastDeepDirLength = 0;
    var clearAncestors = (depth) => {
      while (depth > 0) {
        ANCESTORS[--depth] = UNDEFINED;
      }
    };
    var RuleManager = class {
      constructor(ignoreCase) {
        this._ignoreCase = ignoreCase;
        this._rules = [];
        this._basenameCount = 0;
      }
      _add(pattern, index) {
        if (pattern && pattern[KEY_IGNORE]) {
          const rules = pattern._rules._rules;
          const count = pattern._rules._basenameCount;
          this._rules = this._rules.concat(rules);
          if (typeof count === "number" && count >= 0) {
            this._basenameCount += count;
          } else {
            for (let i = 0; i < rules.length; i++) {
              if (matchesBasename(rules[i].body)) {
                this._basenameCount++;
              }
            }
          }
          this._added = true;
          return;
        }
        const isStr = isString(pattern);
        const raw = isStr ? pattern : pattern.pattern;
        const rule = checkPattern(raw) && createRule(
          raw,
          isStr ? UNDEFINED : pattern.mark,
          this._ignoreCase,
          !this._split,
          this._stripBOM && !index
        );
        if (rule) {
          this._added = true;
          this._rules.push(rule);
          if (matchesBasename(rule.body)) {
            this._basenameCount++;
          }
        }
      }
      // @param {Array<string> | string | Ignore} pattern
      add(pattern) {
        this._added = false;
        this._split = isString(pattern);
        this._stripBOM = !this._split || pattern[0] === BOM;
        makeArray(
          this._split ? splitPattern(pattern) : pattern
        ).forEach(this._add, this);
        if (this._added) {
          this._literalRules = UNDEFINED;
        }
        return this._added;
      }
      // Match the literal 'abc/' for `checkIgnore`, last rule wins. Only a rule
      //   that, without its trailing slash, ends in an unescaped wildcard or a
      //   slash, or is empty, can match it (see `checkSourceOf`), so the rest are
      //   left out once, rather than tested for every path.
      testLiteral(path) {
        const rules = this._literalRules || (this._literalRules = this._rules.filter(
          (rule) => {
            const { body } = rule;
            const last = body[body.length - (body[body.length - 1] === SLASH ? 2 : 1)];
            return (last === "*" || last === SLASH || last === UNDEFINED) && rule.checkRegex.source !== NEVER_MATCH;
          }
        ));
        if (!rules.length) {
          return {
            ignored: false,
            unignored: false
          };
        }
        const deep = path.length > SHORTCUT_PATH_LENGTH;
        const clean = deep && path.charCodeAt(0) !== SLASH_CODE && path.indexOf(DOUBLE_SLASH) < 0;
        const totalSegs = clean ? countSlashesBefore(path, path.length - 1) + 1 : 0;
        let lowerPath;
        let ignored = false;
        let unignored = false;
        let matchedRule;
        for (let index = rules.length - 1; index >= 0; index--) {
          const rule = rules[index];
          let matched;
          if (deep) {
            const info = getCheckRule(rule);
            const hay = info.needle && rule.ignoreCase ? lowerPath || (lowerPath = asciiLower(path)) : path;
            if (clean && totalSegs <= info.minSlashes || info.needle && hay.indexOf(info.needle) < 0) {
              matched = false;
            } else if (clean && info.tailSegs) {
              const tail = tailOf(path, info.tailSegs);
              matched = info.tailRegex.test(tail) && (!info.hasTailSource || rule.checkRegex.test(path));
            } else {
              matched = rule.checkRegex.test(path);
            }
          } else {
            matched = rule.checkRegex.test(path);
          }
          if (matched) {
            ignored = !rule.negative;
            unignored = rule.negative;
            matchedRule = rule.negative ? UNDEFINED : rule;
            break;
          }
        }
        const ret = {
          ignored,
          unignored
        };
        if (matchedRule) {
          ret.rule = matchedRule;
        }
        return ret;
      }
      // Test one single path without recursively checking parent directories
      //
      // - mode `string` either `MODE_IGNORE` or `MODE_CHECK_IGNORE`
      // @returns {TestResult}
      test(path, mode) {
        const rules = this._rules;
        const { length } = rules;
        const shortcut = this._basenameCount * 2 >= length || path.length > SHORTCUT_PATH_LENGTH && this._basenameCount > 0;
        const basename = shortcut ? basenameOf(path) : path;
        for (let index = length - 1; index >= 0; index--) {
          const rule = rules[index];
          if (rule[mode].test(
            shortcut && rule._basenameOnly ? basename : path
          )) {
            const { negative } = rule;
            const ret = {
              ignored: !negative,
              unignored: negative
            };
            if (!negative) {
              ret.rule = rule;
            }
            return ret;
          }
        }
        return {
          ignored: false,
          unignored: false
        };
      }
      // Evaluate a deep chain of uncached prefixes (`ANCESTORS[depth - 1 .. 0]`
      //   followed by `path`) without re-scanning rules that never match anywhere
      //   along `path`, or re-walking leading segments before a fixed-length
      //   globstar-free tail.
      testDeep(path, depth, cache) {
        lastDeepDirLength = 0;
        const rules = this._rules;
        const { length } = rules;
        const clean = path.charCodeAt(0) !== SLASH_CODE && path.indexOf(DOUBLE_SLASH) < 0;
        const carrier = clean ? path : ANCESTORS[0];
        const active = [];
        let lowerCarrier;
        for (let index = length - 1; index >= 0; index--) {
          const rule = rules[index];
          const info = getDeepRule(rule);
          const hay = info.needle && rule.ignoreCase ? lowerCarrier || (lowerCarrier = asciiLower(carrier)) : carrier;
          const match = (!info.needle || hay.indexOf(info.needle) >= 0) && info.prefixRegex.exec(carrier);
          if (match) {
            const at = match.index;
            const startSeg = info.universalDir ? 0 : countSlashesBefore(carrier, at) + (carrier.charCodeAt(at) === SLASH_CODE ? 1 : 0);
            active.push({
              info,
              minSegs: startSeg + info.minSlashes + 1
            });
          }
        }
        const activeLength = active.length;
        const shortcut = this._basenameCount > 0;
        const first = ANCESTORS[depth - 1];
        let segs = countSlashesBefore(first, first.length - 1) + 1;
        let parent;
        const matchTarget = (target) => {
          const basename = shortcut ? basenameOf(target) : target;
          for (let i = 0; i < activeLength; i++) {
            const { info, minSegs } = active[i];
            if (segs >= minSegs) {
              const { rule } = info;
              let hit;
              if (shortcut && rule._basenameOnly) {
                hit = rule.regex.test(basename);
              } else if (info.tailSegs) {
                const tail = tailOf(target, info.tailSegs);
                hit = info.tailRegex.test(tail) && (!info.hasTailSource || rule.regex.test(target));
              } else {
                hit = rule.regex.test(target);
              }
              if (hit) {
                const { negative } = rule;
                const ret = {
                  ignored: !negative,
                  unignored: negative
                };
                if (!negative) {
                  ret.rule = rule;
                }
                return ret;
              }
            }
          }
          return {
            ignored: false,
            unignored: false
          };
        };
        while (depth > 0) {
          const ancestor = ANCESTORS[--depth];
          ANCESTORS[depth] = UNDEFINED;
          parent = matchTarget(ancestor);
          if (ancestor.length <= MAX_ANCESTOR_CACHE_LENGTH) {
            cache[ancestor] = parent;
          } else if (parent.ignored) {
            cache[ancestor] = parent;
            lastDeepDirLength = ancestor.length;
          }
          if (parent.ignored) {
            clearAncestors(depth);
            break;
          }
          segs++;
        }
        return cache[path] = parent.ignored ? parent : clean ? matchTarget(path) : this.test(path, MODE_IGNORE);
      }
    };
    var throwError = (message, Ctor) => {
      throw new Ctor(message);
    };
    var checkPath = (path, originalPath, doThrow) => {
      if (!isString(path)) {
        return doThrow(
          `path must be a string, but got \`${originalPath}\``,
          TypeError
        );
      }
      if (!path) {
        return doThrow(`path must not be empty`, TypeError);
      }
      if (checkPath.isNotRelative(path)) {
        const r = "`path.relative()`d";
        return doThrow(
          `path should be a ${r} string, but got "${originalPath}"`,
          RangeError
        );
      }
      return true;
    };
    var isNotRelative = (path) => {
      const first = path.charCodeAt(0);
      if (first === SLASH_CODE) {
        return true;
      }
      if (first !== DOT_CODE) {
        return false;
      }
      if (path.length === 1) {
        return true;
      }
      const second = path.charCodeAt(1);
      if (second === SLASH_CODE) {
        return true;
      }
      if (second !== DOT_CODE) {
        return false;
      }
      return path.length === 2 || path.charCodeAt(2) === SLASH_CODE;
    };
    checkPath.isNotRelative = isNotRelative;
    checkPath.convert = (p) => p;
    var convertPath = (target) => isString(target) && checkPath.convert(target);
    var Ignore = class {
      constructor({
        ignorecase = true,
        ignoreCase = ignorecase,
        allowRelativePaths = false
      } = {}) {
        define(this, KEY_IGNORE, true);
        this._rules = new RuleManager(ignoreCase);
        this._strictPathCheck = !allowRelativePaths;
        this._initCache();
      }
      _initCache() {
        this._ignoreCache = /* @__PURE__ */ Object.create(null);
        this._testCache = /* @__PURE__ */ Object.create(null);
        this._checkCache = /* @__PURE__ */ Object.create(null);
        this._maxDirLength = MAX_ANCESTOR_CACHE_LENGTH;
      }
      add(pattern) {
        if (this._rules.add(pattern)) {
          this._initCache();
        }
        return this;
      }
      // legacy
      addPattern(pattern) {
        return this.add(pattern);
      }
      // @returns {TestResult}
      _test(originalPath, cache, path) {
        checkPath(
          path,
          originalPath,
          this._strictPathCheck ? throwError : RETURN_FALSE
        );
        return path ? this._t(path, cache) : {
          ignored: false,
          unignored: false
        };
      }
      checkIgnore(target) {
        const path = convertPath(target);
        if (!path || path.charCodeAt(path.length - 1) !== SLASH_CODE) {
          return this._test(target, this._testCache, path);
        }
        const cached = this._checkCache[path];
        if (cached) {
          return cached;
        }
        const dir = this._t(path, this._testCache);
        if (dir.ignored) {
          return this._checkCache[path] = dir;
        }
        const literal = this._rules.testLiteral(path);
        return this._checkCache[path] = literal.ignored || literal.unignored ? literal : dir;
      }
      _t(path, cache) {
        const cached = cache[path];
        if (cached) {
          return cached;
        }
        const maxDirLength = this._maxDirLength;
        let parentPath = parentOf(path);
        let parent;
        let depth = 0;
        while (parentPath) {
          if (parentPath.length <= maxDirLength) {
            parent = cache[parentPath];
            if (parent) {
              break;
            }
          }
          ANCESTORS[depth++] = parentPath;
          parentPath = parentDirOf(parentPath);
        }
        let result;
        if (!(parent && parent.ignored) && depth >= DEEP_THRESHOLD) {
          result = this._rules.testDeep(path, depth, cache);
          this._maxDirLength = Math.max(this._maxDirLength, lastDeepDirLength);
        } else {
          while (depth > 0) {
            const ancestor = ANCESTORS[--depth];
            ANCESTORS[depth] = UNDEFINED;
            if (parent && parent.ignored) {
              if (ancestor.length > MAX_ANCESTOR_CACHE_LENGTH) {
                clearAncestors(depth);
                break;
              }
              cache[ancestor] = parent;
            } else {
              parent = this._rules.test(ancestor, MODE_IGNORE);
              if (ancestor.length <= MAX_ANCESTOR_CACHE_LENGTH) {
                cache[ancestor] = parent;
              } else if (parent.ignored) {
                cache[ancestor] = parent;
                this._maxDirLength = Math.max(this._maxDirLength, ancestor.length);
              }
            }
          }
          result = cache[path] = parent && parent.ignored ? parent : this._rules.test(path, MODE_IGNORE);
        }
        if (path.length > this._maxDirLength && path.charCodeAt(path.length - 1) === SLASH_CODE) {
          this._maxDirLength = path.length;
        }
        return result;
      }
      ignores(path) {
        return this._test(path, this._ignoreCache, convertPath(path)).ignored;
      }
      createFilter() {
        return (path) => !this.ignores(path);
      }
      filter(paths) {
        return makeArray(paths).filter(this.createFilter());
      }
      // @returns {TestResult}
      test(path) {
        return this._test(path, this._testCache, convertPath(path));
      }
    };
    var factory = (options) => new Ignore(options);
    var isPathValid = (path) => checkPath(convertPath(path), path, RETURN_FALSE);
    var setupWindows = () => {
      const makePosix = (str) => /^\\\\\?\\/.test(str) || /["<>|\u0000-\u001F]+/u.test(str) ? str : str.replace(/\\/g, "/");
      checkPath.convert = makePosix;
      const REGEX_TEST_WINDOWS_PATH_ABSOLUTE = /^(?:[a-z]:|\\|\.\\|\.\.\\)/i;
      checkPath.isNotRelative = (path) => REGEX_TEST_WINDOWS_PATH_ABSOLUTE.test(path) || isNotRelative(path);
    };
    if (
      // Detect `process` so that it can run in browsers.
      typeof process !== "undefined" && process.platform === "win32"
    ) {
      setupWindows();
    }
    module.exports = factory;
    factory.default = factory;
    module.exports.isPathValid = isPathValid;
    define(module.exports, /* @__PURE__ */ Symbol.for("setupWindows"), setupWindows);
  }
});

// node_modules/@rgrove/parse-xml/dist/lib/StringScanner.js
var emptyString = "";
var surrogatePair = /[\uD800-\uDBFF][\uDC00-\uDFFF]/g;
var StringScanner = class {
  constructor(string) {
    this.charCount = this.charLength(string, true);
    this.charIndex = 0;
    this.length = string.length;
    this.multiByteMode = this.charCount !== this.length;
    this.string = string;
    if (this.multiByteMode) {
      let charsToBytes = [];
      for (let byteIndex = 0, charIndex = 0; charIndex < this.charCount; ++charIndex) {
        charsToBytes[charIndex] = byteIndex;
        byteIndex += string.codePointAt(byteIndex) > 65535 ? 2 : 1;
      }
      this.charsToBytes = charsToBytes;
    }
  }
  /**
   * Whether the current character index is at the end of the input string.
   */
  get isEnd() {
    return this.charIndex >= this.charCount;
  }
  // -- Protected Methods ------------------------------------------------------
  /**
   * Returns the number of characters in the given string, which may differ from
   * the byte length if the string contains multibyte characters.
   */
  charLength(string, multiByteSafe = this.multiByteMode) {
    return multiByteSafe ? string.replace(surrogatePair, "_").length : string.length;
  }
  // -- Public Methods ---------------------------------------------------------
  /**
   * Advances the scanner by the given number of characters, stopping if the end
   * of the string is reached.
   */
  advance(count = 1) {
    this.charIndex = Math.min(this.charCount, this.charIndex + count);
  }
  /**
   * Returns the byte index of the given character index in the string. The two
   * may differ in strings that contain multibyte characters.
   */
  charIndexToByteIndex(charIndex = this.charIndex) {
    return this.multiByteMode ? this.charsToBytes[charIndex] ?? Infinity : charIndex;
  }
  /**
   * Consumes and returns the given number of characters if possible, advancing
   * the scanner and stopping if the end of the string is reached.
   *
   * If no characters could be consumed, an empty string will be returned.
   */
  consume(charCount = 1) {
    let chars = this.peek(charCount);
    this.advance(charCount);
    return chars;
  }
  /**
   * Consumes and returns the given number of bytes if possible, advancing the
   * scanner and stopping if the end of the string is reached.
   *
   * It's up to the caller to ensure that the given byte count doesn't split a
   * multibyte character.
   *
   * If no bytes could be consumed, an empty string will be returned.
   */
  consumeBytes(byteCount) {
    let byteIndex = this.charIndexToByteIndex();
    let result = this.string.slice(byteIndex, byteIndex + byteCount);
    this.advance(this.charLength(result));
    return result;
  }
  /**
   * Consumes and returns all characters for which the given function returns
   * `true`, stopping when `false` is returned or the end of the input is
   * reached.
   */
  consumeMatchFn(fn) {
    let { length, multiByteMode, string } = this;
    let startByteIndex = this.charIndexToByteIndex();
    let endByteIndex = startByteIndex;
    if (multiByteMode) {
      while (endByteIndex < length) {
        let char = string[endByteIndex];
        let isSurrogatePair = char >= "\uD800" && char <= "\uDBFF";
        if (isSurrogatePair) {
          char += string[endByteIndex + 1];
        }
        if (!fn(char)) {
          break;
        }
        endByteIndex += isSurrogatePair ? 2 : 1;
      }
    } else {
      while (endByteIndex < length && fn(string[endByteIndex])) {
        ++endByteIndex;
      }
    }
    return this.consumeBytes(endByteIndex - startByteIndex);
  }
  /**
   * Consumes the given string if it exists at the current character index, and
   * advances the scanner.
   *
   * If the given string doesn't exist at the current character index, an empty
   * string will be returned and the scanner will not be advanced.
   */
  consumeString(stringToConsume) {
    let { length } = stringToConsume;
    let byteIndex = this.charIndexToByteIndex();
    if (stringToConsume === this.string.slice(byteIndex, byteIndex + length)) {
      this.advance(length === 1 ? 1 : this.charLength(stringToConsume));
      return stringToConsume;
    }
    return emptyString;
  }
  /**
   * Consumes characters until the given global regex is matched, advancing the
   * scanner up to (but not beyond) the beginning of the match. If the regex
   * doesn't match, nothing will be consumed.
   *
   * Returns the consumed string, or an empty string if nothing was consumed.
   */
  consumeUntilMatch(regex) {
    let matchByteIndex = this.string.slice(this.charIndexToByteIndex()).search(regex);
    return matchByteIndex > 0 ? this.consumeBytes(matchByteIndex) : emptyString;
  }
  /**
   * Consumes characters until the given string is found, advancing the scanner
   * up to (but not beyond) that point. If the string is never found, nothing
   * will be consumed.
   *
   * Returns the consumed string, or an empty string if nothing was consumed.
   */
  consumeUntilString(searchString) {
    let byteIndex = this.charIndexToByteIndex();
    let matchByteIndex = this.string.indexOf(searchString, byteIndex);
    return matchByteIndex > 0 ? this.consumeBytes(matchByteIndex - byteIndex) : emptyString;
  }
  /**
   * Returns the given number of characters starting at the current character
   * index, without advancing the scanner and without exceeding the end of the
   * input string.
   */
  peek(count = 1) {
    let { charIndex, string } = this;
    return this.multiByteMode ? string.slice(this.charIndexToByteIndex(charIndex), this.charIndexToByteIndex(charIndex + count)) : string.slice(charIndex, charIndex + count);
  }
  /**
   * Resets the scanner position to the given character _index_, or to the start
   * of the input string if no index is given.
   *
   * If _index_ is negative, the scanner position will be moved backward by that
   * many characters, stopping if the beginning of the string is reached.
   */
  reset(index = 0) {
    this.charIndex = index >= 0 ? Math.min(this.charCount, index) : Math.max(0, this.charIndex + index);
  }
};

// node_modules/@rgrove/parse-xml/dist/lib/syntax.js
var attValueCharDoubleQuote = /["&<]/;
var attValueCharSingleQuote = /['&<]/;
var attValueNormalizedWhitespace = /\r\n|[\n\r\t]/g;
var endCharData = /<|&|]]>/;
var predefinedEntities = Object.freeze(Object.assign(/* @__PURE__ */ Object.create(null), {
  amp: "&",
  apos: "'",
  gt: ">",
  lt: "<",
  quot: '"'
}));
function isNameChar(char) {
  let cp = char.codePointAt(0);
  return cp >= 97 && cp <= 122 || cp >= 65 && cp <= 90 || cp >= 48 && cp <= 57 || cp === 45 || cp === 46 || cp === 183 || cp >= 768 && cp <= 879 || cp === 8255 || cp === 8256 || isNameStartChar(char, cp);
}
function isNameStartChar(char, cp = char.codePointAt(0)) {
  return cp >= 97 && cp <= 122 || cp >= 65 && cp <= 90 || cp === 58 || cp === 95 || cp >= 192 && cp <= 214 || cp >= 216 && cp <= 246 || cp >= 248 && cp <= 767 || cp >= 880 && cp <= 893 || cp >= 895 && cp <= 8191 || cp === 8204 || cp === 8205 || cp >= 8304 && cp <= 8591 || cp >= 11264 && cp <= 12271 || cp >= 12289 && cp <= 55295 || cp >= 63744 && cp <= 64975 || cp >= 65008 && cp <= 65533 || cp >= 65536 && cp <= 983039;
}
function isReferenceChar(char) {
  return char === "#" || isNameChar(char);
}
function isWhitespace(char) {
  let cp = char.codePointAt(0);
  return cp === 32 || cp === 9 || cp === 10 || cp === 13;
}
function isXmlCodePoint(cp) {
  return cp >= 32 && cp <= 55295 || cp === 10 || cp === 9 || cp === 13 || cp >= 57344 && cp <= 65533 || cp >= 65536 && cp <= 1114111;
}

// node_modules/@rgrove/parse-xml/dist/lib/XmlNode.js
var XmlNode = class _XmlNode {
  constructor() {
    this.parent = null;
    this.start = -1;
    this.end = -1;
  }
  /**
   * Document that contains this node, or `null` if this node is not associated
   * with a document.
   */
  get document() {
    return this.parent?.document ?? null;
  }
  /**
   * Whether this node is the root node of the document (also known as the
   * document element).
   */
  get isRootNode() {
    return this.parent !== null && this.parent === this.document && this.type === _XmlNode.TYPE_ELEMENT;
  }
  /**
   * Whether whitespace should be preserved in the content of this element and
   * its children.
   *
   * This is influenced by the value of the special `xml:space` attribute, and
   * will be `true` for any node whose `xml:space` attribute is set to
   * "preserve". If a node has no such attribute, it will inherit the value of
   * the nearest ancestor that does (if any).
   *
   * @see https://www.w3.org/TR/2008/REC-xml-20081126/#sec-white-space
   */
  get preserveWhitespace() {
    return !!this.parent?.preserveWhitespace;
  }
  /**
   * Type of this node.
   *
   * The value of this property is a string that matches one of the static
   * `TYPE_*` properties on the `XmlNode` class (e.g. `TYPE_ELEMENT`,
   * `TYPE_TEXT`, etc.).
   *
   * The `XmlNode` class itself is a base class and doesn't have its own type
   * name.
   */
  get type() {
    return "";
  }
  /**
   * Returns a JSON-serializable object representing this node, minus properties
   * that could result in circular references.
   */
  toJSON() {
    let json = {
      type: this.type
    };
    if (this.isRootNode) {
      json.isRootNode = true;
    }
    if (this.preserveWhitespace) {
      json.preserveWhitespace = true;
    }
    if (this.start !== -1) {
      json.start = this.start;
      json.end = this.end;
    }
    return json;
  }
};
XmlNode.TYPE_CDATA = "cdata";
XmlNode.TYPE_COMMENT = "comment";
XmlNode.TYPE_DOCUMENT = "document";
XmlNode.TYPE_DOCUMENT_TYPE = "doctype";
XmlNode.TYPE_ELEMENT = "element";
XmlNode.TYPE_PROCESSING_INSTRUCTION = "pi";
XmlNode.TYPE_TEXT = "text";
XmlNode.TYPE_XML_DECLARATION = "xmldecl";

// node_modules/@rgrove/parse-xml/dist/lib/XmlText.js
var XmlText = class extends XmlNode {
  constructor(text = "") {
    super();
    this.text = text;
  }
  get type() {
    return XmlNode.TYPE_TEXT;
  }
  toJSON() {
    return Object.assign(XmlNode.prototype.toJSON.call(this), {
      text: this.text
    });
  }
};

// node_modules/@rgrove/parse-xml/dist/lib/XmlCdata.js
var XmlCdata = class extends XmlText {
  get type() {
    return XmlNode.TYPE_CDATA;
  }
};

// node_modules/@rgrove/parse-xml/dist/lib/XmlComment.js
var XmlComment = class extends XmlNode {
  constructor(content = "") {
    super();
    this.content = content;
  }
  get type() {
    return XmlNode.TYPE_COMMENT;
  }
  toJSON() {
    return Object.assign(XmlNode.prototype.toJSON.call(this), {
      content: this.content
    });
  }
};

// node_modules/@rgrove/parse-xml/dist/lib/XmlDeclaration.js
var XmlDeclaration = class extends XmlNode {
  constructor(version, encoding, standalone) {
    super();
    this.version = version;
    this.encoding = encoding ?? null;
    this.standalone = standalone ?? null;
  }
  get type() {
    return XmlNode.TYPE_XML_DECLARATION;
  }
  toJSON() {
    let json = XmlNode.prototype.toJSON.call(this);
    json.version = this.version;
    for (let key of ["encoding", "standalone"]) {
      if (this[key] !== null) {
        json[key] = this[key];
      }
    }
    return json;
  }
};

// node_modules/@rgrove/parse-xml/dist/lib/XmlElement.js
var XmlElement = class _XmlElement extends XmlNode {
  constructor(name, attributes = /* @__PURE__ */ Object.create(null), children = []) {
    super();
    this.name = name;
    this.attributes = attributes;
    this.children = children;
  }
  /**
   * Whether this element is empty (meaning it has no children).
   */
  get isEmpty() {
    return this.children.length === 0;
  }
  get preserveWhitespace() {
    let node = this;
    while (node instanceof _XmlElement) {
      if ("xml:space" in node.attributes) {
        return node.attributes["xml:space"] === "preserve";
      }
      node = node.parent;
    }
    return false;
  }
  /**
   * Text content of this element and all its descendants.
   */
  get text() {
    return this.children.map((child) => "text" in child ? child.text : "").join("");
  }
  get type() {
    return XmlNode.TYPE_ELEMENT;
  }
  toJSON() {
    return Object.assign(XmlNode.prototype.toJSON.call(this), {
      name: this.name,
      attributes: this.attributes,
      children: this.children.map((child) => child.toJSON())
    });
  }
};

// node_modules/@rgrove/parse-xml/dist/lib/XmlDocument.js
var XmlDocument = class extends XmlNode {
  constructor(children = []) {
    super();
    this.children = children;
  }
  get document() {
    return this;
  }
  /**
   * Root element of this document, or `null` if this document is empty.
   */
  get root() {
    for (let child of this.children) {
      if (child instanceof XmlElement) {
        return child;
      }
    }
    return null;
  }
  /**
   * Text content of this document and all its descendants.
   */
  get text() {
    return this.children.map((child) => "text" in child ? child.text : "").join("");
  }
  get type() {
    return XmlNode.TYPE_DOCUMENT;
  }
  toJSON() {
    return Object.assign(XmlNode.prototype.toJSON.call(this), {
      children: this.children.map((child) => child.toJSON())
    });
  }
};

// node_modules/@rgrove/parse-xml/dist/lib/XmlDocumentType.js
var XmlDocumentType = class extends XmlNode {
  constructor(name, publicId, systemId, internalSubset) {
    super();
    this.name = name;
    this.publicId = publicId ?? null;
    this.systemId = systemId ?? null;
    this.internalSubset = internalSubset ?? null;
  }
  get type() {
    return XmlNode.TYPE_DOCUMENT_TYPE;
  }
  toJSON() {
    let json = XmlNode.prototype.toJSON.call(this);
    json.name = this.name;
    for (let key of ["publicId", "systemId", "internalSubset"]) {
      if (this[key] !== null) {
        json[key] = this[key];
      }
    }
    return json;
  }
};

// node_modules/@rgrove/parse-xml/dist/lib/XmlError.js
var XmlError = class extends Error {
  constructor(message, charIndex, xml) {
    let column = 1;
    let excerpt = "";
    let line = 1;
    for (let i = 0; i < charIndex; ++i) {
      let char = xml[i];
      if (char === "\n") {
        column = 1;
        excerpt = "";
        line += 1;
      } else {
        column += 1;
        excerpt += char;
      }
    }
    let eol = xml.indexOf("\n", charIndex);
    excerpt += eol === -1 ? xml.slice(charIndex) : xml.slice(charIndex, eol);
    let excerptStart = 0;
    if (excerpt.length > 50) {
      if (column < 40) {
        excerpt = excerpt.slice(0, 50);
      } else {
        excerptStart = column - 20;
        excerpt = excerpt.slice(excerptStart, column + 30);
      }
    }
    super(`${message} (line ${line}, column ${column})
  ${excerpt}
` + " ".repeat(column - excerptStart + 1) + "^\n");
    this.column = column;
    this.excerpt = excerpt;
    this.line = line;
    this.name = "XmlError";
    this.pos = charIndex;
  }
};

// node_modules/@rgrove/parse-xml/dist/lib/XmlProcessingInstruction.js
var XmlProcessingInstruction = class extends XmlNode {
  constructor(name, content = "") {
    super();
    this.name = name;
    this.content = content;
  }
  get type() {
    return XmlNode.TYPE_PROCESSING_INSTRUCTION;
  }
  toJSON() {
    return Object.assign(XmlNode.prototype.toJSON.call(this), {
      name: this.name,
      content: this.content
    });
  }
};

// node_modules/@rgrove/parse-xml/dist/lib/Parser.js
var emptyString2 = "";
var Parser = class {
  /**
   * @param xml XML string to parse.
   * @param options Parser options.
   */
  constructor(xml, options = {}) {
    let doc = this.document = new XmlDocument();
    this.currentNode = doc;
    this.options = options;
    this.scanner = new StringScanner(xml);
    if (this.options.includeOffsets) {
      doc.start = 0;
      doc.end = xml.length;
    }
    this.parse();
  }
  /**
   * Adds the given `XmlNode` as a child of `this.currentNode`.
   */
  addNode(node, charIndex) {
    node.parent = this.currentNode;
    if (this.options.includeOffsets) {
      node.start = this.scanner.charIndexToByteIndex(charIndex);
      node.end = this.scanner.charIndexToByteIndex();
    }
    this.currentNode.children.push(node);
    return true;
  }
  /**
   * Adds the given _text_ to the document, either by appending it to a
   * preceding `XmlText` node (if possible) or by creating a new `XmlText` node.
   *
   * When _normalize_ is `true` (the default), line breaks in _text_ are
   * normalized per section 2.11 of the XML spec. This must be `false` for text
   * that comes from a character or entity reference, since references aren't
   * subject to line break normalization.
   */
  addText(text, charIndex, normalize = true) {
    let { children } = this.currentNode;
    let { length } = children;
    if (normalize) {
      text = normalizeLineBreaks(text);
    }
    if (length > 0) {
      let prevNode = children[length - 1];
      if (prevNode?.type === XmlNode.TYPE_TEXT) {
        let textNode = prevNode;
        textNode.text += text;
        if (this.options.includeOffsets) {
          textNode.end = this.scanner.charIndexToByteIndex();
        }
        return true;
      }
    }
    return this.addNode(new XmlText(text), charIndex);
  }
  /**
   * Consumes element attributes.
   *
   * @see https://www.w3.org/TR/2008/REC-xml-20081126/#sec-starttags
   */
  consumeAttributes() {
    let attributes = /* @__PURE__ */ Object.create(null);
    while (this.consumeWhitespace()) {
      let attrName = this.consumeName();
      if (!attrName) {
        break;
      }
      let attrValue = this.consumeEqual() && this.consumeAttributeValue();
      if (attrValue === false) {
        throw this.error("Attribute value expected");
      }
      if (attrName in attributes) {
        throw this.error(`Duplicate attribute: ${attrName}`);
      }
      if (attrName === "xml:space" && attrValue !== "default" && attrValue !== "preserve") {
        throw this.error('Value of the `xml:space` attribute must be "default" or "preserve"');
      }
      attributes[attrName] = attrValue;
    }
    if (this.options.sortAttributes) {
      let attrNames = Object.keys(attributes).sort();
      let sortedAttributes = /* @__PURE__ */ Object.create(null);
      for (let i = 0; i < attrNames.length; ++i) {
        let attrName = attrNames[i];
        sortedAttributes[attrName] = attributes[attrName];
      }
      attributes = sortedAttributes;
    }
    return attributes;
  }
  /**
   * Consumes an `AttValue` (attribute value) if possible.
   *
   * @returns
   *   Contents of the `AttValue` minus quotes, or `false` if nothing was
   *   consumed. An empty string indicates that an `AttValue` was consumed but
   *   was empty.
   *
   * @see https://www.w3.org/TR/2008/REC-xml-20081126/#NT-AttValue
   */
  consumeAttributeValue() {
    let { scanner } = this;
    let quote = scanner.peek();
    if (quote !== '"' && quote !== "'") {
      return false;
    }
    scanner.advance();
    let chars;
    let isClosed = false;
    let value = emptyString2;
    let regex = quote === '"' ? attValueCharDoubleQuote : attValueCharSingleQuote;
    matchLoop: while (!scanner.isEnd) {
      chars = scanner.consumeUntilMatch(regex);
      if (chars) {
        this.validateChars(chars);
        value += chars.replace(attValueNormalizedWhitespace, " ");
      }
      switch (scanner.peek()) {
        case quote:
          isClosed = true;
          break matchLoop;
        case "&":
          value += this.consumeReference();
          continue;
        case "<":
          throw this.error("Unescaped `<` is not allowed in an attribute value");
        default:
          break matchLoop;
      }
    }
    if (!isClosed) {
      throw this.error("Unclosed attribute");
    }
    scanner.advance();
    return value;
  }
  /**
   * Consumes a CDATA section if possible.
   *
   * @returns Whether a CDATA section was consumed.
   * @see https://www.w3.org/TR/2008/REC-xml-20081126/#sec-cdata-sect
   */
  consumeCdataSection() {
    let { scanner } = this;
    let startIndex = scanner.charIndex;
    if (!scanner.consumeString("<![CDATA[")) {
      return false;
    }
    let text = scanner.consumeUntilString("]]>");
    this.validateChars(text);
    if (!scanner.consumeString("]]>")) {
      throw this.error("Unclosed CDATA section");
    }
    return this.options.preserveCdata ? this.addNode(new XmlCdata(normalizeLineBreaks(text)), startIndex) : this.addText(text, startIndex);
  }
  /**
   * Consumes character data if possible.
   *
   * @returns Whether character data was consumed.
   * @see https://www.w3.org/TR/2008/REC-xml-20081126/#dt-chardata
   */
  consumeCharData() {
    let { scanner } = this;
    let startIndex = scanner.charIndex;
    let charData = scanner.consumeUntilMatch(endCharData);
    if (!charData) {
      return false;
    }
    this.validateChars(charData);
    if (scanner.peek(3) === "]]>") {
      throw this.error("Element content may not contain the CDATA section close delimiter `]]>`");
    }
    return this.addText(charData, startIndex);
  }
  /**
   * Consumes a comment if possible.
   *
   * @returns Whether a comment was consumed.
   * @see https://www.w3.org/TR/2008/REC-xml-20081126/#NT-Comment
   */
  consumeComment() {
    let { scanner } = this;
    let startIndex = scanner.charIndex;
    if (!scanner.consumeString("<!--")) {
      return false;
    }
    let content = scanner.consumeUntilString("--");
    this.validateChars(content);
    if (!scanner.consumeString("-->")) {
      if (scanner.peek(2) === "--") {
        throw this.error("The string `--` isn't allowed inside a comment");
      }
      throw this.error("Unclosed comment");
    }
    return this.options.preserveComments ? this.addNode(new XmlComment(normalizeLineBreaks(content)), startIndex) : true;
  }
  /**
   * Consumes a reference in a content context if possible.
   *
   * This differs from `consumeReference()` in that a consumed reference will be
   * added to the document as a text node instead of returned.
   *
   * @returns Whether a reference was consumed.
   * @see https://www.w3.org/TR/2008/REC-xml-20081126/#entproc
   */
  consumeContentReference() {
    let startIndex = this.scanner.charIndex;
    let ref = this.consumeReference();
    return ref ? this.addText(ref, startIndex, false) : false;
  }
  /**
   * Consumes a doctype declaration if possible.
   *
   * This is a loose implementation since doctype declarations are currently
   * discarded without further parsing.
   *
   * @returns Whether a doctype declaration was consumed.
   * @see https://www.w3.org/TR/2008/REC-xml-20081126/#dtd
   */
  consumeDoctypeDeclaration() {
    let { scanner } = this;
    let startIndex = scanner.charIndex;
    if (!scanner.consumeString("<!DOCTYPE")) {
      return false;
    }
    let name = this.consumeWhitespace() && this.consumeName();
    if (!name) {
      throw this.error("Expected a name");
    }
    let publicId;
    let systemId;
    if (this.consumeWhitespace()) {
      if (scanner.consumeString("PUBLIC")) {
        publicId = this.consumeWhitespace() && this.consumePubidLiteral();
        if (publicId === false) {
          throw this.error("Expected a public identifier");
        }
        this.consumeWhitespace();
      }
      if (publicId !== void 0 || scanner.consumeString("SYSTEM")) {
        this.consumeWhitespace();
        systemId = this.consumeSystemLiteral();
        if (systemId === false) {
          throw this.error("Expected a system identifier");
        }
        this.consumeWhitespace();
      }
    }
    let internalSubset;
    if (scanner.consumeString("[")) {
      internalSubset = scanner.consumeUntilMatch(/\][\x20\t\r\n]*>/);
      if (!scanner.consumeString("]")) {
        throw this.error("Unclosed internal subset");
      }
      this.consumeWhitespace();
    }
    if (!scanner.consumeString(">")) {
      throw this.error("Unclosed doctype declaration");
    }
    return this.options.preserveDocumentType ? this.addNode(new XmlDocumentType(name, publicId, systemId, internalSubset), startIndex) : true;
  }
  /**
   * Consumes an element if possible.
   *
   * @returns Whether an element was consumed.
   * @see https://www.w3.org/TR/2008/REC-xml-20081126/#NT-element
   */
  consumeElement() {
    let { scanner } = this;
    let startIndex = scanner.charIndex;
    if (!scanner.consumeString("<")) {
      return false;
    }
    let name = this.consumeName();
    if (!name) {
      scanner.reset(startIndex);
      return false;
    }
    let attributes = this.consumeAttributes();
    let isEmpty = !!scanner.consumeString("/>");
    let element = new XmlElement(name, attributes);
    element.parent = this.currentNode;
    if (!isEmpty) {
      if (!scanner.consumeString(">")) {
        throw this.error(`Unclosed start tag for element \`${name}\``);
      }
      this.currentNode = element;
      do {
        this.consumeCharData();
      } while (this.consumeElement() || this.consumeContentReference() || this.consumeCdataSection() || this.consumeProcessingInstruction() || this.consumeComment());
      let endTagMark = scanner.charIndex;
      let endTagName;
      if (!scanner.consumeString("</") || !(endTagName = this.consumeName()) || endTagName !== name) {
        scanner.reset(endTagMark);
        throw this.error(`Missing end tag for element ${name}`);
      }
      this.consumeWhitespace();
      if (!scanner.consumeString(">")) {
        throw this.error(`Unclosed end tag for element ${name}`);
      }
      this.currentNode = element.parent;
    }
    return this.addNode(element, startIndex);
  }
  /**
   * Consumes an `Eq` production if possible.
   *
   * @returns Whether an `Eq` production was consumed.
   * @see https://www.w3.org/TR/2008/REC-xml-20081126/#NT-Eq
   */
  consumeEqual() {
    this.consumeWhitespace();
    if (this.scanner.consumeString("=")) {
      this.consumeWhitespace();
      return true;
    }
    return false;
  }
  /**
   * Consumes `Misc` content if possible.
   *
   * @returns Whether anything was consumed.
   * @see https://www.w3.org/TR/2008/REC-xml-20081126/#NT-Misc
   */
  consumeMisc() {
    return this.consumeComment() || this.consumeProcessingInstruction() || this.consumeWhitespace();
  }
  /**
   * Consumes one or more `Name` characters if possible.
   *
   * @returns `Name` characters, or an empty string if none were consumed.
   * @see https://www.w3.org/TR/2008/REC-xml-20081126/#NT-Name
   */
  consumeName() {
    return isNameStartChar(this.scanner.peek()) ? this.scanner.consumeMatchFn(isNameChar) : emptyString2;
  }
  /**
   * Consumes a processing instruction if possible.
   *
   * @returns Whether a processing instruction was consumed.
   * @see https://www.w3.org/TR/2008/REC-xml-20081126/#sec-pi
   */
  consumeProcessingInstruction() {
    let { scanner } = this;
    let startIndex = scanner.charIndex;
    if (!scanner.consumeString("<?")) {
      return false;
    }
    let name = this.consumeName();
    if (name) {
      if (name.toLowerCase() === "xml") {
        scanner.reset(startIndex);
        throw this.error("XML declaration isn't allowed here");
      }
    } else {
      throw this.error("Invalid processing instruction");
    }
    if (!this.consumeWhitespace()) {
      if (scanner.consumeString("?>")) {
        return this.addNode(new XmlProcessingInstruction(name), startIndex);
      }
      throw this.error("Whitespace is required after a processing instruction name");
    }
    let content = scanner.consumeUntilString("?>");
    this.validateChars(content);
    if (!scanner.consumeString("?>")) {
      throw this.error("Unterminated processing instruction");
    }
    return this.addNode(new XmlProcessingInstruction(name, normalizeLineBreaks(content)), startIndex);
  }
  /**
   * Consumes a prolog if possible.
   *
   * @returns Whether a prolog was consumed.
   * @see https://www.w3.org/TR/2008/REC-xml-20081126/#sec-prolog-dtd
   */
  consumeProlog() {
    let { scanner } = this;
    let startIndex = scanner.charIndex;
    this.consumeXmlDeclaration();
    while (this.consumeMisc()) {
    }
    if (this.consumeDoctypeDeclaration()) {
      while (this.consumeMisc()) {
      }
    }
    return startIndex < scanner.charIndex;
  }
  /**
   * Consumes a public identifier literal if possible.
   *
   * @returns
   *   Value of the public identifier literal minus quotes, or `false` if
   *   nothing was consumed. An empty string indicates that a public id literal
   *   was consumed but was empty.
   *
   * @see https://www.w3.org/TR/2008/REC-xml-20081126/#NT-PubidLiteral
   */
  consumePubidLiteral() {
    let startIndex = this.scanner.charIndex;
    let value = this.consumeSystemLiteral();
    if (value !== false && !/^[-\x20\r\na-zA-Z0-9'()+,./:=?;!*#@$_%]*$/.test(value)) {
      this.scanner.reset(startIndex);
      throw this.error("Invalid character in public identifier");
    }
    return value;
  }
  /**
   * Consumes a reference if possible.
   *
   * This differs from `consumeContentReference()` in that a consumed reference
   * will be returned rather than added to the document.
   *
   * @returns
   *   Parsed reference value, or `false` if nothing was consumed (to
   *   distinguish from a reference that resolves to an empty string).
   *
   * @see https://www.w3.org/TR/2008/REC-xml-20081126/#NT-Reference
   */
  consumeReference() {
    let { scanner } = this;
    if (!scanner.consumeString("&")) {
      return false;
    }
    let ref = scanner.consumeMatchFn(isReferenceChar);
    if (scanner.consume() !== ";") {
      throw this.error("Unterminated reference (a reference must end with `;`)");
    }
    let parsedValue;
    if (ref[0] === "#") {
      let codePoint = ref[1] === "x" ? parseInt(ref.slice(2), 16) : parseInt(ref.slice(1), 10);
      if (isNaN(codePoint) || !/^#(?:x[0-9A-Fa-f]+|[0-9]+)$/.test(ref)) {
        throw this.error("Invalid character reference");
      }
      if (!isXmlCodePoint(codePoint)) {
        throw this.error("Character reference resolves to an invalid character");
      }
      parsedValue = String.fromCodePoint(codePoint);
    } else {
      parsedValue = predefinedEntities[ref];
      if (parsedValue === void 0) {
        let { ignoreUndefinedEntities, resolveUndefinedEntity } = this.options;
        let wrappedRef = `&${ref};`;
        if (resolveUndefinedEntity) {
          let resolvedValue = resolveUndefinedEntity(wrappedRef);
          if (resolvedValue !== null && resolvedValue !== void 0) {
            let type = typeof resolvedValue;
            if (type !== "string") {
              throw new TypeError(`\`resolveUndefinedEntity()\` must return a string, \`null\`, or \`undefined\`, but returned a value of type ${type}`);
            }
            return resolvedValue;
          }
        }
        if (ignoreUndefinedEntities) {
          return wrappedRef;
        }
        scanner.reset(-wrappedRef.length);
        throw this.error(`Named entity isn't defined: ${wrappedRef}`);
      }
    }
    return parsedValue;
  }
  /**
   * Consumes a `SystemLiteral` if possible.
   *
   * A `SystemLiteral` is similar to an attribute value, but allows the
   * characters `<` and `&` and doesn't replace references.
   *
   * @returns
   *   Value of the `SystemLiteral` minus quotes, or `false` if nothing was
   *   consumed. An empty string indicates that a `SystemLiteral` was consumed
   *   but was empty.
   *
   * @see https://www.w3.org/TR/2008/REC-xml-20081126/#NT-SystemLiteral
   */
  consumeSystemLiteral() {
    let { scanner } = this;
    let quote = scanner.consumeString('"') || scanner.consumeString("'");
    if (!quote) {
      return false;
    }
    let value = scanner.consumeUntilString(quote);
    this.validateChars(value);
    if (!scanner.consumeString(quote)) {
      throw this.error("Missing end quote");
    }
    return value;
  }
  /**
   * Consumes one or more whitespace characters if possible.
   *
   * @returns Whether any whitespace characters were consumed.
   * @see https://www.w3.org/TR/2008/REC-xml-20081126/#white
   */
  consumeWhitespace() {
    return !!this.scanner.consumeMatchFn(isWhitespace);
  }
  /**
   * Consumes an XML declaration if possible.
   *
   * @returns Whether an XML declaration was consumed.
   * @see https://www.w3.org/TR/2008/REC-xml-20081126/#NT-XMLDecl
   */
  consumeXmlDeclaration() {
    let { scanner } = this;
    let startIndex = scanner.charIndex;
    if (!scanner.consumeString("<?xml")) {
      return false;
    }
    if (isNameChar(scanner.peek())) {
      scanner.reset(startIndex);
      return false;
    }
    if (!this.consumeWhitespace()) {
      throw this.error("Invalid XML declaration");
    }
    let version = !!scanner.consumeString("version") && this.consumeEqual() && this.consumeSystemLiteral();
    if (version === false) {
      throw this.error("XML version is missing or invalid");
    } else if (!/^1\.[0-9]+$/.test(version)) {
      throw this.error("Invalid character in version number");
    }
    let encoding;
    let standalone;
    if (this.consumeWhitespace()) {
      encoding = !!scanner.consumeString("encoding") && this.consumeEqual() && this.consumeSystemLiteral();
      if (encoding) {
        if (!/^[A-Za-z][\w.-]*$/.test(encoding)) {
          throw this.error("Invalid character in encoding name");
        }
        this.consumeWhitespace();
      }
      standalone = !!scanner.consumeString("standalone") && this.consumeEqual() && this.consumeSystemLiteral();
      if (standalone) {
        if (standalone !== "yes" && standalone !== "no") {
          throw this.error('Only "yes" and "no" are permitted as values of `standalone`');
        }
        this.consumeWhitespace();
      }
    }
    if (!scanner.consumeString("?>")) {
      throw this.error("Invalid or unclosed XML declaration");
    }
    return this.options.preserveXmlDeclaration ? this.addNode(new XmlDeclaration(version, encoding || void 0, standalone || void 0), startIndex) : true;
  }
  /**
   * Returns an `XmlError` for the current scanner position.
   */
  error(message) {
    let { scanner } = this;
    return new XmlError(message, scanner.charIndex, scanner.string);
  }
  /**
   * Parses the XML input.
   */
  parse() {
    this.scanner.consumeString("\uFEFF");
    this.consumeProlog();
    if (!this.consumeElement()) {
      throw this.error("Root element is missing or invalid");
    }
    while (this.consumeMisc()) {
    }
    if (!this.scanner.isEnd) {
      throw this.error("Extra content at the end of the document");
    }
  }
  /**
   * Throws an invalid character error if any character in the given _string_
   * isn't a valid XML character.
   */
  validateChars(string) {
    let { length } = string;
    for (let i = 0; i < length; ++i) {
      let cp = string.codePointAt(i);
      if (!isXmlCodePoint(cp)) {
        this.scanner.reset(-([...string].length - i));
        throw this.error("Invalid character");
      }
      if (cp > 65535) {
        i += 1;
      }
    }
  }
};
function normalizeLineBreaks(text) {
  let i = 0;
  while ((i = text.indexOf("\r", i)) !== -1) {
    text = text[i + 1] === "\n" ? text.slice(0, i) + text.slice(i + 1) : text.slice(0, i) + "\n" + text.slice(i + 1);
  }
  return text;
}

// node_modules/@rgrove/parse-xml/dist/index.js
function parseXml(xml, options) {
  return new Parser(xml, options).document;
}

// src/pages/well-formedness.ts
var MESSAGE_REWRITES = [
  [
    /^Missing end tag for element (.*)/,
    /^<\/[^\s>]/,
    "<$1> is still open at this end tag. Close it, or fix the nesting."
  ],
  [/^Missing end tag for element (.*)/, /^(?!<)/, "The file ends while <$1> is still open."],
  [/^Missing end tag.*/, /^</, "This '<' does not start a tag. Write &lt;, or wrap the text in a CDATA section."],
  [/^Unescaped `<`.*/, /^/, "An attribute value contains '<'. Write &lt;, or lt in an expression."],
  [
    /^Unterminated reference.*/,
    /^/,
    "This '&' does not start an entity reference. Write &amp;, or 'and' in an expression."
  ],
  [
    /^Named entity isn't defined: (.*)/,
    /^/,
    "The entity $1 is not declared. Use a numeric reference, such as &#160; for &nbsp;, or an XHTML DOCTYPE."
  ],
  [/^Duplicate attribute: (.*)/, /^/, "The tag has the attribute '$1' twice."],
  [/^Unclosed start tag for element `(.*)`/, /^/, "<$1> needs white space and an attribute here, or its '>'."],
  [/^XML declaration isn't allowed here/, /^/, "Nothing may precede the XML declaration, not even white space."]
];
function createEntityResolver(text) {
  let doctype = "";
  for (const { kind, start, end } of scanSections(text)) if (kind === "doctype") doctype ||= text.slice(start, end);
  const hasExternalDtd = /^[^[]*\s(?:PUBLIC|SYSTEM)\s|%[\w.-]+;/.test(doctype);
  const declared = new Set([...doctype.matchAll(/<!ENTITY\s+(\S+)/g)].map(([, name]) => `&${name};`));
  return (reference) => hasExternalDtd || declared.has(reference) ? reference : void 0;
}
function findXmlParseError(text) {
  try {
    parseXml(text, { resolveUndefinedEntity: createEntityResolver(text) });
    return void 0;
  } catch (error) {
    if (error instanceof RangeError) return void 0;
    const { message: fullMessage, pos } = error;
    let offset = 0;
    for (let count = 0; count < pos; count++) offset += (text.codePointAt(offset) ?? 0) > 65535 ? 2 : 1;
    const message = fullMessage.replace(/ \(line \d+, column \d+\)\n.*/s, "");
    const context = text.slice(offset, offset + 3);
    const [pattern, , replacement] = MESSAGE_REWRITES.find(
      ([messagePattern, contextPattern]) => messagePattern.test(message) && contextPattern.test(context)
    ) ?? [];
    const reason = pattern && replacement ? message.replace(pattern, replacement) : `${message.replaceAll("`", "'")}.`;
    const errorOffset = message.startsWith("Unterminated reference") ? text.lastIndexOf("&", offset - 1) : offset;
    const start = Math.max(0, Math.min(errorOffset, text.trimEnd().length - 1));
    return { start, end: start + 1, reason };
  }
}
var checkWellFormedness = memoizeWeak(
  (file) => takePrefetchedResult(file, "well-formedness") ?? {
    error: findXmlParseError(file.text)
  }
);
function findXmlError({ file, facts, problems }) {
  return facts.xml && problems.length === 0 ? checkWellFormedness(file).error : void 0;
}

// src/source/git-files.ts
var import_ignore = __toESM(require_ignore(), 1);
var parseIgnoreRules = memoizeWeak(({ text }) => (0, import_ignore.default)({ ignorecase: false }).add(text));
function matchesIgnoreRules(tree, path) {
  const starts = [0, ...[...path.matchAll(/\/(?!$)/g)].map(({ index }) => index + 1)];
  for (const start of starts.reverse()) {
    const [file, relativePath] = [tree.getFile(`${path.slice(0, start)}.gitignore`), path.slice(start)];
    const testResult = file && import_ignore.default.isPathValid(relativePath) ? parseIgnoreRules(file).test(relativePath) : void 0;
    if (testResult?.ignored || testResult?.unignored) return testResult.ignored;
  }
  return false;
}
var getIgnoreMatcher = memoizeWeak((tree) => memoize((path) => matchesIgnoreRules(tree, path)));
function isGitIgnored(tree, path) {
  return getIgnoreMatcher(tree)(path);
}
function getSubmodulePaths(tree) {
  const lines = tree.getFile(".gitmodules")?.text.matchAll(/^[ \t]*path[ \t]*=(.*)/gm) ?? [];
  return [...lines].map(([, path = ""]) => path.trim().replace(/^"|"$/g, ""));
}

export {
  checkWellFormedness,
  findXmlError,
  isGitIgnored,
  getSubmodulePaths
};
