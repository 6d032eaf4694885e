// Times the decoding of 1 MB beside `JSON.parse`, and prints the figures as JSON.
// Arguments: the generated folder, and the name of the JSON module in its runtime.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { median } from '../sample.js'
import { printOrders } from '../spec/orders.js'

const WARM_UPS = 10
const SAMPLES = 40

process.env.NODE_ENV = 'production'

const [output, jsonModule] = process.argv.slice(2)
const load = (path) => import(pathToFileURL(join(output, 'runtime', path)))
const { parseJson } = await load(`utils/${jsonModule}.js`)
const { decodeValue, findResponseCodec } = await load('convert/index.js')
const codec = findResponseCodec((await load('codecs.js')).ListOrdersDataCodec(), 200)

// The text goes through bytes, so that it is one flat string, as that of a response is.
const text = Buffer.from(printOrders(1_000_000)).toString()
const decode = () => decodeValue(parseJson(text), codec)
if (!(decode()[0].createdAt instanceof Date)) throw new Error('nothing was converted')

function time(run) {
  const start = performance.now()
  run()
  return performance.now() - start
}

const samples = Array.from({ length: WARM_UPS + SAMPLES }, () => ({
  ms: time(decode),
  parseMs: time(() => JSON.parse(text)),
})).slice(WARM_UPS)
const getMedian = (key) => median(samples.map((sample) => sample[key]))
console.log(JSON.stringify({ ms: getMedian('ms'), parseMs: getMedian('parseMs') }))
