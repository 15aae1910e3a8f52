// Buttons.
import type { Family } from '../description.js';

export const buttons: Family = {
  QPushButton: { frame: 1, dropped: 'background:none;min-height:0;padding:0;' },
  QToolButton: { frame: 1, subControls: { 'menu-indicator': { part: '[part~=menu-arrow]' } } },
};
