// Takes the README's picture of the playground. Run it after a build, with `chromium` on the PATH.
import {execFileSync} from 'node:child_process'
import {chromium} from 'playwright-core'
import {createServer} from 'vite'

const server = await createServer({configFile: 'docs/playground/vite.config.js', server: {host: '127.0.0.1', port: 0}})
await server.listen()
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execFileSync('which', ['chromium'], {encoding: 'utf8'}).trim(),
  args: ['--disable-background-networking', '--disable-component-update', '--disable-quic']
})
try {
  const page = await browser.newPage({viewport: {width: 1200, height: 860}})
  await page.goto(server.resolvedUrls.local[0])
  await page.waitForSelector('#output[aria-busy=false]')
  await page.screenshot({path: 'docs/playground.png', fullPage: true})
} finally {
  await Promise.all([browser.close(), server.close()])
}
