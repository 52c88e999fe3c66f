import type { Language } from '../../../syntax/parse.js';
import grammar from './bakefile.ohm';
import { diagnose } from './diagnose.js';
import { lowerStatements } from './statements.js';

export const language: Language = { grammar, lower: lowerStatements, diagnose };
