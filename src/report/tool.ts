/** A test checks that these match package.json. */
export const TOOL = { name: 'jsf-el-check', version: '2.0.0' } as const;

/** The repository and ref that the docs install from. */
const DEFAULT_SOURCE = { repository: 'OWNER/jsf-el-check', ref: 'v2' };

/** A GitHub repository, as `owner/name`, and a ref that holds this release. */
export type ToolSource = Readonly<typeof DEFAULT_SOURCE>;

export function getRuleUrl(ruleId: string, { repository, ref }: ToolSource = DEFAULT_SOURCE): string {
  return encodeURI(`https://github.com/${repository}/blob/${ref}/docs/rules/${ruleId}.md`);
}
