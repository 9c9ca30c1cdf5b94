import fs from 'node:fs'
import {inflateRawSync} from 'node:zlib'

const endSignature = Buffer.from('PK\x05\x06')
const entrySignature = 0x02014b50

/** Lists the files of a zip archive, such as the sources that come with a JDK. */
export function* readZip(path) {
  const zip = fs.readFileSync(path)
  const end = zip.lastIndexOf(endSignature)
  if (end === -1) return
  let at = zip.readUInt32LE(end + 16)
  while (at < end && zip.readUInt32LE(at) === entrySignature) {
    const isDeflated = zip.readUInt16LE(at + 10) === 8
    const [packedSize, size, header] = [20, 24, 42].map((field) => zip.readUInt32LE(at + field))
    const [nameLength, extraLength, commentLength] = [28, 30, 32].map((field) => zip.readUInt16LE(at + field))
    const read = () => {
      const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28)
      const data = zip.subarray(start, start + packedSize)
      return (isDeflated ? inflateRawSync(data) : data).toString()
    }
    yield {name: zip.toString('utf8', at + 46, at + 46 + nameLength), size, read}
    at += 46 + nameLength + extraLength + commentLength
  }
}
