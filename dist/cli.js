#!/usr/bin/env node
import { createRequire as requireFrom } from 'node:module';
const require = requireFrom(import.meta.url);
await require('./launch.cjs').launch(require.resolve('./core.cjs'), '1f4581e04fab7f9d913a4cc6e442a4a9', require);
