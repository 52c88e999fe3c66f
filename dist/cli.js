#!/usr/bin/env node
import { createRequire as requireFrom } from 'node:module';
const require = requireFrom(import.meta.url);
await require('./launch.cjs').launch(require.resolve('./core.cjs'), 'ee1742dd78d235ce990b3bfcc9ea5830', require);
