// Every text arrives as a JSON string and is never evaluated, so it cannot act as markup.
#let data = json(bytes(sys.inputs.data))
#let (words, details) = (data.words, data.details)
#let (navy, pale, grey) = ("navy", "pale", "grey").map(name => rgb(data.colours.at(name)))
#let tones(verdict) = data.colours.at(verdict).map(rgb)
#let rich(runs) = for (kind, part) in runs {
  if kind == "sub" { sub(part) } else if kind == "super" { super(part) } else { part }
}
#let or-dots(given) = if given == "" { box(width: 60mm, repeat(text(fill: grey)[.])) } else { strong(given) }

#set document(title: words.title, date: none)
#set text(font: "Libertinus Serif", size: 10.5pt, lang: data.language, ligatures: false)
#set sub(typographic: false, size: 0.72em, baseline: 0.2em)
#set page(paper: "a4", margin: (x: 20mm, top: 20mm, bottom: 20mm), footer: text(8pt, fill: grey, words.footer))

#let count((verdict, number, word)) = {
  let (ink, paper) = if number == 0 { (grey, luma(245)) } else { tones(verdict) }
  block(width: 100%, fill: paper, inset: 7pt, text(fill: ink)[#text(15pt, strong(str(number))) #h(3pt) #word])
}
#let row(each) = (
  [#strong(each.name) \ #text(8pt, fill: grey, each.file)],
  table.cell(fill: tones(each.verdict).last(), text(fill: tones(each.verdict).first(), strong(each.word))),
  rich(each.reasons),
)
#let letter(shown) = [
  #text(16pt, fill: navy, strong(words.title))
  #v(-8pt)
  #line(length: 100%, stroke: 1pt + navy)
  #grid(
    columns: (22mm, 1fr), row-gutter: 8pt,
    words.to, or-dots(details.designed_by), words.project, or-dots(details.project), words.date, or-dots(details.date),
  )
  #v(2mm)
  #data.opening

  #grid(columns: (1fr,) * 4, column-gutter: 5pt, ..data.counts.map(count))
  #text(9pt, table(
    columns: (42mm, 26mm, 1fr), stroke: (_, _) => (bottom: 0.4pt + luma(190)), inset: 4.5pt,
    ..(words.bearing, words.verdict, words.reason).map(title => table.cell(fill: pale, strong(title))),
    ..data.rows.slice(0, shown).map(row).flatten(),
  ))
  #emph(data.left_off.at(shown))

  #data.closing
  #v(3mm)
  #align(right, block(width: 65mm, align(left)[#words.checked_by #v(14mm) #or-dots(details.checked_by)]))
]

// As many of the worst bearings as leave it one page.
#layout(space => {
  let fits(shown) = measure(letter(shown), width: space.width).height <= space.height
  letter(range(data.rows.len(), 0, step: -1).find(fits))
})
