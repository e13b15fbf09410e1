# The first step to cw:256,64. At this length cycles matter as much as the threshold, so the race is wide.
release: 1
name: CW-GLDPC [256, 64]
n: 256
k: 64
base: {rows: 6, columns: 16, punctured: 0}
baseline: nr:264,66
search: {seed: 1, generations: 1176, islands: 24, iterations: [16, 20, 28], target: [1e-8, 1e-7]}
race:
  finalists: 24
  liftings: 3
  errors: 60
  decoders: [{iterations: 10}, {iterations: 50}]
