# The catalog's cw:5760,2880.
release: 1
name: CW-GLDPC [5760, 2880]
n: 5760
k: 2880
base: {rows: 13, columns: 50, punctured: 2}
otherBases: [{rows: 11, columns: 42, punctured: 2}]
search: {seed: 1, generations: 8700, islands: 4, iterations: [16, 22], target: 1e-9}
race: {finalists: 1, liftings: 4, errors: 40}
errors: 20
