import type { Format } from '../format.ts';
import { jest } from './jest.ts';
import { nodeTest } from './node-test.ts';
import { tap } from './tap.ts';

export const FORMATS: Format[] = [tap, nodeTest, jest];
