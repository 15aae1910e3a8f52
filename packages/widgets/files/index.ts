export { QDir, QFileInfo } from './dir.js';
export { QFileDialog } from './file-dialog.js';
export { QFileIconProvider } from './file-icon-provider.js';
export { QFileSystemModel } from './file-system-model.js';
export { QFile } from './file.js';
export { QIODevice } from './io-device.js';
export { QStringConverter, QTextStream, type TextFileFormat } from './text-stream.js';
