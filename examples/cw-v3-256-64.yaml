# Makes the catalog's cw-v3:256,64. It keeps the graph of cw-tuned:256,64, which no fresh search passed, and tunes its decoder anew.
release: 3
name: CW-GLDPC v3 [256, 64]
n: 256
k: 64
baseline: nr:264,66
start: cw-tuned:256,64
structure: {keep: graph}
decoder: {iterations: 10, tuned: true, minutes: 1.5}
bler: 1e-3
search: {seed: 1, islands: 2, cooling: 10, generations: 10}
race: {finalists: 2, liftings: 1, errors: 500}
