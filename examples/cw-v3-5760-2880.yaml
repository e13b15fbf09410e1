# The graph of the catalog's cw-v3:5760,2880. It is designed for sum-product, which a tuned min-sum decoder comes close to:
#   gldpc optimize examples/cw-v3-5760-2880.yaml --no-verify --out graph
#   gldpc tune graph/code.json --rule min-sum --iterations 10 --minutes 2 --out tuned.json
#   gldpc lift tuned.json --floor-at -0.6 --sweeps 2 --out cw-v3.json
release: 3
name: CW-GLDPC v3 [5760, 2880]
n: 5760
k: 2880
base: {rows: 13, punctured: 2, lifting: 120}
otherBases: []
decoder: {rule: sum-product, iterations: 10}
baseline: nr:5400,2880
maxCost: 22176
bler: 1e-3
search: {seed: 1, islands: 1, cooling: 45, generations: 50, iterations: 12, target: 2e-5}
