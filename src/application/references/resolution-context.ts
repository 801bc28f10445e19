import type { Project } from '../../frameworks/project.js';
import type { Bundle, NameTable, WebSettings } from '../application.js';
import type { ContextParameterLookup } from '../settings/context-parameters.js';
import type { ReferenceResolver } from './references.js';

/** The parts of an application that references are resolved against. */
export interface ResolutionContext extends Pick<Project, 'layout' | 'classes' | 'descriptors'> {
  readonly project: Project;
  readonly settings: WebSettings;
  readonly getContextParameter: ContextParameterLookup;
  readonly names: NameTable;
  readonly getSuppliers: ReferenceResolver['getSuppliers'];
  /** Whether a path outside the application ends with `suffix`. An unavailable jar may be built from that module. */
  readonly isInOtherModule: (suffix: string) => boolean;
  readonly getBundle: (baseName: string) => Bundle;
}
