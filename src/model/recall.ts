import type { Fact, Recall } from './facts.js';

/** For a fact in which nothing can change. A copy may carry another verdict, so it is judged anew. */
export function judgedOnce<Judged extends Fact>(fact: Judged): Judged {
  let kept: unknown;
  const open: { recall?: Recall } = fact;
  open.recall = <Verdicts>(judged: Fact, judge: (fact: Fact) => Verdicts): Verdicts =>
    judged === fact ? ((kept ??= judge(judged)) as Verdicts) : judge(judged);
  return fact;
}
