import { createHash } from 'node:crypto';
import version from 'generated:version';
import type * as Sarif from 'sarif';
import { loadCatalog, type RuleInfo } from '../engine/catalog.js';
import {
  type Finding,
  type FindingFix,
  identityOf,
  INTERNAL_ERROR,
  type Location,
} from '../engine/finding.js';
import { cached } from '../base/collections.js';
import { shorten } from '../base/text.js';
import { anchorOf, showLocation, sourceOf } from './context.js';
import { type HostedContext, hostedPlaceOf } from './hosted.js';
import { lineHashes } from './line-hash.js';
import { fullMessage } from './tally.js';
import { describeFix } from './text.js';

const SCHEMA =
  'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
const LONGEST_DESCRIPTION = 1024;
const BOM_LENGTH = 3;

/** Code scanning lets an upload replace the earlier one of the same category. */
export async function sarifLog(
  findings: readonly Finding[],
  context: HostedContext,
  category = 'buildlint',
): Promise<Sarif.Log> {
  const reported = new Set(findings.map(({ rule }) => rule));
  const rules = (await loadCatalog()).filter(({ id }) => reported.has(id));
  const hashesOf = cached((file: string) => lineHashes(sourceOf(context, file)));

  const results = findings.map((finding): Sarif.Result => {
    const anchor = anchorOf(context, finding);
    const hashes = hashesOf(anchor.file);
    return {
      ...describeResult(finding, context),
      ruleIndex: rules.findIndex(({ id }) => id === finding.rule),
      partialFingerprints: {
        primaryLocationLineHash: hashes[anchor.line - 1] ?? hashes[0] ?? '',
        'buildlint/v1': createHash('sha256').update(identityOf(finding)).digest('hex').slice(0, 32),
      },
    };
  });
  const driver = { name: 'buildlint', semanticVersion: version, rules: rules.map(describeRule) };
  const run: Sarif.Run = {
    tool: { driver },
    automationDetails: { id: `${category}/` },
    invocations: [{ executionSuccessful: !reported.has(INTERNAL_ERROR) }],
    columnKind: 'utf16CodeUnits',
    results,
  };
  return { $schema: SCHEMA, version: '2.1.0', runs: [run] };
}

function describeRule({ id, summary, level, format, page }: RuleInfo): Sarif.ReportingDescriptor {
  const reason = page.split('\n\n')[1]?.replaceAll('\n', ' ') ?? summary;
  return {
    id,
    shortDescription: { text: summary },
    fullDescription: { text: shorten(reason, LONGEST_DESCRIPTION) },
    help: { text: page, markdown: page },
    defaultConfiguration: { level },
    properties: {
      tags: ['build', 'correctness', ...(format ? [format] : [])],
      precision: level === 'error' ? 'very-high' : 'high',
      'problem.severity': level === 'note' ? 'recommendation' : level,
    },
  };
}

function describeResult(finding: Finding, context: HostedContext): Sarif.Result {
  const { rule, level, related, fix } = finding;
  const { isMoved } = hostedPlaceOf(context, finding);
  const subject = isMoved ? `${showLocation(context, finding)}: ` : '';
  // GitHub shows a related location only if the message links to it.
  const links = related.map(({ message }, index) => `[${linkText(message)}](${index + 1})`);
  const text = plainText(subject + fullMessage(finding));
  return {
    ruleId: rule,
    level,
    message: { text: links.length ? `${text} See: ${links.join('; ')}.` : text },
    locations: [describeLocation(finding, context)],
    ...(related.length > 0 && {
      relatedLocations: related.map((other, index) => ({
        id: index + 1,
        message: { text: plainText(other.message) },
        ...describeLocation(other, context),
      })),
    }),
    ...(fix && { fixes: [describeSarifFix(fix, finding, context)] }),
  };
}

function describeLocation(location: Location, context: HostedContext): Sarif.Location {
  const place = hostedPlaceOf(context, location);
  return { physicalLocation: { artifactLocation: artifact(place.path), region: region(place) } };
}

function describeSarifFix(fix: FindingFix, finding: Finding, context: HostedContext): Sarif.Fix {
  const replacements: Sarif.Replacement[] = [
    ...(fix.removesBom ? [{ deletedRegion: { byteOffset: 0, byteLength: BOM_LENGTH } }] : []),
    ...fix.edits.map((edit) => ({
      deletedRegion: region(edit),
      insertedContent: { text: edit.text },
    })),
  ];
  const artifactLocation = artifact(context.showPath(anchorOf(context, finding).file));
  return {
    description: { text: plainText(describeFix(fix)) },
    artifactChanges: [{ artifactLocation, replacements }],
    properties: { safe: fix.safe },
  };
}

function artifact(path: string): Sarif.ArtifactLocation {
  const segments = Buffer.from(path).toString().split('/');
  return { uri: segments.map(encodeURIComponent).join('/') };
}

function region({
  line,
  column,
  endLine,
  endColumn,
}: Omit<Required<Location>, 'file'>): Sarif.Region {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

/** In a SARIF message, braces are placeholders and `[text](target)` is a link. */
function plainText(text: string): string {
  return text.includes('](') ? linkText(text) : text.replace(/[{}]/g, '$&$&');
}

function linkText(text: string): string {
  return text.replace(/[{}]/g, '$&$&').replace(/[\\[\]]/g, '\\$&');
}
