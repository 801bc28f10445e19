// The output of `--verbose`: what the checker detected about each application, and which rules that restricts.
import type { Application } from '../application/application.js';
import { getArtifactKey } from '../build/build.js';
import type { ApplicationLayout } from '../build/layout.js';
import type { RuntimeSettings } from '../config/config.js';
import { joinParagraphs } from './text.js';
import { formatTruncatedList, sanitizeText } from './wording.js';

function formatList(title: string, items: readonly string[]): string[] {
  return items.length === 0 ? [`  ${title}: none`] : [`  ${title}:`, ...items.map((item) => `    ${item}`)];
}

function describeRuntime({ runtime, runtimeProvenance }: ApplicationLayout): string[] {
  return (Object.keys(runtime) as (keyof RuntimeSettings)[]).flatMap((field) => {
    const [value, provenance] = [runtime[field], runtimeProvenance[field]];
    return value === undefined ? [] : `${field}: ${String(value)}${provenance ? ` (${provenance.description})` : ''}`;
  });
}

function describeRestrictedRules({ names, references }: Application): string[] {
  const getNames = (kind: Parameters<typeof references.getSuppliers>[0]): string[] =>
    references.getSuppliers(kind).map(({ name }) => name);
  const supplierNamesByRule = {
    'unknown-variable': names.unresolvedSources.map(({ subject }) => subject),
    'missing-include': getNames('page'),
    'unknown-outcome': getNames('outcome'),
    'missing-resource': getNames('resource'),
    'unknown-converter': getNames('converter'),
  };
  return Object.entries(supplierNamesByRule).flatMap(([rule, supplierNames]) =>
    supplierNames.length === 0 ? [] : `${rule}: by ${formatTruncatedList(supplierNames)}`,
  );
}

function describeApplication(application: Application): string[] {
  const { layout, frameworks } = application;
  const missingDependencies = layout.dependencies.filter(({ archive, packaging }) => !archive && packaging !== 'pom');
  return [
    `Application ${layout.name}`,
    `  Frameworks: ${frameworks.map(({ name }) => name).join(', ') || 'none'}`,
    ...formatList('Runtime', describeRuntime(layout)),
    ...formatList(
      'Jars and class directories',
      layout.archives.map(({ path }) => path),
    ),
    ...formatList('Dependencies without a jar', missingDependencies.map(getArtifactKey)),
    ...formatList('Rules restricted to warnings or unverified references', describeRestrictedRules(application)),
  ].map(sanitizeText);
}

export function renderApplications(applications: readonly Application[]): string {
  return joinParagraphs(applications.map(describeApplication));
}
