// Reads the faces-config elements that an ApplicationConfigurationPopulator builds through the DOM API.
import type { ClassIndex } from '../java/class-index.js';
import { toLocation } from '../java/code/code.js';
import type { Location } from '../source/source-file.js';

export interface PopulatedText {
  /** Undefined if the text is not a constant. */
  readonly text: string | undefined;
  readonly location: Location;
}

const POPULATOR_CLASS = /\bextends\s+[\w.]*ApplicationConfigurationPopulator\b/;

/**
 * Returns the text of each `elementName` that a populator creates. It is the argument after the element's name, as in
 * `addChild(parent, "managed-bean-name", "cart")`.
 */
export function findPopulatedTexts({ code }: ClassIndex, elementName: string): PopulatedText[] {
  return code
    .findFilesMatching(POPULATOR_CLASS)
    .flatMap((file) => code.findStringLiterals(elementName, file))
    .map((literal) => {
      const operands = literal.parent?.operands ?? [];
      const argument = operands[operands.indexOf(literal) + 1];
      return { text: code.evaluateString(argument), location: toLocation(argument ?? literal) };
    });
}
