//! The figures of the suffix automaton.

use lcsubstr_explain::state::{Cell, Edge, Graph, Mark, Node, Row, Shape, Table};

use super::letters;
use super::svg::{Panel, title};
use lcsubstr_listings::suffix_automaton::{State, advance, build_automaton};

/// The strings of each state, from the longest down, found by reading every substring.
fn strings<'a>(text: &'a str, states: &[State]) -> Vec<Vec<&'a str>> {
    let mut strings = vec![Vec::new(); states.len()];
    for length in (0..=text.len()).rev() {
        for string in (0..=text.len() - length).map(|start| &text[start..start + length]) {
            let state = string.chars().fold(0, |state, letter| states[state].next[&letter]);
            if !strings[state].contains(&string) {
                strings[state].push(string);
            }
        }
    }
    strings
}

/// The states and transitions, with whatever differs from `before` marked. Links would only cross them.
fn graph(text: &str, states: &[State], before: &[State]) -> Graph {
    let strings = strings(text, states);
    let (mut nodes, mut edges) = (Vec::new(), Vec::new());
    for (index, state) in states.iter().enumerate() {
        let old = before.get(index);
        nodes.push(Node {
            name: index.to_string(),
            depth: state.length,
            is_boxed: !text.starts_with(strings[index][0]),
            mark: Mark::Changed.when(old.is_none()),
            ..Node::default()
        });
        for (letter, &to) in &state.next {
            let mark = Mark::Changed.when(old.is_none_or(|old| old.next.get(letter) != Some(&to)));
            edges.push(Edge { from: index, to, letters: vec![Cell::plain(letter)], mark });
        }
    }
    Graph { shape: Shape::Automaton, nodes, edges }
}

/// A row for each state. If the text has grown since `before`, its suffixes and the new links are marked.
fn table(text: &str, states: &[State], before: &[State]) -> Panel {
    let row = |(index, (state, strings)): (usize, (&State, Vec<&str>))| {
        let ends = (0..=text.len()).filter(|&end| text[..end].ends_with(strings[0]));
        let cells = [
            if index == 0 { "(empty)".to_owned() } else { strings.join(" ") },
            Vec::from_iter(ends.map(|end| end.to_string())).join(" "),
            state.length.to_string(),
            state.link.map_or("–".to_owned(), |link| link.to_string()),
        ];
        let is_suffix = before.len() < states.len() && text.ends_with(strings[0]);
        let is_new_link = before.get(index).is_none_or(|old| old.link != state.link);
        let is_cloned = index < before.len() && is_new_link;
        let marks = [
            Mark::Used.when(is_suffix).or(Mark::Changed.when(is_cloned)),
            Mark::Plain,
            Mark::Plain,
            Mark::Changed.when(is_new_link),
        ];
        Row::of(index, cells, |column| marks[column])
    };
    let rows = states.iter().zip(strings(text, states)).enumerate().map(row);
    Table::new(["strings", "endpos", "length", "link"], rows).into()
}

/// The transitions alone.
pub(super) fn whole(text: &str) -> Vec<Panel> {
    let states = build_automaton(&letters(text));
    vec![Panel::Graph(graph(text, &states, &states))]
}

/// What the last letter of `text` changed.
pub(super) fn last_step(text: &str) -> Vec<Panel> {
    let [before, states] =
        [&text[..text.len() - 1], text].map(|text| build_automaton(&letters(text)));
    vec![
        title(format!("after {text}")),
        Panel::Graph(graph(text, &states, &before)),
        table(text, &states, &before),
    ]
}

pub(super) fn states(text: &str) -> Vec<Panel> {
    let states = build_automaton(&letters(text));
    let ends = Table::new(1..=text.len(), [Row::plain("text", text.chars())]);
    vec![title("the end position of each letter"), ends.into(), table(text, &states, &states)]
}

/// The suffix links as a tree. An edge has the letters that its lower state adds at the front.
pub(super) fn link_tree(text: &str) -> Vec<Panel> {
    let states = build_automaton(&letters(text));
    let (strings, mut graph) = (strings(text, &states), graph(text, &states, &states));
    (graph.shape, graph.edges) = (Shape::Tree, Vec::new());
    for (to, node) in graph.nodes.iter_mut().enumerate() {
        node.remark = strings[to][0].to_owned();
        if let Some(from) = states[to].link {
            let added = strings[to][0].chars().rev().skip(states[from].length);
            graph.edges.push(Edge {
                from,
                to,
                letters: added.map(Cell::plain).collect(),
                mark: Mark::Plain,
            });
        }
    }
    vec![Panel::Graph(graph)]
}

/// The state and the match after each letter of `streamed`.
pub(super) fn stream(text: &str, streamed: &str) -> Vec<Panel> {
    let states = build_automaton(&letters(text));
    let (mut state, mut matched, mut best, mut rows) = (0, 0, 0, Vec::new());
    for (i, letter) in streamed.char_indices() {
        let shorter = |&state: &usize| {
            states[state].link.filter(|_| !states[state].next.contains_key(&letter))
        };
        let visited = std::iter::successors(Some(state), shorter).map(|state| state.to_string());
        let links = Vec::from_iter(visited).join("→");
        (state, matched) = advance(&states, state, matched, letter);
        let found = if matched == 0 { "(empty)" } else { &streamed[i + 1 - matched..=i] };
        let links = if links.contains('→') { links } else { "–".to_owned() };
        let cells =
            [letter.to_string(), links, state.to_string(), matched.to_string(), found.to_owned()];
        rows.push(Row::of(format!("i = {i}"), cells, |at| {
            Mark::Changed.when(at >= 3 && matched > best)
        }));
        best = best.max(matched);
    }
    vec![Table::new(["letter", "links", "state", "matched", "match"], rows).into()]
}
