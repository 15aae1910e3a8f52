// An empty page that imports the example which its query names, so that the example's entry point starts.
import './color-scheme.js';

const examples = import.meta.glob('./declarative/start-*.ts');

await examples[`./declarative/${location.search.slice(1)}.ts`]?.();
