# Makes the catalog's 6g-candidate. The rules are those of 3GPP's RAN1 meetings 123 to 126, as a public digest quotes them;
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

# Each row is the lead that is asked for at the four lengths, under one column of the search's lists. The first four stand for a
# BLER of 1e-2, the fifth for 1e-4, and the last guards against a loss under QPSK. More is asked where a lead could become a loss.
lead:
  - [0.50, 0.65, 0.55, 0.42]
  - [0.10, 0.05, 0.04, 0.04]
  - [0.33, 0.35, 0.31, 0.23]
  - [0.20, 0.15, 0.12, 0.08]
  - [0.52, 0.65, 0.55, 0.42]
  - [0.05, 0.05, 0.05, 0.05]
search:
  iterations: [5, 15, 7, 10, 5, 15]
  target: [1e-5, 1.5e-4, 3e-5, 8e-5, 1e-7, 1e-5]
  modulation: [256qam, 256qam, 256qam, 256qam, 256qam, qpsk]
  islands: 1
  cooling: 200
  generations: 200
race: {finalists: 1, liftings: 1}
bler: 1e-2

# The rules end at a BLER of 1e-4. The price of 5G's floor at 1e-9 would cost up to 0.04 dB above that.
floor: none
