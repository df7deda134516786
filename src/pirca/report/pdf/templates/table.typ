// Tables. Typst lets cells overlap when there is no room, so the widths are measured and chosen here.

#import "inline.typ": *

#let padding = 0.38 // of the type size, on each side of a cell
#let indent = 0.7 // more, where words follow numbers
#let snug-size = 7.2pt // type shrinks to this before short cells wrap,
#let least-size = 6.4pt // and to this before the page turns
#let unbroken-lines = 28 // a table that may be taller runs over pages

#let follows-number(columns, x) = x > 0 and columns.at(x - 1).numeric and not columns.at(x).numeric

// Each column's widths, in type sizes: for its longest word, its short cells, all its cells, and its heading too.
#let demands(columns) = columns.enumerate().map(((x, column)) => {
  let widest(cells, weight: "regular") = {
    measure(text(size: 10pt, weight: weight, cells.map(inline).join(linebreak()))).width / 10pt
  }
  let least = calc.max(widest(column.heading_words, weight: "bold"), widest((column.unit, ..column.words)))
  let snug = calc.max(least, widest(column.short))
  let cells = calc.max(snug, widest(column.longest))
  let full = calc.max(cells, widest((column.heading,), weight: "bold"))
  let around = 2 * padding + 0.05 + if follows-number(columns, x) { indent } else { 0 }
  (least: least + around, snug: snug + around, cells: cells + around, full: full + around)
})

#let total(needs, key) = needs.map(need => need.at(key)).sum()

#let size-for(needs, width, largest) = calc.min(
  largest, calc.max(snug-size, width / total(needs, "snug")), width / total(needs, "least"),
)

#let widths(needs, room) = {
  for (low, high) in (("least", "snug"), ("snug", "cells"), ("cells", "full")) {
    let gap = total(needs, high) - total(needs, low)
    if total(needs, high) > room and gap > 0 {
      let share = (room - total(needs, low)) / gap
      return needs.map(need => need.at(low) + share * (need.at(high) - need.at(low)))
    }
  }
  needs.map(need => need.full + (room - total(needs, "full")) / needs.len())
}

#let laid-out(item, needs, width, largest) = {
  let size = size-for(needs, width, largest)
  let shares = widths(needs, width / size)
  let lines = calc.max(..needs.zip(shares).map(((need, share)) => calc.ceil(need.cells / share - 0.001)))
  let long = item.rows.len() * (lines + 0.6) > unbroken-lines
  let title = text(size: largest + 0.5pt, {
    caption(words.table, item)
    if long {
      let shown = counter("table " + item.number)
      shown.step()
      context if shown.get().first() > 1 { text(fill: muted)[ (#words.continued)] }
    }
  })
  let headings = item.columns.map(column => {
    text(weight: "bold", inline(column.heading))
    if column.unit != "" { linebreak() + text(fill: muted, column.unit) }
  })
  let body = {
    set text(size: size)
    set par(justify: false, leading: 0.45em)
    set table.cell(breakable: false)
    table(
      columns: shares.map(share => share * size),
      align: item.columns.map(column => if column.numeric { right } else { left }),
      inset: range(needs.len()).map(x => (
        left: (padding + if follows-number(item.columns, x) { indent } else { 0 }) * size,
        right: padding * size,
        y: if width < text-width { 0.34 } else { 0.42 } * size,
      )),
      fill: (_, y) => if y == 1 { wash } else if y - 2 in item.failing { tints.fail },
      stroke: (_, y) => if y > 1 { (bottom: hairline) },
      table.header(
        table.cell(colspan: needs.len(), align: left, inset: (x: 0pt, top: 0pt, bottom: 0.6em), title),
        table.hline(stroke: 0.7pt + accent),
        ..headings,
        table.hline(stroke: 0.4pt + muted),
      ),
      ..item.rows.flatten().map(inline),
      table.hline(stroke: 0.7pt + accent),
    )
  }
  block(above: 1.3em, below: 1.4em, breakable: long, {
    body
    note(item)
  })
}

#let data-table(item, width, lead) = context {
  let needs = demands(item.columns)
  if width < text-width {
    lead + laid-out(item, needs, width, 7.8pt)
  } else if size-for(needs, width, 8.8pt) < least-size {
    page(flipped: true, lead + laid-out(item, needs, landscape-width, 8.8pt))
  } else {
    lead + laid-out(item, needs, width, 8.8pt)
  }
}
