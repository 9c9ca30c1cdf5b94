import {basename, dirname} from 'node:path'
import type {StructuredPatchHunk} from 'diff'
import {findRepository, runGit} from '../node/git.js'
import {loadDiff} from '../node/on-demand.js'
import {realPath, relativeName} from '../node/paths.js'
import type {JobResult} from './sort-job.js'
import type {Terminal} from './terminal.js'
import {escapeForStream, painterFor, type Paint} from './terminal-text.js'

type FileContent = Required<NonNullable<JobResult['old']>>

/** The shortest diff takes quadratic time, so beyond this many changed lines the whole text is one hunk. */
const maxEditLength = 4000

/** A unified diff. A terminal gets it as text to read; a pipe gets the file's own bytes, which `git apply` compares. */
export function fileDiff({name, path, ...result}: JobResult, terminal: Terminal): Buffer {
  const {old, sorted} = result as Record<'old' | 'sorted', FileContent>
  const {stdout} = terminal
  const header = headerFor(path ? nameInDiff(path, terminal) : name)
  const paint = painterFor(stdout, terminal)
  if (stdout.isTTY || (path && isDecodedByGit(path, old, terminal)))
    return Buffer.from(
      header + hunksFor(escapeForStream(old.text, stdout), escapeForStream(sorted.text, stdout), paint)
    )
  // Latin-1 has one character for each byte.
  const hunks = hunksFor(old.bytes.toString('latin1'), sorted.bytes.toString('latin1'), paint)
  return Buffer.concat([Buffer.from(header), Buffer.from(hunks, 'latin1')])
}

/** Git turns a file with the attribute `working-tree-encoding` into UTF-8 before it applies a diff. */
function isDecodedByGit(path: string, {bytes, text}: FileContent, {env}: Terminal): boolean {
  if (bytes.toString().replace(/^\uFEFF/, '') === text) return false
  const real = realPath(path)
  const answer = runGit(dirname(real), ['check-attr', '-z', 'working-tree-encoding', '--', basename(real)], env)
  return !/^(?:unspecified|unset|utf-?8|)$/i.test(answer?.split('\0')[2] ?? '')
}

/** The line `diff --git` tells git that the name counts from the repository's root. */
function headerFor(name: string): string {
  const octal = (character: string): string =>
    [...Buffer.from(character)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('')
  const escaped = name.replace(/[\p{Cc}"\\]/gu, octal)
  const [a, b] = ['a/', 'b/'].map((side) => (escaped === name ? side + name : `"${side}${escaped}"`))
  const end = name.includes(' ') ? '\t' : ''
  return `diff --git ${a} ${b}\n--- ${a}${end}\n+++ ${b}${end}\n`
}

function hunksFor(before: string, after: string, paint: Paint): string {
  const patch = loadDiff().structuredPatch('', '', before, after, '', '', {context: 3, maxEditLength})
  const hunks = patch?.hunks ?? [wholeHunk(before, after)]
  const lines = hunks.flatMap(({oldStart, oldLines, newStart, newLines, lines}) => [
    paint('cyan', `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`),
    ...lines.map((line) => (line[0] === '-' ? paint('red', line) : line[0] === '+' ? paint('green', line) : line))
  ])
  return `${lines.join('\n')}\n`
}

function wholeHunk(before: string, after: string): StructuredPatchHunk {
  const linesOf = (text: string): string[] => text.replace(/\n$/, '').split('\n')
  const side = (sign: string, text: string): string[] => [
    ...linesOf(text).map((line) => sign + line),
    ...(text.endsWith('\n') ? [] : ['\\ No newline at end of file'])
  ]
  const lines = [...side('-', before), ...side('+', after)]
  return {oldStart: 1, oldLines: linesOf(before).length, newStart: 1, newLines: linesOf(after).length, lines}
}

/** A file's name in a diff. As in `git diff`, it counts from the repository's root, and leads through no link. */
function nameInDiff(path: string, {cwd}: Terminal): string {
  const folder = realPath(cwd)
  return relativeName(findRepository(folder) ?? folder, realPath(path))
}
