// The edits of a base graph. Each returns a new code.

const edgesOf = (row) => row.columns.map((column, edge) => ({ column, group: row.groups?.[edge] }));

function toRow(check, edges) {
  const row = { check, columns: edges.map((edge) => edge.column) };
  return check === "cw" ? { ...row, groups: edges.map((edge, i) => edge.group ?? "XYZ"[i % 3]).join("") } : row;
}

/** The protograph with some parts changed. Shifts, information columns and a decoder no longer hold. */
const changed = ({ name, columns, punctured, rows }, parts) => ({
  format: 1,
  ...(name && { name: name.endsWith(", edited") ? name : `${name.slice(0, 180)}, edited` }),
  columns,
  punctured,
  rows: rows.map((row) => toRow(row.check, edgesOf(row))),
  ...parts,
});

const withRows = (code, change) => changed(code, { rows: change(changed(code).rows) });

export const edgesIn = (code) => code.rows.reduce((sum, row) => sum + row.columns.length, 0);

/** For one unit of the lifting size. */
export const costOf = (code) => edgesIn(code) + 3 * code.rows.filter((row) => row.check === "cw").length;

function stepped(row, column, remove) {
  const here = edgesOf(row).filter((edge) => edge.column === column);
  const group = { undefined: "X", X: "Y", Y: "Z" }[here[0]?.group];
  const next = row.check === "cw" ? (group ? [{ column, group }] : []) : here.length < 3 ? [...here, { column }] : [];
  const edges = [...edgesOf(row).filter((edge) => edge.column !== column), ...(remove ? [] : next)];
  return toRow(
    row.check,
    edges.sort((a, b) => a.column - b.column),
  );
}

/** A row or column of -1 is the heading. */
export function clicked(code, row, column, remove) {
  if (row < 0) {
    const others = code.punctured.filter((other) => other !== column);
    return changed(code, { punctured: others.length < code.punctured.length ? others : [...others, column] });
  }
  return withRows(code, (rows) =>
    rows.with(
      row,
      column < 0
        ? toRow(rows[row].check === "cw" ? "spc" : "cw", edgesOf(rows[row]))
        : stepped(rows[row], column, remove),
    ),
  );
}

/** A new row starts with three edges, from this column on, since a check on nothing is none. */
export function withRowAfter(code, row, column) {
  const columns = new Set([0, 1, 2].map((step) => (column + step) % code.columns));
  const edges = [...columns].sort((a, b) => a - b).map((one) => ({ column: one }));
  return withRows(code, (rows) => rows.toSpliced(row + 1, 0, toRow(rows[row].check, edges)));
}

export const withoutRow = (code, row) => withRows(code, (rows) => rows.toSpliced(row, 1));

/** Another order is the same code, so the lifting stays. A decoder names rows, and goes. */
export function withRowMoved(code, row, step) {
  const { decoder: _, ...graph } = code;
  return { ...graph, rows: code.rows.with(row, code.rows[row + step]).with(row + step, code.rows[row]) };
}

function renumbered(code, columns, number) {
  const kept = (edges) => edges.filter((edge) => number(edge.column) >= 0);
  return changed(code, {
    columns,
    punctured: code.punctured.map(number).filter((column) => column >= 0),
    rows: code.rows.map((row) =>
      toRow(
        row.check,
        kept(edgesOf(row)).map((edge) => ({ ...edge, column: number(edge.column) })),
      ),
    ),
  });
}

/** A new column starts with an edge to this row. */
export function withColumnAfter(code, row, column) {
  const wider = renumbered(code, code.columns + 1, (old) => (old > column ? old + 1 : old));
  return clicked(wider, row, column + 1, false);
}

export const withoutColumn = (code, column) =>
  renumbered(code, code.columns - 1, (old) => (old === column ? -1 : old > column ? old - 1 : old));
