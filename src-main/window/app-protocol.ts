import { protocol } from 'electron'
import { readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'

export const SCHEME = 'scarp'
export const APP_URL = `${SCHEME}://app/`

/** Styles may be inline because the component kit writes its own. Nothing may come from the network. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "connect-src 'self' data: blob:",
  "worker-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ')

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
}

/** Must be called before the application is ready. */
export function declareScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ])
}

type Data = Blob | Uint8Array | undefined

/** The user's files that the page may fetch, by the first part of their address. */
export type DataRoutes = Readonly<Record<'offered' | 'stored', (name: string) => Data | Promise<Data>>>

/** Never as a page or a script, whatever the file holds. */
function dataResponse(data: Data): Response {
  if (!data) return new Response(null, { status: 404 })
  const length = String(data instanceof Blob ? data.size : data.length)
  const headers = {
    'Content-Type': 'application/octet-stream',
    'Content-Length': length,
    'X-Content-Type-Options': 'nosniff',
    'Cache-Control': 'no-store',
  }
  return new Response(data as Blob, { headers })
}

/** Serves the built page from an origin of its own: under `file:` it could read the whole disk. */
export function serveRenderer(folder: string, routes: DataRoutes): void {
  protocol.handle(SCHEME, async ({ url }) => {
    // The URL parser has already resolved every `..`, and escapes are left undecoded.
    const path = join(folder, new URL(url).pathname.replace(/\/$/, '/index.html'))
    const type = TYPES[extname(path)] ?? 'application/octet-stream'
    const [, route, name] = new URL(url).pathname.split('/')
    try {
      if (route === 'offered' || route === 'stored') return dataResponse(await routes[route](decodeURIComponent(name)))
      return new Response(await readFile(path), {
        headers: { 'Content-Type': type, 'Content-Security-Policy': POLICY },
      })
    } catch {
      return new Response(null, { status: 404 })
    }
  })
}
