// Keeps one program up to date with the editor's buffers and the disk.
//
// An update of a large application takes seconds. It therefore runs only while the user is not typing, and requests about
// a page are answered in the meantime from a preview of that page.
import { setImmediate, setTimeout } from 'node:timers/promises';
import { selectFindings } from '../changes/select.js';
import type { ConfigRequest, LoadedConfig } from '../config/load.js';
import { canBePage } from '../pages/read-page.js';
import { runWithReadAhead } from '../pipeline/read-on-workers.js';
import { createProgram, type Program, type ProgramOptions } from '../program/create-program.js';
import { Previewer } from '../program/preview-program.js';
import { updateProgram } from '../program/update-program.js';
import type { Finding } from '../rules/result.js';
import { createDiskTree } from '../source/disk-tree.js';
import { createOverlayTree } from '../source/overlay-tree.js';
import { EditorTree, findChangedPaths } from './editor-tree.js';
import { compactHeap } from './heap.js';
import { Settings } from './settings.js';

/** An update of this many pages is fast enough to need no preview. */
const MAX_PAGES_WITHOUT_PREVIEW = 100;
/** How long after an edit the user counts as typing. */
const IDLE_DELAY_MS = 700;
/** How long an update runs before pending messages are handled. */
const TIME_SLICE_MS = 10;

export interface Snapshot {
  readonly program: Program;
  /** Without those that the baseline accepts. */
  readonly findings: readonly Finding[];
}

export interface SessionHost {
  /** Runs `task`, which checks the whole directory, and shows its progress. */
  runWithProgress(task: (onProgress: ProgramOptions['onProgress']) => Promise<Program>): Promise<Program>;
  /** Called after each update of the whole program, with `undefined` if it failed with `error`. */
  onUpdate(snapshot: Snapshot | undefined, error?: unknown): void;
}

export class Session {
  readonly settings: Settings;
  private readonly files: EditorTree;
  /** Updates run in sequence. */
  private queue: Promise<unknown> = Promise.resolve();
  /** The update that is queued and has not started. All callers share it, so the queue cannot grow. */
  private nextUpdate: Promise<Snapshot | undefined> | undefined;
  private latest: { readonly snapshot: Snapshot; readonly previewer: Previewer } | undefined;
  private canSettingsDiffer = true;
  private idleTime = 0;
  private sliceEndTime = 0;

  constructor(
    private readonly request: ConfigRequest,
    private readonly host: SessionHost,
  ) {
    this.settings = new Settings(request);
    this.files = new EditorTree(request.directory);
  }

  get directory(): string {
    return this.request.directory;
  }

  /** `undefined` closes the buffer. */
  setBuffer(path: string, text: string | undefined): void {
    this.files.setBuffer(path, text);
    this.canSettingsDiffer ||= !canBePage(path);
    if (this.needsPreviews()) this.idleTime = performance.now() + IDLE_DELAY_MS;
  }

  invalidatePath(path: string): void {
    this.files.invalidatePath(path);
    this.canSettingsDiffer = true;
  }

  /** Whether the positions in `snapshot` are valid in the open buffers. Files on disk may have changed since. */
  hasCurrentBuffers({ program }: Snapshot): boolean {
    return this.files.hasCurrentBuffers(program.tree);
  }

  /** Updates the whole program. Returns undefined if the checker failed. */
  getSnapshot(): Promise<Snapshot | undefined> {
    this.nextUpdate ??= this.queue.then(() => {
      this.nextUpdate = undefined;
      return this.synchronize();
    });
    this.queue = this.nextUpdate.catch(() => undefined);
    return this.nextUpdate;
  }

  /** Returns a snapshot that has the findings and the references of the files at `paths`, and perhaps no others. */
  async getFileSnapshot(paths: readonly string[]): Promise<Snapshot | undefined> {
    const [tree, snapshot] = [this.files.getTree(), this.latest?.snapshot];
    if (snapshot && snapshot.program.tree === tree) return snapshot;
    const program =
      tree &&
      this.needsPreviews() &&
      paths.every(canBePage) &&
      (await this.latest?.previewer.previewPages(tree, paths));
    return program ? this.createSnapshot(program) : this.getSnapshot();
  }

  /** Returns a preview in which the page at `path` has `text`, without storing that. */
  async getSpeculativeProgram(path: string, text: string): Promise<Program | undefined> {
    const tryPreview = async (): Promise<Program | undefined> => {
      const tree = this.files.getTree();
      return tree && this.latest?.previewer.previewPages(createOverlayTree(tree, new Map([[path, text]])), [path]);
    };
    if (!this.needsPreviews()) await this.getSnapshot();
    return (await tryPreview()) ?? this.getSnapshot().then(tryPreview);
  }

  private needsPreviews(): boolean {
    return (this.latest?.snapshot.program.result.summary.pages ?? 0) > MAX_PAGES_WITHOUT_PREVIEW;
  }

  private async waitUntilIdle(): Promise<void> {
    await setImmediate();
    while (performance.now() < this.idleTime) await setTimeout(this.idleTime - performance.now());
    this.sliceEndTime = performance.now() + TIME_SLICE_MS;
  }

  private async synchronize(): Promise<Snapshot | undefined> {
    const previous = this.latest?.snapshot;
    if (previous && previous.program.tree === this.files.getTree() && !this.canSettingsDiffer) return previous;
    await this.waitUntilIdle();
    let failure: unknown;
    try {
      const { config } = this.settings;
      const needsReload = this.canSettingsDiffer;
      this.canSettingsDiffer = false;
      const program = await (config && !needsReload
        ? this.checkFiles(config)
        : this.settings.reload((loadedConfig) => this.checkFiles(loadedConfig)));
      const previewer = (program === previous?.program && this.latest?.previewer) || new Previewer(program);
      this.latest = { snapshot: await this.createSnapshot(program), previewer };
    } catch (error) {
      [this.latest, this.canSettingsDiffer, failure] = [undefined, true, error];
    }
    const isRebuilt = this.latest?.snapshot.program.applications !== previous?.program.applications;
    if (isRebuilt && this.needsPreviews()) void this.waitUntilIdle().then(compactHeap);
    this.host.onUpdate(this.latest?.snapshot, failure);
    return this.latest?.snapshot;
  }

  private async checkFiles(config: LoadedConfig): Promise<Program> {
    const tree = this.files.getTree();
    if (!tree || !this.latest) return this.checkDirectory(config);
    const { program } = this.latest.snapshot;
    if (tree === program.tree && config === program.config) return program;
    const changed = findChangedPaths(program.tree, tree);
    const pause = (): Promise<void> | undefined =>
      performance.now() < this.sliceEndTime ? undefined : this.waitUntilIdle();
    return updateProgram(program, { tree, changed }, { config, pause, previous: this.latest.previewer.model });
  }

  private checkDirectory(config: LoadedConfig): Promise<Program> {
    this.latest = undefined;
    return this.host.runWithProgress((onProgress) =>
      runWithReadAhead(createDiskTree(this.directory), (tree) =>
        createProgram(this.files.reset(tree), config, { onProgress }),
      ),
    );
  }

  private async createSnapshot(program: Program): Promise<Snapshot> {
    const { config, baseline } = this.settings;
    const { findings } = await selectFindings(program, config as LoadedConfig, { baseline });
    return { program, findings };
  }
}
