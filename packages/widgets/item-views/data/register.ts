// With this module, a view shows its `items` as soon as they are set, and not after loading the code for them.
import * as binding from './binding.js';
import { dataModule } from './members.js';

dataModule.provide(binding);
