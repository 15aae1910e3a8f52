import { QTranslator, type TranslationTable } from './translator.js';

const TEXTS: TranslationTable = {
  QShortcut: {
    Ctrl: 'Strg',
    Control: 'Strg',
    Shift: 'Umschalt',
    Space: 'Leertaste',
    Backspace: 'Rücktaste',
    Backtab: 'Rücktab',
    Return: 'Eingabe',
    Ins: 'Einfg',
    Del: 'Entf',
    Print: 'Druck',
    SysReq: 'S-Abf',
    Home: 'Pos1',
    End: 'Ende',
    Left: 'Links',
    Up: 'Hoch',
    Right: 'Rechts',
    Down: 'Runter',
    PgUp: 'Bild auf',
    PgDown: 'Bild ab',
    CapsLock: 'Feststelltaste',
    ScrollLock: 'Rollen',
    Menu: 'Menü',
    Help: 'Hilfe',
    Back: 'Zurück',
    Forward: 'Vorwärts',
    Refresh: 'Aktualisieren',
  },
  QPlatformTheme: {
    Save: 'Speichern',
    'Save All': 'Alles speichern',
    Open: 'Öffnen',
    '&Yes': '&Ja',
    'Yes to &All': 'Ja, &alle',
    '&No': '&Nein',
    'N&o to All': 'Nein, &keine',
    Abort: 'Abbrechen',
    Retry: 'Wiederholen',
    Ignore: 'Ignorieren',
    Close: 'Schließen',
    Cancel: 'Abbrechen',
    Discard: 'Verwerfen',
    "Don't Save": 'Nicht speichern',
    Help: 'Hilfe',
    Apply: 'Anwenden',
    Reset: 'Zurücksetzen',
    'Restore Defaults': 'Voreinstellungen',
  },
  QWidget: {
    Close: 'Schließen',
    Maximize: 'Maximieren',
    Restore: 'Wiederherstellen',
    'Arrows move, Shift+arrows resize, M maximizes, C closes, Esc ends':
      'Pfeile verschieben, Umschalt+Pfeile ändern die Größe, M maximiert, C schließt, Esc beendet',
  },
  QMessageBox: { 'Show Details...': 'Details einblenden...', 'Hide Details...': 'Details ausblenden...' },
  QInputDialog: { 'Enter a value:': 'Geben Sie einen Wert ein:' },
  QProgressDialog: { Cancel: 'Abbrechen' },
  QKeySequenceEdit: { 'Press shortcut': 'Tastenkürzel drücken' },
  QLineEdit: {
    '&Undo': '&Rückgängig',
    '&Redo': 'Wieder&herstellen',
    'Cu&t': '&Ausschneiden',
    '&Copy': '&Kopieren',
    '&Paste': 'Einf&ügen',
    Delete: 'Löschen',
    'Select All': 'Alles auswählen',
  },
  QAbstractSpinBox: { '&Step up': '&Erhöhen', 'Step &down': '&Verringern' },
  QUndoStack: {
    Undo: 'Rückgängig',
    Redo: 'Wiederherstellen',
    'Undo %1': 'Rückgängig: %1',
    'Redo %1': 'Wiederherstellen: %1',
  },
  QToolBar: { More: 'Mehr' },
  QWhatsThisAction: { "What's This?": 'Direkthilfe' },
  QStatusBar: { '%1 was pressed. Waiting for the next key…': '%1 wurde gedrückt. Warte auf die nächste Taste…' },
};

/** A translator for the toolkit's own texts and key names, in German. */
export function german(): QTranslator {
  const translator = new QTranslator();
  translator.load(TEXTS, 'de');
  return translator;
}
