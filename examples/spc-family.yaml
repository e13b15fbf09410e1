# The catalog's spc-family.
release: 2
name: spc-family
check: spc
n: [5940, 6000, 6960, 7920, 10560, 15840]
k: 5280
kRange: [3840, 8448]
lead: [0.03, 0.06, 0.13, 0.25, 0.33, 0.42]
base: {lifting: 120, punctured: 4}
search: {islands: 1, generations: 200, cooling: 200, focus: 1.5, iterations: [10, 50], target: [7e-6, 6e-8]}
race: {finalists: 1, liftings: 1}
