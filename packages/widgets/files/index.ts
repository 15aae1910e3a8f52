export { QFileDialog } from './file-dialog.js';
export { QFile, QFileInfo, QIODevice } from './file.js';
export { QStringConverter, QTextStream, type TextFileFormat } from './text-stream.js';
