# The graph of the catalog's cw-v3:6000,5280. It is designed for sum-product, which a tuned min-sum decoder comes close to:
#   gldpc optimize examples/cw-v3-6000-5280.yaml --no-verify --out graph
#   gldpc tune graph/code.json --rule min-sum --iterations 10 --minutes 2 --out tuned.json
#   gldpc lift tuned.json --floor-at 4.3 --sweeps 2 --out cw-v3.json
release: 3
name: CW-GLDPC v3 [6000, 5280]
n: 6000
k: 5280
base: {rows: 7, punctured: 2, lifting: 60}
otherBases: []
decoder: {rule: sum-product, iterations: 10}
bler: 1e-3
search: {seed: 1, islands: 1, cooling: 20, generations: 24, iterations: 12, target: 2e-5}
