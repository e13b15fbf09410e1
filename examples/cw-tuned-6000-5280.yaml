# Makes the catalog's cw-tuned:6000,5280, in about eight minutes on two cores.
release: 2
name: CW-GLDPC tuned [6000, 5280]
n: 6000
k: 5280
base: {rows: 8, punctured: 4, lifting: 60}
otherBases: [{rows: 7, punctured: 2, lifting: 60}]
degrees: {maxRow: 52}
decoder: {iterations: 10, tuned: true, minutes: 1}
bler: 1e-3
errors: 50
search: {seed: 1, generations: 1575, islands: 2, target: [1.5e-4, 1e-9]}
race: {finalists: 4, liftings: 4, errors: 120}
