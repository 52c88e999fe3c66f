import type { Language } from '../../../syntax/parse.js';
import { diagnose } from './diagnose.js';
import grammar from './gpr.ohm';
import { lowerFile } from './lower.js';

export const language: Language = { grammar, lower: lowerFile, diagnose };
