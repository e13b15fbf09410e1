# The catalog's cw:6000,5280: the protograph that cw-6000-5280-protograph.yaml finds, tuned for fewer iterations.
release: 1
name: CW-GLDPC [6000, 5280]
n: 6000
k: 5280
start:
  columns: 102
  punctured: [0, 1]
  rows:
    - check: cw
      columns: [0, 1, 2, 4, 88, 8, 10, 13, 15, 19, 20, 21, 24, 92, 25, 33, 93, 40, 42, 44, 45, 46, 47, 48, 49, 53, 56, 57, 60, 62, 64, 65, 66, 67, 68, 72, 75, 100, 79]
      groups: XYZZXXXZZXXZZYXYZXYZZXXYYXZZXXZZZYYZYYY
    - check: cw
      columns: [0, 1, 2, 3, 7, 10, 90, 18, 19, 91, 21, 22, 26, 27, 28, 30, 31, 32, 41, 94, 43, 49, 51, 52, 55, 57, 98, 60, 66, 70, 71, 80, 81, 82, 83, 101]
      groups: ZXXYYXZYXZXZYYXZXZYXYXYYYYZYYXXXYZYZ
    - check: cw
      columns: [0, 1, 3, 5, 6, 12, 13, 15, 16, 17, 18, 22, 23, 24, 35, 93, 39, 95, 45, 47, 50, 52, 53, 54, 58, 61, 64, 66, 68, 71, 72, 74, 76, 77, 78, 82, 101, 85]
      groups: YXZZYXYXZZZYZXXZZYZXZZZZZXXYXXZZZYYYZZ
    - check: cw
      columns: [0, 1, 5, 7, 8, 9, 11, 16, 92, 25, 26, 27, 29, 30, 32, 36, 37, 38, 40, 44, 46, 48, 97, 51, 54, 55, 56, 58, 59, 63, 65, 67, 69, 73, 74, 100, 79, 81, 84, 85, 86, 87]
      groups: XZXYYYYXYYYYYXYYXZXXYYYZXZYXYYZZYZYXXZYXYY
    - check: cw
      columns: [0, 1, 4, 88, 8, 9, 14, 17, 91, 20, 27, 28, 29, 31, 33, 34, 35, 36, 37, 38, 39, 41, 42, 43, 49, 51, 52, 53, 54, 98, 59, 62, 63, 64, 68, 69, 70, 73, 75, 77, 78, 99, 81, 101, 84, 86, 87]
      groups: XZYXYYYYXZXYYXYXYYXXXYYXYXYYYXYXXYYYYYXXYZXYYYX
    - check: cw
      columns: [0, 1, 2, 3, 5, 6, 10, 11, 89, 13, 14, 16, 17, 18, 91, 20, 23, 25, 26, 29, 30, 32, 33, 34, 35, 38, 39, 94, 43, 95, 47, 48, 50, 55, 56, 60, 61, 67, 69, 74, 76, 78, 79, 80, 84, 86, 87]
      groups: XXYYZYZZXZYYZZYZYZYZYYYZYYZYZZZYZZZYZYZZZYZYYYY
    - check: cw
      columns: [0, 1, 4, 6, 7, 9, 11, 12, 14, 15, 19, 21, 22, 23, 24, 28, 31, 34, 36, 37, 40, 41, 42, 45, 46, 96, 50, 97, 57, 58, 59, 61, 62, 63, 65, 70, 71, 72, 75, 76, 77, 80, 82, 83, 85]
      groups: ZZXYXXXXXYYYYYYXXXXYXXYXYZYXYYYXYXYXXYXXYYXYX
search: {seed: 1, generations: 1180, islands: 1, iterations: 10, target: 1e-8}
race: {finalists: 1, liftings: 12, errors: 150, decoders: [{iterations: 10}]}
decoder: {iterations: 10}
bler: 3e-4
errors: 20
