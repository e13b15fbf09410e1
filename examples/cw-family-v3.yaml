# Makes the catalog's cw-family-v3, in about half an hour on one core.
release: 3
name: cw-family-v3
n: [5940, 6000, 6960, 7920, 10560, 15840]
k: 5280
kRange: [3840, 8448]
start: cw-family
lead: [0.06, 0.09, 0.23, 0.32, 0.40, 0.40]
bler: 1e-3
search: {islands: 1, cooling: 240, generations: 240, focus: 1, iterations: 10, target: 7e-6}
race: {finalists: 1, liftings: 1}
