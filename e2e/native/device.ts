// Runs a Metro bundle in a context that has no web API of Node's. The native modules that React
// Native's and Expo's networking call are stand-ins, which use Node's `fetch`.
import { EventEmitter } from 'node:events'
import { createContext, runInContext } from 'node:vm'

interface BlobData {
  blobId: string
  offset: number
  size: number
  type?: string
}

interface NativeBody {
  string?: string
  base64?: string
  uri?: string
  blob?: BlobData
  formData?: (NativeBody & { headers: Record<string, string> })[]
}

interface NativeRequest {
  method: string
  url: string
  headers: Record<string, string>
  data: NativeBody
}

type Emit = (event: string, payload: unknown[]) => void

class BlobStore {
  readonly #blobs = new Map<string, Buffer>()

  add(bytes: Uint8Array, blobId = `blob ${this.#blobs.size}`) {
    this.#blobs.set(blobId, Buffer.from(bytes))
    return blobId
  }

  read({ blobId, offset, size }: BlobData) {
    return (this.#blobs.get(blobId) as Buffer).subarray(offset, offset + size)
  }
}

const createBlobModules = (blobs: BlobStore) => ({
  BlobModule: {
    getConstants: () => ({ BLOB_URI_SCHEME: 'blob' }),
    addNetworkingHandler() {},
    createFromParts(parts: { data: string | BlobData }[], id: string) {
      const read = (data: string | BlobData) =>
        typeof data === 'string' ? Buffer.from(data) : blobs.read(data)
      blobs.add(Buffer.concat(parts.map(({ data }) => read(data))), id)
    },
  },
  FileReaderModule: {
    readAsText: async (blob: BlobData, encoding: string) =>
      new TextDecoder(encoding).decode(blobs.read(blob)),
    readAsDataURL: async (blob: BlobData) => `data:;base64,${blobs.read(blob).toString('base64')}`,
  },
})

/** The module behind React Native's XMLHttpRequest. `files` holds the content of each local URI. */
function createNetworking(blobs: BlobStore, files: Record<string, string>, emit: Emit) {
  const controllers: AbortController[] = []

  function readBody({ string, base64, uri, blob, formData }: NativeBody): Buffer | undefined {
    if (string !== undefined) return Buffer.from(string)
    if (base64 !== undefined) return Buffer.from(base64, 'base64')
    if (uri !== undefined) return Buffer.from(files[uri])
    if (blob) return blobs.read(blob)
    const parts = formData?.map((part) => {
      const headers = Object.entries(part.headers).map((header) => `${header.join(': ')}\r\n`)
      return `--native\r\n${headers.join('')}\r\n${readBody(part)}\r\n`
    })
    return parts && Buffer.from(`${parts.join('')}--native--\r\n`)
  }

  async function send(id: number, { method, url, headers, data }: NativeRequest) {
    const body = readBody(data)
    if (data.formData) headers['content-type'] = 'multipart/form-data; boundary=native'
    if (url.startsWith('file:') && !(url in files)) throw new Error('There is no such file.')
    const response =
      url in files
        ? new Response(files[url])
        : await fetch(url, { method, headers, body, signal: controllers[id - 1].signal })
    if (body) emit('didSendNetworkData', [id, body.length, body.length])
    const bytes = new Uint8Array(await response.arrayBuffer())
    const type = response.headers.get('content-type')
    const blob = { blobId: blobs.add(bytes), offset: 0, size: bytes.length, type }
    emit('didReceiveNetworkResponse', [
      id,
      response.status,
      Object.fromEntries(response.headers),
      url,
    ])
    emit('didReceiveNetworkData', [id, blob])
  }

  return {
    sendRequest(request: NativeRequest, onStart: (id: number) => void) {
      const id = controllers.push(new AbortController())
      onStart(id)
      send(id, request).then(
        () => emit('didCompleteNetworkResponse', [id, null, false]),
        (error) => emit('didCompleteNetworkResponse', [id, error.message, false]),
      )
    },
    abortRequest: (id: number) => controllers[id - 1].abort(),
  }
}

/** The module behind Expo's `fetch`. */
function createExpoFetch(blobs: BlobStore) {
  class NativeResponse extends EventEmitter {
    received = new Response()
    controller = new AbortController()
    get _rawHeaders() {
      return [...this.received.headers]
    }
    get status() {
      return this.received.status
    }
    get statusText() {
      return this.received.statusText
    }
    get url() {
      return this.received.url
    }
    arrayBuffer() {
      return this.received.arrayBuffer()
    }
    text() {
      return this.received.text()
    }
    async startStreaming() {
      const write = (chunk: Uint8Array) => void this.emit('didReceiveResponseData', chunk)
      this.received.body?.pipeTo(new WritableStream({ write })).then(
        () => this.emit('didComplete'),
        (error) => this.emit('didFailWithError', error.message),
      )
    }
    cancelStreaming() {
      this.controller.abort()
    }
  }
  class NativeRequest {
    constructor(readonly response: NativeResponse) {}
    async start(url: string, init: RequestInit, body: Uint8Array | null) {
      const { signal } = this.response.controller
      this.response.received = await fetch(url, { ...init, body, signal })
    }
    cancel() {
      this.response.controller.abort()
    }
  }
  const unstable_createBlobData = async (bytes: Uint8Array) => blobs.add(bytes)
  return { NativeResponse, NativeRequest, unstable_createBlobData }
}

/** Runs the bundle of `polyfills.js`, and returns the globals that it leaves. */
export function startDevice(bundle: string, isExpo: boolean, files: Record<string, string>) {
  const blobs = new BlobStore()
  const emit: Emit = (event, payload) => globals.__rctDeviceEventEmitter.emit(event, payload)
  const globals = createContext({
    isExpo,
    RN$Bridgeless: true,
    // React Native or Hermes provides these.
    ...{ console, setTimeout, clearTimeout, queueMicrotask, performance, TextEncoder, btoa },
    process: { env: {} },
    nativeModuleProxy: {
      ...createBlobModules(blobs),
      // Importing Expo's modules reads these.
      PlatformConstants: { getConstants: () => ({}) },
      SourceCode: { getConstants: () => ({}) },
      NativeReactNativeFeatureFlagsCxx: { enableNativeCSSParsing: () => false },
      DeviceInfo: { getConstants: () => ({ Dimensions: { window: {} } }) },
      Networking: createNetworking(blobs, files, emit),
    },
    expo: { modules: { ExpoFetchModule: createExpoFetch(blobs) }, EventEmitter },
  })
  // Only the entry runs. The modules that Metro puts before it would start all of React Native.
  runInContext(bundle.replace(/^(__r\(\d+\);\n)+(?=__r)/m, ''), globals)
  return globals
}
