# The catalog's cw-family.
release: 2
name: cw-family
n: [5940, 6000, 6960, 7920, 10560, 15840]
k: 5280
kRange: [3840, 8448]
lead: [0.10, 0.14, 0.20, 0.32, 0.39, 0.47]
base: {lifting: 60, punctured: 5}
search: {islands: 1, generations: 320, cooling: 320, focus: 1, iterations: [10, 50], target: [7e-6, 2e-7]}
race: {finalists: 1, liftings: 1}
