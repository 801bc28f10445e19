// Rewrites the many forms in which a Gradle script reads a directory or a property into one: an interpolated string.
import { resolvePath } from '../paths.js';

const PROJECT = String.raw`(?:project\.)?`;
const ROOT_PROJECT = String.raw`${PROJECT}(?:isolated\.)?rootProject\.`;
const ANY_PROJECT = `(?:${ROOT_PROJECT}|${PROJECT})`;
const UNWRAPPING_CALLS = String.raw`(?:\.get\(\)|\.asFile\b|\.(?:absolute|canonical)Path\b|\.path\b|\.toPath\(\))*`;
/** A string literal that contains no quote. */
const LITERAL = String.raw`["'][^"']*["']`;

/** Maps each directory variable to the expressions that have its value. */
const DIRECTORY_ACCESSORS = {
  rootDir:
    String.raw`${ANY_PROJECT}(?:rootDir|layout\.settingsDirectory)|(?:settings\.)?settingsDir|layout\.rootDirectory|` +
    String.raw`${ROOT_PROJECT}(?:projectDir|(?:layout\.)?projectDirectory)`,
  projectDir: String.raw`${PROJECT}(?:projectDir|layout\.projectDirectory)`,
  buildDir: String.raw`${PROJECT}(?:buildDir|layout\.buildDirectory)`,
};

const DIRECTORY_PATTERNS = Object.entries(DIRECTORY_ACCESSORS).map(([variable, accessors]) => {
  const directory = String.raw`(?<![\w.])(?:${accessors})\b${UNWRAPPING_CALLS}`;
  const children = String.raw`(?:\.(?:dir|file|resolve)\( ?${LITERAL} ?\)${UNWRAPPING_CALLS})+`;
  return {
    variable: `\${${variable}}`,
    interpolation: new RegExp(String.raw`\$\{${directory}(?:${children})?\}|\$(?:${accessors})\b`, 'g'),
    call: new RegExp(
      String.raw`${directory}(?:${children}| ?\+ ?${LITERAL})|(?:new )?\bFile\( ?${directory}, ?${LITERAL} ?\)`,
      'g',
    ),
  };
});

const ROOT_FILE_CALL = new RegExp(String.raw`${ROOT_PROJECT}(file|files|fileTree) ?\( ?(${LITERAL})`, 'g');

/** A read of a project property, with the conversions and the default value that follow it. */
const PROPERTY_READ =
  String.raw`(?<![\w.])${ANY_PROJECT}(?:(?:providers\.gradleProperty|findProperty|property|(?:properties|extra)\.get)` +
  String.raw`\( ?${LITERAL} ?\)|(?:properties|extra)\[${LITERAL}\](?! ?=))` +
  String.raw`(?:\??\.(?:get|getOrNull|toString)\(\)|\.orNull\b|!!| as String\b\??|` +
  String.raw`\.(?:getOrElse|orElse)\( ?${LITERAL} ?\)| ?\?: ?${LITERAL})*`;
const INTERPOLATED_PROPERTY_READ = new RegExp(String.raw`\$\{${PROPERTY_READ}\}`, 'g');
const PROPERTY_READ_CALL = new RegExp(String.raw`(?:(${LITERAL}) ?\+ ?)?(${PROPERTY_READ})`, 'g');

function getLiteralValues(text: string): string[] {
  return [...text.matchAll(new RegExp(LITERAL, 'g'))].map(([literal]) => literal.slice(1, -1));
}

/** Returns the placeholder `${['name', 'default']}`, which lists the property's name and then any default value. */
function toPropertyPlaceholder(readText: string): string {
  return `\${['${getLiteralValues(readText).join("', '")}']}`;
}

/**
 * Returns `statement` with each directory accessor and property read as a string. For example,
 * `layout.settingsDirectory.dir("web")` becomes `"${rootDir}/web"`.
 */
export function inlineAccessors(statement: string): string {
  let text = statement;
  if (/Dir|rootProject/.test(text)) {
    for (const { variable, interpolation, call } of DIRECTORY_PATTERNS) {
      const toPath = (accessorText: string): string => [variable, ...getLiteralValues(accessorText)].join('/');
      text = text.replace(interpolation, toPath).replace(call, (callText) => `"${toPath(callText)}"`);
    }
    text = text.replace(ROOT_FILE_CALL, (_, method: string, literal: string) => {
      const path = literal.slice(1, -1);
      return `${method}("${path.startsWith('${rootDir}') ? path : `\${rootDir}/${path}`}"`;
    });
  }
  if (!/[pP]ropert|extra|\.versions\./.test(text)) return text;
  return text
    .replace(INTERPOLATED_PROPERTY_READ, toPropertyPlaceholder)
    .replace(
      PROPERTY_READ_CALL,
      (_, prefixLiteral: string | undefined, readText: string) =>
        `"${prefixLiteral?.slice(1, -1) ?? ''}${toPropertyPlaceholder(readText)}"`,
    )
    .replace(/= ?(\w+\.versions\.[\w.]+)\.get\(\)$/, '= "$${$1}"');
}

/** Resolves `pathText` against `projectDirectory`, after replacing the variable with which it may start. */
export function resolveScriptPath(
  pathText: string,
  projectDirectory: string,
  rootDirectory: string,
): string | undefined {
  const [, variable, path = ''] = /^(?:\$\{(rootDir|projectDir|buildDir)\})?(.*)/s.exec(pathText) ?? [];
  const prefix = variable === undefined ? '' : variable === 'buildDir' ? 'build' : '.';
  return resolvePath(variable === 'rootDir' ? rootDirectory : projectDirectory, prefix + path);
}
