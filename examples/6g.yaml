# The spec of the catalog's 6g-candidate. The rules are those of 3GPP's RAN1 meetings 123 to 126, as a public digest quotes them;
# meeting 125 was missing from that digest.
release: 3
name: 6g-candidate
check: spc
k: 8448
kRange: [4224, 8448]
n: [9128, 9776, 10856, 12672]

# 44 information columns with Z of at most 192. The first two are punctured.
base: {lifting: 192, punctured: 2}
otherBases: []
structure:
  parity: dual-diagonal
  parallelEdges: 1
  # The second row of the extension meets the parity column of the first, so the extension is no identity.
  mask: ["", "", "", "", "", "", "", "..................................................1"]

modulation: 256qam
demapper: max-log
baseline: nr
baselineOrder: reversed
decoder: {iterations: [5, 7, 10, 15]}

# The lead that is asked for at each of search.iterations, and at each length. Evolution overrates the longest member, so more is asked of it.
lead:
  - [0.47, 0.66, 0.59, 0.52]
  - [0.08, 0.035, 0.025, 0.03]
  - [0.30, 0.36, 0.35, 0.31]
  - [0.18, 0.16, 0.15, 0.13]
search: {islands: 1, iterations: [5, 15, 7, 10], target: [1e-6, 5e-5, 3e-6, 2e-5], cooling: 300, generations: 300}
race: {finalists: 1, liftings: 1}
bler: 1e-2

# The rules end at a BLER of 1e-4. Leave this line out for a floor as low as 5G's, which costs up to 0.1 dB above that.
# With it, nothing guards the floor, so check the shortest member of a new result with `gldpc floor`.
floor: none
