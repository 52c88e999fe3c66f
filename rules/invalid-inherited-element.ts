import type { Rule } from './rule.js';

export default {
  id: 'invalid-inherited-element',
  summary: 'A setting is handed down by inheritance, and silently has no effect where it arrives.',
  level: 'warning',
  checks: {
    loss: ({ handover, because }, { tool }) => {
      if (!handover) return undefined;
      const { element, from, to, at, isTolerated } = handover;
      const fault = isTolerated
        ? `${from} hands ${element} to ${to}, where it is not valid`
        : `${tool} drops ${element} on the way from ${from} to ${to}`;
      return {
        message: because ? `${fault}: ${because}` : fault,
        remedy: `set ${element} where it takes effect, or remove it`,
        at,
        key: element,
      };
    },
  },
} satisfies Rule;
