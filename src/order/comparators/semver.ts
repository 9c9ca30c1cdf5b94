import {asciiDigits} from '../../model/normalize.js'
import type {Ranker} from '../../model/scope.js'
import {ascending, lexically, rankValues, type Part} from '../ranking.js'

/** What follows a version's numbers. */
interface Stage {
  /** Empty for a development release of the final one, which precedes all other pre-releases. */
  preRelease?: Part[] | undefined
  postRelease?: Part[] | undefined
  development?: Part[] | undefined
}

interface Version extends Stage {
  /** The epoch, and the numbers. */
  release: bigint[]
}

/** 1.2.3, 1.2, v1, or with an epoch 1!2.0. */
const dotted = /(?<![\d.])(?:(\d{1,3})!)?(\d+(?:\.\d+)+|(?<=\bv)\d+)/i
/** A bare number counts where nothing else does, and where it is no part of a date. */
const bare = /(?<![\p{L}\d./-])()(\d+)(?![\p{L}\d]|[/-]\d)/u
/** But `-RC 2` is no SemVer. */
const semverTag = /^-(?![a-z]+ #?\d{1,2}(?![\d.:/-]| \p{L}{3,},? \d{4}))([\da-z-]+(?:\.[\da-z-]+)*)/iu

/** The spellings of each stage. Those of pre-releases are in the order of their first names. */
const stageNames = new Map(
  [
    'alpha a',
    'beta b',
    'milestone m',
    'pre preview prerelease',
    'rc c cr releasecandidate',
    'dev snapshot',
    'post p pl patch r rev sp hotfix update'
  ].flatMap((names) => names.split(' ').map((name) => [name, names.split(' ')[0]!] as const))
)
const stageNumbers = String.raw`(\d{1,20}(?:\.\d{1,20}){0,3})(?![\d/:]|-\d)`
/** `rc1`, `.beta1.1`, `_dev`, or after a space a whole word: ` beta 2`, ` (RC1)` */
const stagePart = new RegExp(
  String.raw`^(?:[._~-]?|( (?:- (?=[a-z ]+\d)|\()?(?:public |developer |technical )?))(release candidate|pre-release|[a-z]{1,10})(?:(?:[._ -]| ?#)?${stageNumbers})?(?![a-z])`
)

const toParts = (tag: string | undefined): Part[] =>
  tag?.split('.').map((part) => (/^\d+$/.test(part) ? BigInt(part) : part)) ?? []

/** Reads the stages of Python, Ruby, Maven and release notes from the start of a text in lower case. */
function readStage(after: string): Stage | undefined {
  let stage: Stage | undefined
  for (let found; (found = stagePart.exec(after));) {
    const [written, space, word, numbers] = found
    const name = stageNames.get(word!.replace(/[ -]/, ''))
    after = after.slice(written.length)
    // In "2.0 Preview of files" it is a word of the title, and in "1.5m2" a unit.
    const isText =
      word!.length === 1
        ? space || !numbers || written[0] === 'm'
        : space && !numbers && /^ (?!release|build|version)[a-z]/.test(after)
    if (!name || isText) break
    const parts = toParts(numbers)
    stage ??= {}
    if (name === 'dev') stage.development = [parts[0] ?? 0n]
    else if (name === 'post') stage.postRelease = parts
    else stage.preRelease = [...(stage.preRelease ?? []), name, ...parts]
  }
  if (stage && !stage.postRelease) stage.preRelease ??= []
  return stage
}

/** A version in a text, read in each way that it can be. */
interface FoundVersion extends Pick<Version, 'release'> {
  start: number
  written: string
  /** The pre-release, by the rules of Semantic Versioning. */
  tag: string | undefined
  stage: Stage | undefined
  /** The `w` of `1.1.1w`. */
  letter: string | undefined
}

export function findVersion(text: string): FoundVersion | undefined {
  const found = dotted.exec(text) ?? bare.exec(text)
  if (!found) return undefined
  const [whole, epoch, written] = found
  const release = [epoch || '0', ...written!.split('.')].map(BigInt)
  while (release.at(-1) === 0n) release.pop()
  const after = text.slice(found.index + whole.length)
  const [tag, letter] = [semverTag.exec(after)?.[1], /^[a-z]{1,2}(?![\p{L}\d])/u.exec(after)?.[0]]
  const stage = readStage(after.slice(0, 100).toLowerCase())
  return {start: found.index, written: written!, release, tag, stage, letter: stage ? undefined : letter}
}

const compareParts = lexically(ascending)

/** `absent` is 1 if a version without the part goes last, and -1 if it goes first. */
function compareOptional(a: Part[] | undefined, b: Part[] | undefined, absent: number): number {
  return a && b ? compareParts(a, b) : absent * (Number(!a) - Number(!b))
}

function compareVersions(a: Version, b: Version): number {
  return (
    compareParts(a.release, b.release) ||
    compareOptional(a.preRelease, b.preRelease, 1) ||
    compareOptional(a.postRelease, b.postRelease, -1) ||
    compareOptional(a.development, b.development, 1)
  )
}

export const bySemver: Ranker = (keys) => {
  const found = keys.map(({text}) => findVersion(asciiDigits(text)))
  const releasesOf = (isWanted: (version: FoundVersion) => boolean): Set<string> =>
    new Set(found.flatMap((each) => (each && isWanted(each) ? each.release.join() : [])))
  // Where one version of a release is no SemVer, `-rc10` is read like `rc10`.
  const loose = releasesOf(({stage, tag, written}) => !!stage && (!tag || written.split('.').length !== 3))
  // `1.0b` is a beta in Python, and a patch in OpenSSL. The other versions tell which, or else it ties with `1.0`.
  const hasPatchLetters = found.some((each) => each?.letter && /^[d-w]/.test(each.letter))
  const plain = releasesOf(({stage, tag, letter}) => !(tag ?? stage ?? letter))
  const stageOf = ({release, tag, stage, letter}: FoundVersion): Stage | undefined => {
    if (tag && !(stage && loose.has(release.join()))) return {preRelease: toParts(tag)}
    if (letter && hasPatchLetters) return {postRelease: [letter]}
    const isPreRelease = letter && /^[abc]$/.test(letter) && (loose.size > 0 || !plain.has(release.join()))
    return isPreRelease ? readStage(`${letter}0`) : stage
  }
  return rankValues(
    found.map((each) => each && {release: each.release, ...stageOf(each)}),
    compareVersions
  )
}
