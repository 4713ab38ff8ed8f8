//! One page that needs no other file and no network. It reads whole without its script, `page.js`.

use maud::{DOCTYPE, Markup, PreEscaped, html};

use super::{Block, Document, Figure, Gallery, Table};
use crate::SIGNATURE;
use crate::chart::DARK_STYLE;
use crate::units::printable;

pub(crate) fn render(document: &Document) -> String {
    let page = html! {
        (DOCTYPE)
        (PreEscaped(SIGNATURE))
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                title { (document.title) }
                style { (PreEscaped(include_str!("style.css"))) (PreEscaped(DARK_STYLE)) }
            }
            body {
                h1 { (document.title) }
                (blocks(&document.preface))
                nav {
                    @for section in &document.sections {
                        a href={ "#" (section.anchor()) } { (section.title) } " "
                    }
                }
                @for section in &document.sections {
                    h2 id=(section.anchor()) { (section.title) }
                    (blocks(&section.blocks))
                }
                script type="module" { (PreEscaped(include_str!("page.js"))) }
            }
        }
    };
    page.into_string() + "\n"
}

fn blocks(blocks: &[Block]) -> Markup {
    html! {
        @for block in blocks {
            "\n"
            @match block {
                Block::Paragraph(text) => p { (printable(text)) },
                Block::Table(contents) => div.scrolls tabindex="0" { (table(contents)) },
                Block::Gallery(contents) => (gallery(contents)),
                Block::Links(files) => ul { @for (title, file) in files { li { a href=(file) { (title) } } } },
            }
        }
    }
}

fn gallery(Gallery { pickers, figures }: &Gallery) -> Markup {
    html! {
        div.gallery data-pickers=(pickers.join("|")) {
            (figure(&figures[0]))
            @if figures.len() > 1 {
                details {
                    summary { "More charts" }
                    @for other in &figures[1..] {
                        details { summary { (printable(&other.label())) } (figure(other)) }
                    }
                }
            }
        }
    }
}

fn figure(Figure { chart, choices, caption, .. }: &Figure) -> Markup {
    let choice = |index: usize| choices.get(index).map(|choice| printable(choice));
    html! {
        figure data-choice-0=[choice(0)] data-choice-1=[choice(1)] {
            div.wide role="img" aria-label=(chart.title) { (PreEscaped(&chart.wide)) }
            div.narrow role="img" aria-label=(chart.title) { (PreEscaped(&chart.narrow)) }
            figcaption { @for text in caption { p { (printable(text)) } } }
        }
    }
}

fn table(Table { columns, rows }: &Table) -> Markup {
    html! {
        table {
            thead { tr { @for column in columns { th.number[column.is_numeric] { (printable(&column.title)) } } } }
            tbody {
                @for row in rows {
                    tr {
                        @for (cell, column) in row.iter().zip(columns) {
                            @let is_short = cell.text.chars().count() < 24;
                            td.number[column.is_numeric].strong[cell.is_strong].short[is_short] {
                                (printable(&cell.text))
                            }
                        }
                    }
                }
            }
        }
    }
}
