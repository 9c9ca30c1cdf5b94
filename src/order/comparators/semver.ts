import {asciiDigits} from '../../model/normalize.js'
import type {Ranker} from '../../model/ranking.js'
import {ascending, lexically, rankValues} from '../ranking.js'

type Part = bigint | string

interface Version {
  release: Part[]
  preRelease: Part[] | undefined
}

const preRelease = String.raw`(?:-([\da-z-]+(?:\.[\da-z-]+)*))?`
/** 1.2.3, 1.2 or v1. */
const dotted = new RegExp(String.raw`(?<![\d.])(\d+(?:\.\d+)+|(?<=\bv)\d+)${preRelease}`, 'i')
/** A bare number counts where nothing else does, and where it is no part of a date. */
const bare = /(?<![\p{L}\d./-])(\d+)(?![\p{L}\d]|[/-]\d)/u

function readVersion(text: string): Version | undefined {
  const [, release, tag] = dotted.exec(text) ?? bare.exec(text) ?? []
  if (!release) return undefined
  const numbers = release.split('.').map(BigInt)
  while (numbers.at(-1) === 0n) numbers.pop()
  return {release: numbers, preRelease: tag?.split('.').map((part) => (/^\d+$/.test(part) ? BigInt(part) : part))}
}

const compareParts = lexically<Part>((a, b) => {
  if (typeof a === typeof b) return ascending(a, b)
  return typeof a === 'bigint' ? -1 : 1
})

function compareVersions(a: Version, b: Version): number {
  return (
    compareParts(a.release, b.release) ||
    (a.preRelease && b.preRelease
      ? compareParts(a.preRelease, b.preRelease)
      : Number(!a.preRelease) - Number(!b.preRelease))
  )
}

export const bySemver: Ranker = (keys) =>
  rankValues(
    keys.map(({text}) => readVersion(asciiDigits(text))),
    compareVersions
  )
