import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  CheckError
} from "./chunk-IQM2EBOR.js";

// src/source/file-transaction.ts
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync
} from "node:fs";
import { dirname as dirname2, join as join2 } from "node:path";
import { setImmediate } from "node:timers/promises";

// src/source/resolve-links.ts
import { lstatSync, readlinkSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
var MAX_LINK_DEPTH = 40;
function isInWorkTree(root, path) {
  const prefix = join(root, sep);
  return join(path, sep).startsWith(prefix) && !path.slice(prefix.length).split(sep).includes(".git");
}
function resolveLinks(path, checkoutRoots, depth = 0) {
  const absolutePath = resolve(path);
  if (dirname(absolutePath) === absolutePath) return absolutePath;
  const parent = resolveLinks(dirname(absolutePath), checkoutRoots, depth);
  const entry = join(parent, basename(absolutePath));
  if (!lstatSync(entry, { throwIfNoEntry: false })?.isSymbolicLink()) return entry;
  if (depth >= MAX_LINK_DEPTH) throw new Error(`${entry} is a cyclic symbolic link`);
  const target = resolveLinks(resolve(parent, readlinkSync(entry)), checkoutRoots, depth + 1);
  if (checkoutRoots.some((root) => isInWorkTree(root, entry) && !isInWorkTree(root, target))) {
    throw new Error(`${entry} is a symbolic link that points outside the checkout`);
  }
  return target;
}

// src/source/file-transaction.ts
var TERMINATION_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];
async function runWithDeferredSignals(action) {
  let pendingSignal;
  const deferSignal = (signal) => void (pendingSignal ??= signal);
  for (const signal of TERMINATION_SIGNALS) process.on(signal, deferSignal);
  try {
    action();
  } finally {
    await setImmediate();
    await setImmediate();
    for (const signal of TERMINATION_SIGNALS) process.off(signal, deferSignal);
    if (pendingSignal && process.listenerCount(pendingSignal) === 0) process.kill(process.pid, pendingSignal);
  }
}
function copyOwnerAndMode(path, { uid, gid, mode }) {
  const actual = statSync(path);
  try {
    if (actual.uid !== uid || actual.gid !== gid) chownSync(path, uid, gid);
  } catch {
    return false;
  }
  chmodSync(path, mode);
  return true;
}
var FileTransaction = class {
  undoLog = [];
  stageWrite(path, content) {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats) accessSync(path, constants.W_OK);
    const original = stats && readFileSync(path);
    this.createDirectory(dirname2(path));
    const temporaryPath = join2(dirname2(path), `.jsf-el-check-${crypto.randomUUID()}.tmp`);
    this.undoLog.push(() => rmSync(temporaryPath, { force: true }));
    writeFileSync(temporaryPath, content, { flag: "wx", mode: stats?.mode });
    const restoreFile = () => original ? writeFileSync(path, original) : rmSync(path);
    if (!stats || copyOwnerAndMode(temporaryPath, stats)) {
      return () => {
        renameSync(temporaryPath, path);
        this.undoLog.push(restoreFile);
      };
    }
    return () => {
      rmSync(temporaryPath);
      this.undoLog.push(restoreFile);
      writeFileSync(path, content);
    };
  }
  stageMove(path, newPath) {
    this.createDirectory(dirname2(newPath));
    return () => {
      const isOccupied = existsSync(newPath) && statSync(newPath).ino !== statSync(path).ino;
      if (isOccupied) throw new Error(`${newPath} already exists`);
      renameSync(path, newPath);
      this.undoLog.push(() => renameSync(newPath, path));
    };
  }
  /** Returns the messages of the undo steps that failed. */
  rollBack() {
    return this.undoLog.toReversed().flatMap((undoStep) => {
      try {
        undoStep();
        return [];
      } catch (error) {
        return [error.message];
      }
    });
  }
  createDirectory(path) {
    if (existsSync(path)) return;
    this.createDirectory(dirname2(path));
    mkdirSync(path);
    this.undoLog.push(() => rmdirSync(path));
  }
};
function applyFileChanges(changes, checkoutRoots, { isDryRun = false } = {}) {
  return runWithDeferredSignals(() => {
    const transaction = new FileTransaction();
    const runStep = ({ path, label = path }, step) => {
      try {
        return step();
      } catch (error) {
        const failures = transaction.rollBack();
        const state = failures.length === 0 ? "No file was changed" : `The rollback failed too: ${failures.join("; ")}`;
        throw new CheckError(`Cannot write ${label}: ${error.message}. ${state}.`);
      }
    };
    const stageChange = ({ path, content, newPath }) => {
      const realPath = resolveLinks(path, checkoutRoots);
      return [
        ...content === void 0 ? [] : [transaction.stageWrite(realPath, content)],
        ...newPath === void 0 ? [] : [transaction.stageMove(realPath, resolveLinks(newPath, checkoutRoots))]
      ];
    };
    const staged = changes.map((change) => ({ change, commits: runStep(change, () => stageChange(change)) }));
    if (isDryRun) transaction.rollBack();
    else for (const { change, commits } of staged) for (const commit of commits) runStep(change, commit);
  });
}

// src/source/atomic-write.ts
import { accessSync as accessSync2, appendFileSync, constants as constants2, statSync as statSync2 } from "node:fs";
import { resolve as resolve2 } from "node:path";
var FILE_DESCRIPTOR_PATH = /^\/(?:dev\/(?:stdout|stderr|fd\/\d+)|proc\/self\/fd\/\d+)$/;
function isStream(path) {
  return FILE_DESCRIPTOR_PATH.test(resolve2(path)) || statSync2(path, { throwIfNoEntry: false })?.isFile() === false;
}
async function writeFileAtomically(path, content, checkoutRoots, label = path) {
  try {
    if (isStream(path)) {
      resolveLinks(path, checkoutRoots);
      writeToStream(resolve2(path), content);
      return;
    }
  } catch (error) {
    throw new CheckError(`Cannot write ${label}: ${error.message}.`);
  }
  await applyFileChanges([{ path, content, label }], checkoutRoots);
}
async function assertWritable(path, checkoutRoots) {
  try {
    if (isStream(path)) {
      resolveLinks(path, checkoutRoots);
      if (statSync2(path).isDirectory()) throw new Error("it is a directory");
      if (!FILE_DESCRIPTOR_PATH.test(resolve2(path))) accessSync2(path, constants2.W_OK);
      return;
    }
  } catch (error) {
    throw new CheckError(`Cannot write ${path}: ${error.message}.`);
  }
  await applyFileChanges([{ path, content: "" }], checkoutRoots, { isDryRun: true });
}
function writeToStream(path, content) {
  if (path === "/dev/stdout") process.stdout.write(content);
  else if (path === "/dev/stderr") process.stderr.write(content);
  else appendFileSync(path, content);
}

export {
  resolveLinks,
  applyFileChanges,
  isStream,
  writeFileAtomically,
  assertWritable
};
