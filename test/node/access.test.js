import {execFileSync, spawnSync} from 'node:child_process'
import fs from 'node:fs'
import {constants} from 'node:os'
import {afterEach, describe, expect, test, vi} from 'vitest'
import {project} from '../support/command.js'

const messy = '- b\n- a\n'
const tidy = '- a\n- b\n'
const [owner, colleague, team, strangers] = [4001, 4002, 4100, 4200]
const isRoot = process.getuid?.() === 0
const hasAcls = spawnSync('setfacl', ['--version']).status === 0

afterEach(() => vi.restoreAllMocks())

function sharedProject(uid, gid, mode) {
  const place = project({'a.md': messy})
  fs.chmodSync(place.cwd, 0o777)
  fs.chownSync(place.path('a.md'), uid, gid)
  fs.chmodSync(place.path('a.md'), mode)
  return place
}

/** Runs the command as another member of the team. */
async function runAsColleague({run}, args) {
  // That user may not be allowed to read the modules that load on demand.
  await run(['--check', '.'])
  const [groups, gid] = [process.getgroups(), process.getegid()]
  process.setgroups([team])
  process.setegid(colleague)
  process.seteuid(colleague)
  try {
    return await run(args)
  } finally {
    process.seteuid(0)
    process.setegid(gid)
    process.setgroups(groups)
  }
}

describe.skipIf(!isRoot)('the owner and the group stay', () => {
  test.each([
    ['of a colleague’s file', owner, team, 0o664],
    ['of a file whose group the user is not in', colleague, strangers, 0o640]
  ])('%s', async (_, uid, gid, mode) => {
    const place = sharedProject(uid, gid, mode)
    expect((await runAsColleague(place, ['--write', 'a.md'])).status).toBe(0)
    expect(fs.statSync(place.path('a.md'))).toMatchObject({uid, gid, mode: 0o100000 | mode})
    expect([place.read('a.md'), fs.readdirSync(place.cwd)]).toEqual([tidy, ['a.md']])
  })

  test('when root writes, in one step', async () => {
    const {run, path} = sharedProject(owner, team, 0o640)
    const {ino} = fs.statSync(path('a.md'))
    await run(['--write', 'a.md'])
    expect(fs.statSync(path('a.md'))).toMatchObject({
      uid: owner,
      gid: team,
      ino: expect.toSatisfy((now) => now !== ino)
    })
  })
})

describe.skipIf(!hasAcls)('access stays as it is', () => {
  test.each([
    ['with an ACL that shuts the group out', ['-m', `u:${colleague}:rw,g::-`, 'a.md']],
    ['with an ACL that shuts a user out', ['-m', `u:${colleague}:-`, 'a.md']],
    ['in a folder whose new files get an ACL', ['-dm', `g:${strangers}:rw`, '.']]
  ])('%s', async (_, args) => {
    const {run, cwd, read} = project({'a.md': messy})
    const acl = () => execFileSync('getfacl', ['-n', 'a.md'], {cwd, encoding: 'utf8'})
    execFileSync('setfacl', args, {cwd})
    const before = acl()
    expect((await run(['--write', 'a.md'])).status).toBe(0)
    expect([acl(), read('a.md'), fs.readdirSync(cwd)]).toEqual([before, tidy, ['a.md']])
  })
})

test.skipIf(!hasAcls)('an ACL that is set during the run stays too', async () => {
  const {run, cwd, read} = project({'a.md': messy, 'b.md': messy})
  const {renameSync} = fs
  vi.spyOn(fs, 'renameSync').mockImplementationOnce((...args) => {
    execFileSync('setfacl', ['-m', `u:${colleague}:-`, 'b.md'], {cwd})
    renameSync(...args)
  })
  await run(['--write', '.'])
  expect(read('b.md')).toBe(tidy)
  expect(execFileSync('getfacl', ['-n', 'b.md'], {cwd, encoding: 'utf8'})).toContain(`user:${colleague}:---`)
})

test.each(['win32', 'darwin'])('a file is written whole on %s', async (platform) => {
  const {run, read, cwd} = project({'a.md': messy})
  await run(['--check', 'a.md'])
  vi.spyOn(process, 'platform', 'get').mockReturnValue(platform)
  expect((await run(['--write', 'a.md'])).status).toBe(0)
  expect([read('a.md'), fs.readdirSync(cwd)]).toEqual([tidy, ['a.md']])
})

describe.skipIf(process.platform !== 'linux')('writing in place', () => {
  /** A file whose copy cannot get its owner, on a disk that cuts some writes short. The backup is write 0. */
  function failingProject(...failing) {
    const place = project({'a.md': `${messy}- a\n`})
    const {writeFileSync, fstatSync} = fs
    let count = 0
    vi.spyOn(fs, 'fstatSync').mockImplementation((...args) => Object.assign(fstatSync(...args), {uid: -1}))
    vi.spyOn(fs, 'writeFileSync').mockImplementation((handle, bytes) => {
      if (!failing.includes(count++)) return writeFileSync(handle, bytes)
      fs.writeSync(handle, '???')
      throw Object.assign(new Error('ENOSPC'), {code: 'ENOSPC', errno: -constants.errno.ENOSPC})
    })
    return place
  }

  test('leaves no tail of a longer text', async () => {
    const {run, read} = failingProject()
    await run(['--write', '--unique=case-insensitive', 'a.md'])
    expect(read('a.md')).toBe(tidy)
  })

  test.each([0, 1])('keeps the old text when write %i fails', async (failing) => {
    const {run, read, cwd} = failingProject(failing)
    expect(await run(['--write', 'a.md'])).toMatchObject({status: 2, stderr: expect.stringContaining('disk is full')})
    expect([read('a.md'), fs.readdirSync(cwd)]).toEqual([`${messy}- a\n`, ['a.md']])
  })

  test('names a private backup when the old text cannot be put back', async () => {
    const {stderr} = await failingProject(1, 2).run(['--write', 'a.md'])
    const [, backup] = /^a\.md.*disk is full.*Its old text is in (.*\.tmp)/.exec(stderr)
    expect([fs.readFileSync(backup, 'utf8'), fs.statSync(backup).mode & 0o777]).toEqual([`${messy}- a\n`, 0o600])
  })
})

test('a folder that git cannot read is an error, unless it is ignored', async () => {
  const {run, git, path} = project({'locked/a.md': messy, 'out/b.md': messy, '.gitignore': 'out/\n'})
  git(['init'])
  // Root may read anything, so the refusal is staged: git finds nothing in the folders, and the system says no.
  for (const name of ['locked/a.md', 'out/b.md']) fs.rmSync(path(name))
  for (const method of ['accessSync', 'readdirSync']) {
    const real = fs[method]
    vi.spyOn(fs, method).mockImplementation((name, ...rest) => {
      if (![path('locked'), path('out')].includes(name)) return real(name, ...rest)
      throw Object.assign(new Error('EACCES'), {code: 'EACCES', errno: -constants.errno.EACCES})
    })
  }
  const {status, stderr} = await run(['--check', '.'])
  vi.restoreAllMocks()
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/^locked:.*Cannot read this folder.*\n1 file: 1 failed\n$/)
  ])
})
