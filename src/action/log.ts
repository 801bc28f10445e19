import * as core from '@actions/core';
import type { Severity } from '../config/rule-ids.js';
import { sanitizeText } from '../report/wording.js';

// The runner's limits on the annotations of one step.
const MAX_ANNOTATIONS_PER_SEVERITY = 10;
const MAX_ANNOTATION_LENGTH = 4096;

/** A shorter string is not a real token, and masking it would corrupt ordinary words. */
const MIN_TOKEN_LENGTH = 8;

const COMMANDS = { error: core.error, warning: core.warning, note: core.notice };

/**
 * All of the Action's output goes through this class, which prevents workflow command injection and masks the token.
 */
export class ActionLog {
  private readonly annotationCounts = { error: 0, warning: 0, note: 0 };

  constructor(private readonly token: string) {}

  maskToken(text: string): string {
    return this.token.length < MIN_TOKEN_LENGTH ? text : text.replaceAll(this.token, '***');
  }

  writeLine(text: string): void {
    core.info(sanitizeText(this.maskToken(text)));
  }

  writeGroup(title: string, lines: readonly string[]): void {
    core.startGroup(sanitizeText(title));
    for (const line of lines) this.writeLine(line);
    core.endGroup();
  }

  /** How many more annotations of a severity the runner will show. */
  getRemainingAnnotationCount(severity: Severity): number {
    return Math.max(0, MAX_ANNOTATIONS_PER_SEVERITY - this.annotationCounts[severity]);
  }

  writeAnnotation(severity: Severity, message: string, properties: core.AnnotationProperties = {}): void {
    this.annotationCounts[severity]++;
    const text = this.maskToken(message).slice(0, MAX_ANNOTATION_LENGTH).split('\n').map(sanitizeText).join('\n');
    // The toolkit escapes line breaks and separators in properties, and the runner parses one command per line.
    COMMANDS[severity](text, { title: 'jsf-el-check', ...properties });
  }
}
