# The catalog's cw:256,64: the protograph that cw-256-64-protograph.yaml finds, in the best of many liftings.
release: 1
name: CW-GLDPC [256, 64]
n: 256
k: 64
baseline: nr:264,66
start:
  columns: 16
  information: [0, 1, 2, 3]
  rows:
    - {check: cw, columns: [4, 1, 2, 12, 14, 15], groups: ZXYYZX}
    - {check: cw, columns: [4, 1, 8, 3, 11, 14], groups: XZYYZX}
    - {check: cw, columns: [4, 1, 5, 2, 9, 3, 14], groups: YXXZZXY}
    - {check: cw, columns: [4, 1, 2, 6, 7, 3, 14], groups: ZZXYZXX}
    - {check: cw, columns: [0, 4, 1, 2, 7, 10, 3, 14], groups: YXYZZXYZ}
    - {check: cw, columns: [0, 4, 1, 2, 7, 3, 13, 14], groups: ZXXZZXYY}
search: {seed: 1, generations: 1, islands: 1, iterations: 20, target: 1e-8}
race: {finalists: 1, liftings: 96, errors: 200, decoders: [{iterations: 50}]}
