/** Findings as SARIF 2.1.0, for code scanning and for editors. */
import { pathToFileURL } from 'node:url';
import type { ArtifactLocation, Log, Message, Notification, Region, Replacement, Result } from 'sarif';
import manifest from '../../../package.json' with { type: 'json' };
import type { Finding } from '../../service/contract.ts';
import { visibleText } from '../../document/words/visible-text.ts';
import { isFix } from '../../document/finding.ts';
import type { CheckedFile } from '../../service/host.ts';
import { proposalOf } from './findings.ts';
import { endOf, levelOf, pathWithin } from './place.ts';

/** In a SARIF message, square brackets make a link and braces a placeholder. */
function plainMessage(text: string): Message {
  return {
    text: visibleText(text)
      .replace(/[\\[\]]/g, '\\$&')
      .replace(/[{}]/g, '$&$&'),
  };
}

function locationOf(path: string): ArtifactLocation {
  const within = pathWithin('.', path);
  if (within === null) return { uri: pathToFileURL(path).href };
  return { uri: within.toWellFormed().split('/').map(encodeURIComponent).join('/'), uriBaseId: 'SRCROOT' };
}

function regionOf(finding: Finding): Region {
  return { startLine: finding.line, startColumn: finding.column, ...endOf(finding) };
}

/** Fixes that belong together are offered as one. */
function replacementsOf(finding: Finding, all: Finding[]): Replacement[] {
  const together =
    finding.group === undefined ? [finding] : all.filter(({ group }) => group === finding.group);
  return together
    .filter(isFix)
    .map((fix) => ({ deletedRegion: regionOf(fix), insertedContent: { text: fix.replacement } }));
}

function resultsOf({ path, findings }: CheckedFile, ruleIds: string[]): Result[] {
  const artifactLocation = locationOf(path);
  return findings.map((finding) => ({
    ruleId: finding.rule,
    ruleIndex: ruleIds.indexOf(finding.rule),
    level: levelOf(finding),
    message: plainMessage(`${finding.message} ${proposalOf(finding)}`.trim()),
    locations: [
      {
        physicalLocation: {
          artifactLocation,
          region: { ...regionOf(finding), snippet: { text: finding.original } },
        },
      },
    ],
    partialFingerprints: { 'stetFinding/v1': finding.id },
    fixes: isFix(finding)
      ? [
          {
            description: plainMessage(proposalOf(finding)),
            artifactChanges: [{ artifactLocation, replacements: replacementsOf(finding, findings) }],
          },
        ]
      : undefined,
  }));
}

function notificationsOf({ path, error, notes, failures = [] }: CheckedFile): Notification[] {
  return [...(error === undefined ? [] : [error]), ...notes].map((text) => ({
    level: text === error || failures.includes(text) ? 'error' : 'note',
    message: plainMessage(text),
    locations: [{ physicalLocation: { artifactLocation: locationOf(path) } }],
  }));
}

export function sarifOf(files: CheckedFile[]): Log {
  const ruleIds = [...new Set(files.flatMap((file) => file.findings.map((finding) => finding.rule)))].sort();
  const rules = ruleIds.map((id) => ({ id, properties: { tags: id.split('/', 1) } }));
  const notifications = files.flatMap(notificationsOf);
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'Stet', version: manifest.version, rules } },
        originalUriBaseIds: { SRCROOT: { uri: pathToFileURL('./').href } },
        columnKind: 'utf16CodeUnits',
        newlineSequences: ['\r\n', '\n', '\r'],
        invocations: [
          {
            executionSuccessful: notifications.every(({ level }) => level !== 'error'),
            toolExecutionNotifications: notifications,
          },
        ],
        results: files.flatMap((file) => resultsOf(file, ruleIds)),
      },
    ],
  };
}
