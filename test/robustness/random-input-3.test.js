import { testRandomInput } from './random-input.js';

testRandomInput(3);
