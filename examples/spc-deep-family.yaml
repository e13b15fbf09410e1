# One family of plain checks for rates 8/9 to 1/3 whose floor lies below 5G's. Its long anchors are judged at a deep target,
# and its lifting is screened for light words and harmful sets. It makes the catalog's spc-deep-family.
release: 2
name: spc-deep-family
check: spc
n: [5940, 6000, 6960, 7920, 10560, 15840]
k: 5280
kRange: [3840, 8448]
start: nr
lead: [0.02, 0.06, 0.15, 0.25, 0.33, 0.40]
degrees: {minColumn: 3}
floor: 1e-9
search: {islands: 1, generations: 240, cooling: 240, focus: 1.5, iterations: [10, 10, 50], target: [7e-6, 1e-10, 2e-7]}
race: {finalists: 1, liftings: 1, floorSweeps: 1}
