// What a repository says of its files. All of it is read when it is first needed, and once in a run.
import {readFileSync} from 'node:fs'
import {dirname} from 'node:path'
import {findOrders} from '../../markdown/evidence/summary.js'
import {indexDocument} from '../../markdown/scopes/index-document.js'
import {getOrCreate, memoize, once} from '../../model/collections.js'
import {checkSize} from '../../model/limits.js'
import {splitBom} from '../../model/lines.js'
import type {KeptTitles, ProjectFacts, Settings} from '../../model/settings.js'
import {tryTo} from '../../model/try-to.js'
import {parseDocument} from '../../pipeline/run.js'
import {findRepository} from '../git.js'
import {isInside, relativeName} from '../paths.js'
import {readGuidelines} from './guidelines.js'
import {createLeftOutTest, isHistory} from './left-out.js'
import {createTranslationFinder} from './translations.js'

export class Project {
  readonly #rootOf = memoize(
    (folder: string) => findRepository(folder) ?? (isInside(this.home, folder) ? this.home : folder)
  )
  readonly #readerOf = memoize(createFactsReader)

  /** Outside git, `home` stands for the repository of the files that it holds. */
  constructor(readonly home: string) {}

  rootOf(path: string): string {
    return this.#rootOf(dirname(path))
  }

  factsOf(path: string): ProjectFacts {
    return this.#readerOf(this.rootOf(path))(path)
  }
}

function createFactsReader(root: string): (path: string) => ProjectFacts {
  const leftOut = createLeftOutTest(root)
  const statementFor = readGuidelines(root)
  const translationsOf = createTranslationFinder(root)
  const summaries = new Map<string, KeptTitles[]>()
  const ownFacts = (path: string): ProjectFacts => {
    const name = relativeName(root, path)
    return {leftOut: leftOut(path), isHistory: isHistory(name), statement: statementFor(name)}
  }

  function readKeptTitles({path, isOriginal}: {path: string; isOriginal: boolean}): KeptTitles[] {
    const settings: Settings = {target: 'kept', filePath: path, project: ownFacts(path)}
    const [, source] = splitBom(readFileSync(path, 'utf8'))
    checkSize(source)
    const document = indexDocument(parseDocument(source, settings), settings)
    return (document ? findOrders(document).orders : []).map(({name, scope}) => ({
      order: name,
      isOriginal,
      source: relativeName(root, path),
      titles: document!.scopes[scope]!.entries.map(({title}) => title)
    }))
  }

  return (path) => ({
    ...ownFacts(path),
    // A faulty file has its own error, if it is in the run.
    keptElsewhere: once(() =>
      translationsOf(path).flatMap((each) =>
        getOrCreate(summaries, each.path, () => tryTo(() => readKeptTitles(each)) ?? [])
      )
    )
  })
}
