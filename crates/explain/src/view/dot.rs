use crate::state::{Graph, Mark};

pub(crate) fn render(graph: &Graph) -> String {
    let mut lines = vec!["rankdir=LR".to_owned(), "node [shape=circle]".to_owned()];
    for (index, node) in graph.nodes.iter().enumerate() {
        let shape = if node.is_boxed { ", shape=box" } else { "" };
        let fill =
            if node.mark == Mark::Plain { "" } else { ", style=filled, fillcolor=\"#ffe08a\"" };
        let label = quote(format!("{} {}", node.name, node.remark).trim_end());
        lines.push(format!("n{index} [label={label}{shape}{fill}]"));
        lines.extend(node.link.map(|link| {
            format!("n{index} -> n{} [style=dashed, color=gray, constraint=false]", link.to)
        }));
    }
    lines.extend(
        graph
            .edges
            .iter()
            .map(|edge| format!("n{} -> n{} [label={}]", edge.from, edge.to, quote(&edge.label()))),
    );
    format!("digraph {{\n  {};\n}}\n", lines.join(";\n  "))
}

/// Graphviz reads backslashes and entities inside a string too.
fn quote(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', r"\\").replace('"', "\\\"").replace('&', "&amp;"))
}
