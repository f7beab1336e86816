// Every platform's icon from the one SVG. electron-builder could convert it, but only with a tool that it downloads.
import { createCanvas, loadImage } from '@napi-rs/canvas'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const SVG = new URL('../../resources/icons/scarp.svg', import.meta.url)
const WINDOWS_SIZES = [16, 20, 24, 32, 40, 48, 64, 256]
const LINUX_SIZES = [16, 24, 32, 48, 64, 128, 256, 512]
const MAC_SIZES = { ic11: 32, ic12: 64, ic07: 128, ic08: 256, ic13: 256, ic09: 512, ic14: 512, ic10: 1024 }
/** The share of a macOS icon that its tile takes. */
const MAC_TILE = 824 / 1024

/** Drawn at its final size, which is sharper than a large picture scaled down. */
export async function iconPng(size, share = 1) {
  const margin = Math.round((size * (1 - share)) / 2)
  const tile = size - 2 * margin
  const svg = readFileSync(SVG, 'utf8').replace(/width="\d+" height="\d+"/, `width="${tile}" height="${tile}"`)
  const canvas = createCanvas(size, size)
  canvas.getContext('2d').drawImage(await loadImage(Buffer.from(svg)), margin, margin)
  return canvas.encode('png')
}

async function ico() {
  const pngs = await Promise.all(WINDOWS_SIZES.map((size) => iconPng(size)))
  const directory = Buffer.alloc(6 + 16 * pngs.length)
  directory.writeUInt16LE(1, 2)
  directory.writeUInt16LE(pngs.length, 4)
  let offset = directory.length
  for (const [i, png] of pngs.entries()) {
    const entry = directory.subarray(6 + 16 * i)
    // Width and height (0 stands for 256), no palette, one plane, 32 bits.
    entry.set([WINDOWS_SIZES[i] % 256, WINDOWS_SIZES[i] % 256, 0, 0, 1, 0, 32, 0])
    entry.writeUInt32LE(png.length, 8)
    entry.writeUInt32LE(offset, 12)
    offset += png.length
  }
  return Buffer.concat([directory, ...pngs])
}

function icnsBlock(type, contents) {
  const header = Buffer.alloc(8, type)
  header.writeUInt32BE(8 + contents.length, 4)
  return Buffer.concat([header, contents])
}

async function icns() {
  const blocks = Object.entries(MAC_SIZES).map(async ([type, size]) => icnsBlock(type, await iconPng(size, MAC_TILE)))
  return icnsBlock('icns', Buffer.concat(await Promise.all(blocks)))
}

/** `icon.ico`, `icon.icns` and `icons/NxN.png`, the names that electron-builder looks for. */
export async function writeIcons(folder) {
  mkdirSync(join(folder, 'icons'), { recursive: true })
  writeFileSync(join(folder, 'icon.ico'), await ico())
  writeFileSync(join(folder, 'icon.icns'), await icns())
  for (const size of LINUX_SIZES) writeFileSync(join(folder, 'icons', `${size}x${size}.png`), await iconPng(size))
}
