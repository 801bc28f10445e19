// Finds the outcomes that no faces-config element declares: those of Java code, and of empty flow definitions.
import { posix } from 'node:path';
import type { ClassIndex } from '../../java/class-index.js';
import { toLocation } from '../../java/code/code.js';
import type { Location } from '../../source/source-file.js';
import { readXml } from '../../source/xml.js';
import { findPopulatedTexts } from '../config-populators.js';
import type { ResolutionContext } from './resolution-context.js';

export interface ImplicitOutcome {
  /** Undefined if Java computes the outcome. */
  readonly text: string | undefined;
  readonly location: Location;
}

const FLOW_DEFINITION_PATH = /\/([^/]+)\/\1-flow\.xml$/;

/** Each of these methods takes the id of a flow or a node, or the outcome of a navigation case. */
const FLOW_BUILDER_CALL = /id|(?:view|return|switch|flowCall|methodCall)Node|fromOutcome/;

function findFlowBuilderOutcomes({ code }: ClassIndex): ImplicitOutcome[] {
  return code.findCalls(FLOW_BUILDER_CALL, code.findFilesMatching(/\bFlowBuilder\b/)).flatMap(({ name, operands }) => {
    const argument = name === 'viewNode' ? operands[0] : operands.at(-1);
    return argument ? { text: code.evaluateString(argument), location: toLocation(argument) } : [];
  });
}

/** A `NAME/NAME-flow.xml` without a root element defines the flow `NAME`, with the return node `NAME-return`. */
function findEmptyFlowOutcomes({ layout: { web, resources } }: ResolutionContext): ImplicitOutcome[] {
  const files = [
    ...web.paths.filter((path) => FLOW_DEFINITION_PATH.test(path)).map((path) => web.getFile(path)),
    ...resources.paths.filter((path) => FLOW_DEFINITION_PATH.test(path)).map((path) => resources.getFile(path)),
  ];
  return files.flatMap((file) => {
    if (!file || readXml(file).root) return [];
    const flowId = posix.basename(file.path, '-flow.xml');
    return [flowId, `${flowId}-return`].map((text) => ({ text, location: { file, start: 0, end: 0 } }));
  });
}

export function findImplicitOutcomes(context: ResolutionContext): ImplicitOutcome[] {
  const { classes } = context;
  return [
    ...findEmptyFlowOutcomes(context),
    ...findFlowBuilderOutcomes(classes),
    ...findPopulatedTexts(classes, 'from-outcome'),
  ];
}
