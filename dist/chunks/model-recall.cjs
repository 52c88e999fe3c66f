'use strict';
// src/model/recall.ts
function judgedOnce(fact) {
  let kept;
  const open = fact;
  open.recall = (judged, judge) => judged === fact ? kept ??= judge(judged) : judge(judged);
  return fact;
}

module.exports = {
  judgedOnce
};
