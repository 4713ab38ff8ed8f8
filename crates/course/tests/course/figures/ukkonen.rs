//! The figures of Ukkonen's construction, from the steps of `lcsubstr explain`.

use lcsubstr::EventLog;
use lcsubstr::query::Repeat;
use lcsubstr_explain::state::{Cell, Graph, Mark, Row, Step, Table};
use lcsubstr_explain::{Explanation, Glyph};
use lcsubstr_suffix_tree::{Event, ViaSuffixTree};

use super::svg::{Panel, title};

fn steps(text: &str) -> Vec<Step> {
    Explanation::new("suffix-tree", &[Glyph::from_text(text)]).unwrap().steps().to_vec()
}

fn value<'a>(step: &'a Step, name: &str) -> Option<&'a str> {
    step.state.values.iter().find(|(key, _)| *key == name).map(|(_, value)| value.as_str())
}

/// `explain` puts a leaf where it will end. On a page, it ends at the last letter read.
fn with_short_leaves(mut graph: Graph) -> Panel {
    for edge in &graph.edges {
        graph.nodes[edge.to].depth = graph.nodes[edge.from].depth + edge.letters.len();
    }
    Panel::Graph(graph)
}

/// The tree after the extension of the suffix at `suffix` in `phase`, with all that it changed.
pub(super) fn extension(text: &str, phase: usize, suffix: usize) -> Vec<Panel> {
    let remainder = (phase + 1 - suffix).to_string();
    let is_part = |step: &Step| {
        let is_read = |table: &Table| table.rows[0].cells[phase].mark == Mark::Changed;
        step.state.tables.first().is_some_and(is_read)
            && value(step, "remainder") == Some(&remainder)
    };
    let steps = Vec::from_iter(steps(text).into_iter().filter(is_part));
    let last = steps.last().expect("the construction makes that extension");
    let mut graph = last.state.graph.clone().unwrap();
    // The first step is the move from the last extension, and its marks belong to that.
    for earlier in steps[1..].iter().filter_map(|step| step.state.graph.as_ref()) {
        for (node, _) in
            graph.nodes.iter_mut().zip(&earlier.nodes).filter(|(_, old)| old.mark == Mark::Changed)
        {
            node.mark = Mark::Changed;
        }
    }
    for edge in &mut graph.edges {
        edge.mark = Mark::Changed
            .when(graph.nodes[edge.to].is_boxed && graph.nodes[edge.to].mark == Mark::Changed);
    }
    let [node, edge, length] =
        ["active node", "active edge", "active length"].map(|name| value(last, name).unwrap());
    vec![
        title(format!(
            "phase {phase}: active point ({node}, {edge}, {length}), remainder {remainder}"
        )),
        last.state.tables[0].clone().into(),
        with_short_leaves(graph),
    ]
}

/// The whole tree with its suffix links.
pub(super) fn finished(text: &str) -> Vec<Panel> {
    vec![Panel::Graph(steps(text).pop().and_then(|step| step.state.graph).unwrap())]
}

/// A row for each turn of the inner loop, with the variables at its start and what it does.
pub(super) fn extensions(text: &str) -> Vec<Panel> {
    let mut log = EventLog::default();
    ViaSuffixTree::solve_repeat(&Vec::from_iter(text.chars().map(u32::from)), &mut log).unwrap();
    let (text, mut i, mut rows) = (format!("{text}$"), 0, Vec::<(Row, Vec<String>)>::new());
    for event in log.events() {
        let action = match *event {
            Event::Phase(position) => {
                i = position as usize;
                continue;
            }
            Event::Active { node, length, remainder } => {
                let edge = &text[i - length as usize..][..1];
                let cells = [
                    text[i + 1 - remainder as usize..=i].to_owned(),
                    format!("({}, {edge}, {length})", u32::from(node)),
                    remainder.to_string(),
                ];
                rows.push((Row::plain(format!("i = {i}"), cells), Vec::new()));
                continue;
            }
            Event::Skipped(node) => format!("skip to {}", u32::from(node)),
            Event::Present => "rule 3".to_owned(),
            Event::Split(node) => format!("split {}", u32::from(node)),
            Event::Leaf(..) => "leaf".to_owned(),
            Event::Linked(from, to) => format!("link {}→{}", u32::from(from), u32::from(to)),
            Event::Marked(..) | Event::Deepest(_) => continue,
        };
        rows.last_mut().unwrap().1.push(action);
    }
    let with_actions = |(mut row, actions): (Row, Vec<String>)| {
        let actions = actions.join(", ");
        row.cells.push(Cell::new(&actions, Mark::Changed.when(actions.contains("leaf"))));
        row
    };
    vec![
        Table::new(
            ["suffix", "active point", "remainder", "action"],
            rows.into_iter().map(with_actions),
        )
        .into(),
    ]
}
