# The first step to cw:6000,5280.
release: 1
name: CW-GLDPC [6000, 5280]
n: 6000
k: 5280
base: {rows: 7, columns: 102, punctured: 2}
otherBases: [{rows: 6, columns: 86, punctured: 2}]
search: {seed: 1, generations: 3540, islands: 4, iterations: [12, 16], target: 1e-10}
race: {finalists: 2, liftings: 3, errors: 40}
errors: 20
