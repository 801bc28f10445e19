// Reads `<build><sources>`, which replaces `sourceDirectory`, `testSourceDirectory` and `resources` in Maven 4.
import type { XmlElement } from '../../source/xml.js';
import { selectElementsAt, selectText } from '../elements.js';
import type { EffectivePom } from './effective-pom.js';

export interface SourceElement {
  readonly element: XmlElement;
  /** Relative to the module's directory. */
  readonly directory: string;
  /** False for the scope `test`, and any other that is not packaged. */
  readonly isMain: boolean;
  readonly isResources: boolean;
}

/** Returns the enabled `source` elements of `buildElements`, with Maven's defaults applied. */
export function readSourceElements(buildElements: readonly XmlElement[], effectivePom: EffectivePom): SourceElement[] {
  return buildElements
    .flatMap((build) => selectElementsAt(build, 'sources', 'source'))
    .flatMap((element) => {
      const getField = (name: string): string => effectivePom.expandText(selectText(element, name) ?? '');
      if (getField('enabled') === 'false') return [];
      const [scope, language] = [getField('scope') || 'main', getField('lang') || 'java'];
      const directory = getField('directory') || ['src', getField('module'), scope, language].filter(Boolean).join('/');
      return { element, directory, isMain: scope === 'main', isResources: language === 'resources' };
    });
}
