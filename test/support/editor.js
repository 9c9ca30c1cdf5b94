import {spawn} from 'node:child_process'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {onTestFinished} from 'vitest'
import {createMessageConnection} from 'vscode-jsonrpc/node.js'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {project, root} from './command.js'
import {run} from './packed.js'

export const server = join(root, 'editors/server/dist/server.cjs')

export const range = (line, character, endLine = line, endCharacter = character) => ({
  start: {line, character},
  end: {line: endLine, character: endCharacter}
})

/** Runs Lua in headless Neovim, with the server attached to a file. `config` holds more fields of the client's config. */
export function runNeovim({cwd, write}, file, config, lua) {
  const command = [process.execPath, server, '--stdio'].map((each) => JSON.stringify(each)).join(', ')
  write(
    'run.lua',
    `local id = vim.lsp.start_client({cmd = {${command}}, root_dir = vim.fn.getcwd(), ${config}})
    vim.lsp.buf_attach_client(0, id)
    vim.wait(30000, function() return #vim.diagnostic.get(0) > 0 end)
    ${lua}
    vim.cmd('write')`
  )
  run(cwd, 'nvim', '--headless', '--clean', '-n', file, '-c', 'luafile run.lua', '-c', 'qall!')
}

/**
 * Starts the server in a scratch project, and talks to it over standard input and output as an editor does. `answers`
 * holds the editor's answers to the server's requests, by method.
 */
export async function startEditor({
  files,
  script = server,
  capabilities = {},
  answers = {},
  ...initializationOptions
} = {}) {
  const folder = project(files)
  const child = spawn(process.execPath, [script, '--stdio'], {cwd: folder.cwd, stdio: ['pipe', 'pipe', 'inherit']})
  const connection = createMessageConnection(child.stdout, child.stdin)
  const documents = new Map()
  const waiting = new Map()
  const shown = []
  const registrations = new Map()

  connection.onNotification('textDocument/publishDiagnostics', ({uri, diagnostics}) => waiting.get(uri)?.(diagnostics))
  connection.onNotification('window/showMessage', ({message}) => shown.push(message))
  connection.onRequest('workspace/applyEdit', ({edit}) => {
    const [uri, edits] = edit.changes
      ? Object.entries(edit.changes)[0]
      : [edit.documentChanges[0].textDocument.uri, edit.documentChanges[0].edits]
    documents.get(uri).applied = edits
    return {applied: true}
  })
  connection.onRequest('client/registerCapability', (params) => {
    for (const each of params.registrations) registrations.set(each.id, each)
  })
  connection.onRequest('client/unregisterCapability', ({unregisterations}) => {
    for (const {id} of unregisterations) registrations.delete(id)
  })
  for (const [method, answer] of Object.entries(answers)) connection.onRequest(method, answer)
  connection.listen()
  onTestFinished(async () => {
    await connection.sendRequest('shutdown')
    await connection.sendNotification('exit')
    connection.dispose()
  })
  const {capabilities: offered} = await connection.sendRequest('initialize', {
    processId: null,
    rootUri: pathToFileURL(folder.cwd).href,
    capabilities,
    initializationOptions
  })
  await connection.sendNotification('initialized', {})

  async function open(name, text, languageId = name.endsWith('.md') ? 'markdown' : 'plaintext') {
    const uri = name.includes(':') ? name : pathToFileURL(folder.path(name)).href
    const model = TextDocument.create(uri, languageId, 1, text)
    const textDocument = {uri}
    const afterwards = (method, params) =>
      new Promise((resolve) => (waiting.set(uri, resolve), connection.sendNotification(method, params)))
    const document = {
      uri,
      afterwards,
      ask: (method, params) => connection.sendRequest(`textDocument/${method}`, {textDocument, ...params}),
      with: (edits) => TextDocument.applyEdits(model, edits ?? []),
      format: async () => document.with(await document.ask('formatting', {options: {}})),
      formatRange: async (where) => document.with(await document.ask('rangeFormatting', {range: where, options: {}})),
      configure: (settings) => afterwards('workspace/didChangeConfiguration', {settings}),
      async change(where, inserted) {
        const contentChanges = [{range: where, text: inserted}]
        TextDocument.update(model, contentChanges, model.version + 1)
        document.diagnostics = await afterwards('textDocument/didChange', {
          textDocument: {uri, version: model.version},
          contentChanges
        })
      },
      /** The text as a command would leave it. */
      async execute(command, args) {
        document.applied = []
        await connection.sendRequest('workspace/executeCommand', {command, arguments: args})
        return document.with(document.applied)
      }
    }
    documents.set(uri, document)
    document.diagnostics = await afterwards('textDocument/didOpen', {textDocument: {uri, languageId, version: 1, text}})
    return document
  }
  return {...folder, open, shown, offered, registered: () => [...registrations.values()]}
}
