# Makes the catalog's cw-tuned:5760,2880, in about twenty minutes on two cores.
release: 2
name: CW-GLDPC tuned [5760, 2880]
n: 5760
k: 2880
base: {rows: 22, punctured: 4, lifting: 72}
otherBases: [{rows: 26, punctured: 4, lifting: 60}]
decoder: {iterations: 10, tuned: true, minutes: 1}
bler: 1e-3
errors: 50
search: {seed: 1, generations: 3175, islands: 2}
race: {finalists: 3, liftings: 4, errors: 120}
