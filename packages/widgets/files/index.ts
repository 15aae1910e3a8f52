export { QDir } from './dir.js';
export { QFileDialog } from './file-dialog.js';
export { QFileIconProvider } from './file-icon-provider.js';
export { QFileInfo } from './file-info.js';
export { QFileSystemModel } from './file-system-model.js';
export { QFile, QIODevice } from './file.js';
export { QStringConverter, QTextStream, type TextFileFormat } from './text-stream.js';
