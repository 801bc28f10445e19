import { expect } from 'vitest';
import { check } from '../../src/index.js';
import { createFacelet, createProject } from '../support/project.js';

export const WEB = 'src/main/webapp';
export const PAGE = `${WEB}/page.xhtml`;
export const FACES_CONFIG = `${WEB}/WEB-INF/faces-config.xml`;
export const CONFIG = '.github/jsf-el-check.yml';

/** A bean, and a sentinel page whose single finding proves that the other files are still checked. */
export const BASE = {
  'src/main/java/Cart.java': `@jakarta.inject.Named public class Cart {
    public String getName() { return ""; }
    public Cart getNext() { return this; }
    public java.util.List<Cart> getAll() { return null; }
    public Cart with(Object value) { return this; }
  }`,
  [`${WEB}/witness.xhtml`]: createFacelet('#{cart.witness}'),
};

/**
 * Returns the findings in `directory` other than the sentinel page's, and asserts that the sentinel finding is present.
 */
export async function getDirectoryFindings(directory) {
  const { findings, internalErrors } = await check({ directory });
  expect(internalErrors).toEqual([]);
  expect(findings.filter(({ expression }) => expression === '#{cart.witness}')).toHaveLength(1);
  return findings.filter(({ expression }) => expression !== '#{cart.witness}');
}

export const getFindings = (files) => getDirectoryFindings(createProject({ ...BASE, ...files }));

export const getReportedRules = async (files) => (await getFindings(files)).map(({ rule }) => rule);

export const repeatText = (count, createText) =>
  Array.from({ length: count }, (_, index) => createText(index)).join('');
