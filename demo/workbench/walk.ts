import { QDir, type QFileInfo } from 'cutelit';

const SKIPPED = new Set(['.git', 'node_modules']);
const BUSY_MILLISECONDS = 12;

/** Every file below a folder, in the order of the tree. It pauses now and then, so that the page keeps answering. */
export async function* filesBelow(path: string): AsyncGenerator<QFileInfo> {
  const { AllEntries, Hidden } = QDir.Filter;
  const { DirsFirst, IgnoreCase } = QDir.SortFlag;
  const read = async (folder: string): Promise<QFileInfo[]> =>
    (await new QDir(folder).entryInfoList(AllEntries | Hidden, DirsFirst | IgnoreCase)).reverse();
  let pending = await read(path);
  let rested = performance.now();
  for (let info; (info = pending.pop());) {
    if (!info.isDir()) yield info;
    else if (!SKIPPED.has(info.fileName())) pending = pending.concat(await read(info.filePath()));
    if (performance.now() - rested < BUSY_MILLISECONDS) continue;
    await new Promise((resolve) => setTimeout(resolve));
    rested = performance.now();
  }
}
