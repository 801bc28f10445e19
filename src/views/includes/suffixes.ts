// Since a security fix, Mojarra and MyFaces load an include or a template only if it has a Facelets suffix.
import type { Application } from '../../application/application.js';
import { compareVersions } from '../../build/class-path/versions.js';

/** The first release with the check in each release line. Every final release of a later line has it. */
const FIRST_CHECKING_RELEASES = {
  mojarra: ['4.0.22', '4.1.14'],
  myfaces: ['2.3.12', '3.0.4', '4.0.4', '4.1.4'],
};
const FIRST_LATER_LINE = '5.0.0';
/** MyFaces accepts these again after the first release with the check. */
const LATER_MYFACES_SUFFIXES = ['.html', '.jsf', '.faces'];

/** Returns the bundled release, such as "Mojarra 4.1.24", if it refuses to load `path` as a Facelet. */
export function findRejectingRelease({ layout, settings }: Application, path: string): string | undefined {
  const { product, version, isBundled } = layout.runtimeReleases.faces ?? {};
  if (!isBundled || version === undefined || (product !== 'mojarra' && product !== 'myfaces')) return undefined;
  const firstRelease =
    FIRST_CHECKING_RELEASES[product].find((release) => version.startsWith(release.replace(/\d+$/, ''))) ??
    FIRST_LATER_LINE;
  const order = compareVersions(version, firstRelease);
  const suffixes = [
    ...settings.faceletsSuffixes,
    ...(product === 'myfaces' && order > 0 ? LATER_MYFACES_SUFFIXES : []),
  ];
  if (order < 0 || suffixes.some((suffix) => path.endsWith(suffix))) return undefined;
  return `${product === 'mojarra' ? 'Mojarra' : 'MyFaces'} ${version}`;
}
