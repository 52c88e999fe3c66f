import { nameOf } from '../../../../base/paths.js';
import type { Build } from '../../../../model/build.js';
import { isAt, type Question, type Remark, type Topic } from '../../../../model/topics.js';
import type { Adapt } from '../../model/adapt.js';
import { type Element, spanOfName, valueOf } from '../../model/element.js';
import { describeElement } from '../../model/names.js';
import type { MetaFile, Project } from '../../model/project.js';
import { withinLimits } from '../../model/work.js';
import type { BakeBuild } from '../../resolve/build.js';
import { configTopic, elementTopic, holdersOf } from './elements.js';
import { allInstances, heirsOf, instancesOf, isChangedBy, type Scene } from './instances.js';
import { reachOf, trialScene } from './reach.js';

/** It keeps an answer quick where thousands of builds share a file. */
const MOST_BUILDS = 100;

export function topicAt(question: Question): Topic | undefined {
  return withinLimits(() => findTopic(question));
}

function findTopic(question: Question): Topic | undefined {
  const { path, offset } = question;
  const builds = question.builds.filter(isBakeBuild);
  const session = builds[0]?.session;
  if (!session || ['Collection.meta', 'roots.bake'].includes(nameOf(path))) return undefined;
  const project = nameOf(path) === 'Project.meta' ? session.files.project(path) : undefined;
  const file = project ?? session.files.adaptFile(path);
  const off = file.contents?.switchedOff.find(({ at }) => isAt(at, offset));
  if (off) {
    const remarks: Remark[] = [{ says: 'bake/is-off' }];
    return { at: off.at, what: 'element', name: describeElement(off), remarks };
  }
  const [top, holder, ...inner] = file.contents ? elementsAt(file.contents.root, offset) : [];
  if (!top) return undefined;

  const courses = builds.slice(0, MOST_BUILDS).flatMap((build) => build.courses());
  const scene = { session, courses, isPartial: builds.length > MOST_BUILDS };
  if (top.kind !== 'Project') return inBlock(question, scene, file, [top, holder], inner);
  if (!project) return undefined;
  if (!holder) return namedConfig(project, top, 'default', offset);
  const config = project.configs.find(({ element }) => element === holder);
  if (!config) return undefined;
  if (inner.length === 0)
    return namedConfig(project, holder, 'extends', offset) ?? configTopic(config, holder.at);
  const holders = { own: instancesOf(scene, config), heirs: heirsOf(scene, config) };
  return within(scene, elementTopic(question, holders, inner, config));
}

function within({ isPartial }: Scene, topic: Topic | undefined): Topic | undefined {
  return topic && isPartial ? { ...topic, isPartial } : topic;
}

function isBakeBuild(build: Build): build is BakeBuild {
  return 'courses' in build;
}

/** The element in whose command or arguments the offset lies, after those that hold it. */
function elementsAt({ children }: Element, offset: number): Element[] {
  const child = children.find(({ statement }) => statement && isAt(statement.span, offset));
  if (!child) return [];
  const inner = elementsAt(child, offset);
  return inner.length > 0 || isAt(child.at, offset) ? [child, ...inner] : [];
}

/** One of the configs that an argument names. */
function namedConfig(
  { configsByName }: Project,
  element: Element,
  attribute: string,
  offset: number,
): Topic | undefined {
  const argument = element.arguments.get(attribute);
  if (!argument) return undefined;
  for (const listed of valueOf(element, attribute).split(',')) {
    const config = configsByName.get(listed.trim())?.[0];
    const at = config && spanOfName(argument.at, config.name);
    if (at && isAt(at, offset)) return configTopic(config, at);
  }
  return undefined;
}

function inBlock(
  question: Question,
  known: Scene,
  file: MetaFile,
  [top, holder]: readonly [Element, Element | undefined],
  inner: readonly Element[],
): Topic | undefined {
  const block = file.blocks.find(({ element }) => element === top);
  if (!block?.adapts.length) return undefined;
  const isTrial = known.courses.length === 0 && nameOf(file.path) !== 'Project.meta';
  const scene = isTrial ? trialScene(known, file) : known;
  const premise: Remark[] = isTrial ? [{ says: 'bake/if-chosen' }] : [];
  const reach = (adapts: readonly Adapt[]): Pick<Topic, 'remarks' | 'isPartial'> => ({
    remarks: [...premise, ...reachOf(scene, adapts)],
    isPartial: scene.isPartial,
  });

  const adapt = block.adapts.find(({ element }) => element === holder);
  if (!adapt)
    return { at: (holder ?? top).at, what: 'adapt block', name: top.kind, ...reach(block.adapts) };
  const changed = allInstances(scene).filter((instance) => isChangedBy(adapt, instance));
  const topic =
    changed.length > 0 && within(scene, elementTopic(question, holdersOf(changed), inner));
  if (topic) {
    const proviso: Remark[] = isTrial ? [{ says: 'bake/only-if-chosen' }] : [];
    return { ...topic, remarks: [...(topic.remarks ?? []), ...proviso] };
  }
  const { at } = inner.at(-1) ?? adapt.element;
  const name = `${adapt.type} ${valueOf(adapt.element)}`;
  return { at, what: 'adapt', name, ...reach([adapt]) };
}
