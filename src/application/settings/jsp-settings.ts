import { type Descriptor, getRootElements } from '../../frameworks/project.js';
import { findPublicId } from '../../source/xml-prefilter.js';
import { getChildren, getChildText, selectElements, type XmlElement } from '../../source/xml.js';
import type { JspSettings } from '../application.js';

/**
 * Returns how specifically `pattern` matches `path`: an exact match scores highest, then the longest prefix, then an
 * extension (Servlet specification, 12.1). Returns 0 for no match.
 */
function scoreUrlPattern(pattern: string, path: string): number {
  if (pattern === path) return Number.MAX_SAFE_INTEGER;
  if (pattern.endsWith('/*')) return path.startsWith(pattern.slice(0, -1)) ? pattern.length : 0;
  return pattern.startsWith('*.') && path.endsWith(pattern.slice(1)) ? 1 : 0;
}

function scorePropertyGroup(group: XmlElement, path: string): number {
  return getChildren(group, 'url-pattern').reduce(
    (bestScore, { text }) => Math.max(bestScore, scoreUrlPattern(text, path)),
    0,
  );
}

/** Returns the Servlet version of a web.xml, or undefined for any other descriptor. */
function getServletVersion({ file, root }: Descriptor): number | undefined {
  if (root?.name !== 'web-app') return undefined;
  return Number(
    root.attributes.get('version') ?? /DTD Web Application (2\.[23])/.exec(findPublicId(file) ?? '')?.[1] ?? Infinity,
  );
}

/**
 * Applies the `jsp-property-group` elements. All matching groups contribute preludes and codas; the most specific one
 * sets the other values (Pages specification, 3.3).
 */
export function createJspSettingsLookup(
  webDescriptors: readonly Descriptor[],
  webPaths: readonly string[],
): (contextPath: string) => JspSettings {
  const groups = selectElements(getRootElements(webDescriptors), 'jsp-config', 'jsp-property-group');
  const version = webDescriptors[0] && getServletVersion(webDescriptors[0]);
  // Only Jasper is known to reject `#{` in template text. These servers have their own JSP compilers.
  const isOtherCompiler = webPaths.some((path) => /^\/WEB-INF\/(?:ibm-web-\w+|weblogic|orion-web)\.xm[il]$/.test(path));
  return (path) => {
    const matchingGroups = groups.filter((group) => scorePropertyGroup(group, path) > 0);
    const getMostSpecificValue = (name: string): string | undefined =>
      matchingGroups
        .toSorted((a, b) => scorePropertyGroup(b, path) - scorePropertyGroup(a, path))
        .flatMap((group) => getChildText(group, name) ?? [])[0];
    const isEnabled = (name: string, defaultBeforeVersion: number): boolean =>
      (getMostSpecificValue(name) ?? String((version ?? Infinity) < defaultBeforeVersion)) === 'true';
    const getIncludedPaths = (name: string): string[] =>
      selectElements(matchingGroups, name).map(({ text }) => text.replace(/^\/?/, '/'));
    return {
      preludes: getIncludedPaths('include-prelude'),
      codas: getIncludedPaths('include-coda'),
      isElIgnored: isEnabled('el-ignored', 2.4),
      deferredInText: isEnabled('deferred-syntax-allowed-as-literal', 2.5)
        ? 'is-text'
        : version === undefined || isOtherCompiler
          ? 'may-fail'
          : 'fails',
    };
  };
}
