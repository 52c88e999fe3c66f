import { type Wording, wordLoss, wordRemark } from '../../../../rules/wording.js';
import { weaklyCached } from '../../../base/collections.js';
import { isWithin } from '../../../base/paths.js';
import type { Position } from '../../../base/source.js';
import type { Build } from '../../../model/build.js';
import type { Remark } from '../../../model/topics.js';
import type { Analysis } from '../../analysis.js';
import { brokenPaths } from '../../broken.js';
import { locate } from '../../finding.js';
import type { ResolvedFormat } from '../../resolve.js';
import { despiteSyntaxErrors } from '../files.js';
import { EDITOR_SUPPORT } from '../formats.js';
import type { Hover, RemarkAnswer } from './answer.js';
import { unitAnswer, unitTopic } from './units.js';
import { heirsAnswer, valueAnswer } from './values.js';

export async function hoverAt(
  analysis: Analysis,
  path: string,
  position: Position,
): Promise<Hover | undefined> {
  const { resolution, target } = await despiteSyntaxErrors(analysis);
  const { formats } = resolution;
  const format =
    formats.find(({ files }) => files.some((file) => file.path === path)) ??
    formats.find(({ builds }) => builds.some(({ build }) => takesIn(build, path)));
  const file = format?.files.find((read) => read.path === path);
  const source = target.workspace.read(path);
  if (!format || typeof source === 'string') return undefined;
  const offset = source.offsetOf(position);
  if (source.positionOf(offset).line !== position.line) return undefined;

  const builds = buildsWith(format, path);
  const question = { path, source, offset, tree: file?.tree ?? file?.remains, builds };
  const topic = EDITOR_SUPPORT[format.name]?.topicAt(question) ?? unitTopic(question);
  if (!topic) return undefined;

  const { wording } = format;
  const { readings = [], heirs = [], remarks = [] } = topic;
  const hover: Hover = {
    at: locate(topic.at),
    what: topic.what,
    name: topic.name,
    value: valueAnswer(readings, topic.at, wording),
    heirs: heirsAnswer(heirs, readings),
    unit: unitAnswer(topic, question, wording),
    remarks: remarks.map((remark) => remarkAnswer(remark, wording)),
    isHalfTyped: file !== undefined && !file.tree,
    brokenFiles: brokenPaths({ formats: [format] }).filter(
      (broken) => broken !== path && builds[0] && takesIn(builds[0], broken),
    ),
    isPartial: topic.isPartial ?? false,
  };
  return hover.value || hover.heirs || hover.unit || remarks.length > 0 ? hover : undefined;
}

function buildsWith({ builds }: ResolvedFormat, path: string): Build[] {
  const own = builds.filter(({ entry }) => entry === path);
  const others = builds.filter(({ entry, build }) => entry !== path && takesIn(build, path));
  return [...own, ...others].map(({ build }) => build);
}

/** To list them, bake walks the whole build again. */
const inputsOf = weaklyCached((build: Build): readonly string[] => [...build.inputs()]);

function takesIn(build: Build, path: string): boolean {
  return inputsOf(build).some((input) => isWithin(path, input));
}

function remarkAnswer({ says, at, items = [] }: Remark, wording: Wording): RemarkAnswer {
  return {
    text: wordRemark(wording, says),
    at: at && locate(at),
    items: items.map(({ name, at, context, why }) => ({
      name,
      context,
      at: at && locate(at),
      reason: why && wordLoss(wording, why),
    })),
  };
}
