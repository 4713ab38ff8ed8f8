//! One page that needs no other file, no script and no network.

use maud::{DOCTYPE, Markup, PreEscaped, html};

use super::{Block, Document, Table};
use crate::SIGNATURE;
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
                style { (PreEscaped(include_str!("style.css"))) }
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
                Block::Figures(figures) => div.figures {
                    @for figure in figures {
                        figure role="img" aria-label=(figure.chart.title) { (PreEscaped(&figure.chart.svg)) }
                    }
                },
                Block::Links(files) => ul { @for (title, file) in files { li { a href=(file) { (title) } } } },
            }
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
