import { App, entrypoint, QLabel } from 'cutelit';

@entrypoint({ title: 'App', darkMode: true })
export class Almanac extends App {
  constructor() {
    super('Almanac', { version: '2.1' });
  }

  override async setup(): Promise<void> {
    await this.loadStylesheet('QLabel { padding: 16px; font-size: 18px; }');
  }

  override createWindow(): QLabel {
    return new QLabel(`${this.applicationName} ${this.applicationVersion}`);
  }
}
