import type { Language } from '../../../syntax/parse.js';
import { diagnose } from './diagnose.js';
import { lowerStatements } from './statements.js';
import grammar from './bakefile.ohm';

export const language: Language = { grammar, lower: lowerStatements, diagnose };
