#!/usr/bin/env node
import { createRequire as requireFrom } from 'node:module';
const require = requireFrom(import.meta.url);
await require('./launch.cjs').launch(require.resolve('./core.cjs'), '3748e80f0b767588e2614f2419974904', require);
