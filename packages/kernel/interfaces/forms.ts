// What dialogs need of the kernel's form controls.
export { messageModule } from '../forms/touched.js';
