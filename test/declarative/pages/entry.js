// Runs the scenario that the query names, and hands the test this page's own copy of the package.
import * as cutelit from 'cutelit';

const { App, entrypoint, QApplication, QLabel, QWidget, runApp, widget } = cutelit;
const log = [];

const scenarios = {
  options() {
    entrypoint(() => void log.push('imported'));
    const Main = widget(
      class Main extends QWidget {
        setup() {
          log.push(later);
        }
      },
    );
    const options = { title: 'Hello', size: [300, 120], darkMode: true, stylesheet: './sheet.qss' };
    entrypoint({ ...options, window: Main })(async () => void log.push('function'));
    const later = 'module';
  },
  app() {
    log.push(QApplication.instance().applicationName);
    entrypoint(
      class extends App {
        word = 'ready';

        async setup() {
          await new Promise((resolve) => setTimeout(resolve));
          log.push(this.word, QApplication.instance() === this);
          this.aboutToQuit.connect(() => log.push('quit'));
        }

        createWindow() {
          log.push('window');
          return new QLabel('App');
        }
      },
    );
  },
  running() {
    runApp();
    entrypoint(() => new QLabel());
  },
  async testing() {
    await import('cutelit/testing');
    entrypoint(() => new QLabel());
  },
  failing() {
    window.reportError = (error) => log.push(error.message);
    entrypoint(async () => 'text');
  },
};

await scenarios[location.search.slice(1)]();
// Timers run in order, so the entry point has had its turn by then.
setTimeout(() => (window.page = { ...cutelit, log }));
