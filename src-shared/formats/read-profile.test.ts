import { expect, test } from 'vitest'
import { readProfile } from './read-profile'
import { filesOf } from './samples/read-sample'
import { dxf, lwPolyline } from './samples/terrain-samples'

const GROUND = [
  [0, 10],
  [20, 10],
  [20, 4],
  [60, 0],
]
const read = (f, options = {}) => readProfile({ file: 'f', ...options }, filesOf({ f }))
const segment = ([x0, y0], [x1, y1]) => [0, 'LINE', 8, 'G', 10, x0, 20, y0, 11, x1, 21, y1]
const polyline3d = (vertices) => [
  0,
  'POLYLINE',
  8,
  'G',
  66,
  1,
  70,
  8,
  ...vertices.flatMap(([x, y, z]) => [0, 'VERTEX', 10, x, 20, y, 30, z]),
  0,
  'SEQEND',
]
const WIDER = [
  [-5, 3],
  [9, 4],
  [70, 3],
]
const frozen = (layer) =>
  `0\nSECTION\n2\nTABLES\n0\nTABLE\n2\nLAYER\n70\n1\n0\nLAYER\n2\n${layer}\n70\n1\n0\nENDTAB\n0\nENDSEC\n`
const onMap = GROUND.map(([x, z]) => [500 + 0.6 * x, 900 + 0.8 * x, z])

test.each(
  Object.entries({
    'a polyline drawn leftwards, in millimetres': dxf(
      4,
      lwPolyline(
        '0',
        GROUND.toReversed().map((point) => point.map((m) => 1000 * m)),
      ),
    ),
    'the layer named for the ground, inside a frame': dxf(
      6,
      lwPolyline(
        'Frame',
        [
          [-9, -9],
          [99, -9],
          [99, 30],
          [-9, 30],
        ],
        true,
      ),
      lwPolyline('\\U+73FE\\U+6CC1', GROUND),
    ),
    'the top of a closed outline': dxf(6, lwPolyline('0', [[60, -5], ...GROUND.toReversed(), [0, -5]], true)),
    'single lines in any order': dxf(
      6,
      segment(GROUND[2], GROUND[1]),
      segment(GROUND[2], GROUND[3]),
      segment(GROUND[0], GROUND[1]),
    ),
    'a mirrored polyline': dxf(6, [
      ...lwPolyline(
        '0',
        GROUND.map(([x, z]) => [-x, z]),
      ),
      230,
      -1,
    ]),
    'a 3D polyline on the map': dxf(6, polyline3d(onMap)),
    'a line on the sheet, a hair out of its plane': dxf(
      6,
      polyline3d(GROUND.map(([x, y], i) => [x, y, 1e-4 * (i % 2)])),
    ),
    'the ground, not the groundwater': dxf(6, lwPolyline('Ground', GROUND), lwPolyline('Groundwater', WIDER)),
    'the ground, not an invisible line': dxf(6, lwPolyline('G', GROUND), [...lwPolyline('G', WIDER), 60, 1]),
    'the ground, not a frozen layer':
      frozen('Ground old') + dxf(6, lwPolyline('G', GROUND), lwPolyline('Ground old', WIDER)),
    'a smoothed polyline, without its frame': dxf(
      6,
      polyline3d(GROUND.map(([x, y]) => [x, y, 0])).toSpliced(8, 0, 0, 'VERTEX', 10, 25, 20, 20, 70, 16),
    ),
    'a polyline in decimetres': dxf(
      14,
      lwPolyline(
        '0',
        GROUND.map(([x, z]) => [10 * x, 10 * z]),
      ),
    ),
    'a bare table': GROUND.join('\n'),
    'named columns among others': `Elevation (m);Note;Distance (m)\n${GROUND.map(([x, z]) => `${z};peg;${x}`).join('\n')}`,
    'surveyed points': onMap.join('\n'),
  }),
)('%s', async (_, f) => expect((await read(f)).points).toEqual(GROUND))

test('an arc follows its circle', async () => {
  const { points } = await read(
    dxf(
      6,
      lwPolyline('0', [
        [-5, 0, -1],
        [5, 0],
      ]),
    ),
  )
  expect(points).toHaveLength(37)
  for (const [x, z] of points) expect(z).toBeCloseTo(Math.sqrt(25 - x * x), 4)
})

test('an arc entity joins the lines at its ends, whichever way it turns', async () => {
  const arc = (x, from, to) => [0, 'ARC', 8, 'G', 10, x, 20, 5, 40, 5, 50, from, 51, to]
  const { points } = await read(
    dxf(6, segment([0, 10], [20, 10]), arc(20, 0, 90), arc(30, 180, 270), segment([30, 0], [60, 0])),
  )
  expect([points[0], points.at(-1), points.length]).toEqual([[0, 10], [60, 0], 39])
  for (const [x, z] of points.slice(1, -1)) expect(Math.hypot(x - (z > 5 ? 20 : 30), z - 5)).toBeCloseTo(5, 5)
})

test('a block that may hold the ground is reported, and a title block is not', async () => {
  const block = (layer) => [0, 'INSERT', 8, layer, 2, 'B', 10, 0, 20, 0]
  const codes = async (...entities) => (await read(dxf(6, ...entities))).notices.map(({ code }) => code)
  expect(await codes(lwPolyline('Datum', WIDER), block('0'))).toEqual(['profile-entities-unread'])
  expect(await codes(lwPolyline('Ground', GROUND), block('Title'))).toEqual([])
})

test('layer, unit and offset can be given', async () => {
  const f = dxf(
    1,
    lwPolyline('Ground', GROUND),
    lwPolyline('Water', [
      [0, 10],
      [100, 0],
    ]),
  )
  expect((await read(f, { layer: 'Water', unit: 'ft', offset: [1, 100] })).points).toEqual([
    [1, 103.048],
    [31.48, 100],
  ])
  await expect(read(f, { layer: 'Rock' })).rejects.toThrow('"Water", "Ground"')
})

test.each([
  [
    dxf(
      6,
      lwPolyline('0', [
        [0, 5],
        [9, 5],
        [8, 0],
        [20, 0],
      ]),
    ),
    /overhangs at x = 8 m/,
  ],
  [dxf(6, lwPolyline('0', GROUND)).slice(0, -30), /Line \d+: The DXF ends without/],
  ['AC1032\0\0\0', /DWG/],
  ['0 5\n9 5\n8 0\n20 0', /Line 3: The distance turns back/],
])('a wrong section is refused (%#)', async (f, message) => expect(read(f)).rejects.toThrow(message))
