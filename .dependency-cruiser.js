// A directory imports only from those before it.
const DIRECTORIES =
  `support source el java pages config build frameworks application types views references rules program changes queries
  refactoring report pipeline lsp`.split(/\s+/);
const SHELLS = ['cli', 'action'];

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });
const getPathPattern = (directories) => `^src/(${directories.join('|')})/`;

export default {
  forbidden: [
    forbid('no-cycle', { path: '^src/' }, { circular: true }),
    ...DIRECTORIES.map((directory, index) =>
      forbid(
        'directory-order',
        { path: getPathPattern([directory]) },
        { path: '^src/', pathNot: getPathPattern(DIRECTORIES.slice(0, index + 1)) },
      ),
    ),
    forbid(
      'no-import-between-shells',
      { path: getPathPattern(SHELLS) },
      { path: getPathPattern(SHELLS), pathNot: '^src/$1/' },
    ),
    forbid(
      'unlisted-directory',
      { pathNot: `${getPathPattern([...DIRECTORIES, ...SHELLS])}|^src/index\\.ts$` },
      { path: '^src/' },
    ),
    forbid('toolkit-in-action-only', { pathNot: '^src/action/' }, { path: '@actions/(core|github)' }),
  ],
  options: { doNotFollow: { path: 'node_modules' }, tsPreCompilationDeps: true, preserveSymlinks: true },
};
