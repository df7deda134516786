// The pages: cover, contents, body and annexes.

#import "inline.typ": *
#import "blocks.typ": shown

#set document(title: data.kind + " · " + data.plain_title, date: none)
// Neither hyphens nor ligatures, so that a name is found and copied as it was typed.
#set text(font: serif, size: 10pt, fill: ink, lang: data.language, hyphenate: false, ligatures: false, number-width: "tabular")
#set par(justify: true, leading: 0.58em, spacing: 0.95em, linebreaks: "simple")
#set page(paper: "a4", margin: margin)

#let number-of(title) = (title.numbering)()

#show heading: it => {
  set par(justify: false)
  set text(fill: accent)
  let body = grid(columns: 2, column-gutter: 0.7em, text(fill: muted, number-of(it)), it.body)
  if it.level == 1 {
    block(width: 100%, above: 9mm, below: 4mm, sticky: true, inset: (bottom: 2mm), stroke: (bottom: 1pt + accent), body)
  } else {
    block(above: 1.45em, below: 0.75em, sticky: true, body)
  }
}
#show heading: set text(size: 10.5pt)
#show heading.where(level: 1): set text(size: 15pt)
#show heading.where(level: 2): set text(size: 11.5pt)

#page(margin: (x: 28mm, top: 62mm, bottom: 24mm), background: place(left, rect(width: 9mm, height: 100%, fill: accent)), {
  set par(justify: false)
  text(size: 14pt, weight: "bold", fill: accent, tracking: 0.04em, upper(data.kind))
  block(above: 5mm, below: 10mm, line(length: 100%, stroke: 1.2pt + accent))
  par(leading: 0.5em, text(size: if data.plain_title.clusters().len() > 120 { 17pt } else { 27pt }, weight: "bold", inline(data.title)))
  block(above: 9mm, text(size: 13pt, fill: muted, inline(data.subtitle)))
  v(1fr)
  grid(
    columns: (auto, 1fr), column-gutter: 6mm, row-gutter: 3.5mm,
    ..data.signer.map(own => (
      text(size: 12pt, fill: muted, inline(own.label)),
      text(size: 12pt, weight: "bold", inline(own.value)),
    )).flatten(),
  )
  block(above: 18mm, width: 100%, inset: (top: 3mm), stroke: (top: hairline), aside(inline(data.imprint)))
})

// The chapter with which the page opens.
#let running-chapter() = {
  let (page, chapters) = (here().page(), query(heading.where(level: 1)))
  let begun = chapters.filter(title => {
    let start = title.location().position()
    start.page < page or (start.page == page and start.y < margin.top + 5mm)
  })
  if begun != () [#number-of(begun.last()) · #begun.last().body]
}

#set page(
  header: block(width: 100%, inset: (bottom: 1.8mm), stroke: (bottom: hairline), aside(grid(
    columns: (1fr, auto), column-gutter: 6mm, align: bottom,
    par(justify: false, inline(data.running_title)), context running-chapter(),
  ))),
  footer: aside({
    data.kind
    h(1fr)
    context words.page.replace("{page}", str(here().page())).replace("{pages}", str(counter(page).final().first()))
  }),
)

#block(width: 100%, below: 4mm, inset: (bottom: 2mm), stroke: (bottom: 1pt + accent), {
  text(size: 15pt, weight: "bold", fill: accent, words.contents)
})
#show outline.entry: it => {
  let (chapter, number) = (it.level == 1, number-of(it.element))
  set par(justify: false)
  set text(weight: "bold") if chapter
  block(above: if chapter { 0.95em } else { 0.55em }, below: 0pt, link(it.element.location(), grid(
    columns: (if chapter { 0mm } else { 7mm }, if type(number) != str { 17mm } else if chapter { 7mm } else { 10mm }, 1fr, 8mm),
    [], number,
    [#it.element.body #box(width: 1fr, text(weight: "regular", fill: muted, repeat(gap: 0.3em)[.]))],
    align(right + bottom, it.page()),
  )))
}
#outline(title: none, depth: 2)

#let first-annex = data.sections.position(section => section.annex)
#for (index, section) in data.sections.enumerate() {
  if index in (0, first-annex) or section.two_columns { pagebreak(weak: true) }
  shown(section)
}
