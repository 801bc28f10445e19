// Looks up what replaces a removed or deprecated tag or attribute.
import { getCanonicalNamespace } from '../../frameworks/namespaces.js';
import type { ReplacementTable } from '../../frameworks/references.js';
import { selectRows } from '../../support/collections.js';
import { loadReleaseCatalogue, PRODUCTS } from '../references/releases.js';

export interface Replacement {
  /** A tag or attribute name if `isRename` is true, and otherwise a noun phrase. */
  readonly text: string;
  /** Changing the name is sufficient. */
  readonly isRename: boolean;
}

function findTable(namespace: string): ReplacementTable | undefined {
  return PRODUCTS.find(
    (product) =>
      product.replacements && Object.hasOwn(loadReleaseCatalogue(product).libraries, getCanonicalNamespace(namespace)),
  )?.replacements;
}

/** Returns the replacement of `attribute`, or of `tag` itself if `attribute` is undefined. */
export function findReplacement(namespace: string, tag: string, attribute?: string): Replacement | undefined {
  const { renamedTags, replacedTags, renamedAttributes, replacedAttributes } = findTable(namespace) ?? {};
  const [[newName], [description]] =
    attribute === undefined
      ? [selectRows(renamedTags, tag), selectRows(replacedTags, tag)]
      : [
          selectRows(renamedAttributes, tag).flatMap((row) => selectRows(row, attribute)),
          selectRows(replacedAttributes, tag).flatMap((row) => selectRows(row, attribute)),
        ];
  const text = newName ?? description;
  return text === undefined ? undefined : { text, isRename: newName !== undefined };
}
