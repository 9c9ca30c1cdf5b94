// The least that any checker must do: read each Markdown file of a folder, and parse it.
import fs from 'node:fs'
import {join} from 'node:path'
import {markdownToMdast} from 'satteri'

const folder = process.argv[2]
for (const name of fs.readdirSync(folder, {recursive: true}))
  if (name.endsWith('.md')) markdownToMdast(fs.readFileSync(join(folder, name), 'utf8'))
