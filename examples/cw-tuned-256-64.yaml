# Makes the catalog's cw-tuned:256,64, in about two minutes on two cores.
release: 2
name: CW-GLDPC tuned [256, 64]
n: 256
k: 64
baseline: nr:264,66
decoder: {iterations: 10, tuned: true, minutes: 0.4}
bler: 1e-3
search: {seed: 1, generations: 375}
race: {finalists: 12, liftings: 4, errors: 100}
