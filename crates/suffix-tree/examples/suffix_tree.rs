//! A generalized suffix tree, built in linear time by Ukkonen's construction.
//! It reads two lines, and prints the length of their longest common substring and then its text.

use std::collections::BTreeMap;

const ROOT: usize = 0;

#[derive(Default)]
struct Node {
    /// The edge from the parent is labelled `text[start..end]`.
    start: usize,
    end: usize,
    /// Maps the first letter of each edge below this node to the node that the edge leads to.
    children: BTreeMap<usize, usize>,
    /// The suffix link: the node that spells the same as this one without the first letter.
    link: usize,
}

/// Hangs a new node below `parent`, on an edge labelled `text[start..end]`.
fn add_child(tree: &mut Vec<Node>, text: &[usize], parent: usize, start: usize, end: usize) {
    let child = tree.len();
    tree.push(Node { start, end, ..Node::default() });
    tree[parent].children.insert(text[start], child);
}

/// Puts a new node `k` letters down the edge from `parent` to `child`, and returns it.
fn split(tree: &mut Vec<Node>, text: &[usize], parent: usize, child: usize, k: usize) -> usize {
    let (middle, start) = (tree.len(), tree[child].start);
    add_child(tree, text, parent, start, start + k);
    tree[child].start = start + k;
    tree[middle].children.insert(text[start + k], child);
    middle
}

/// Ukkonen's construction. The last letter of `text` must occur nowhere else.
fn build_tree(text: &[usize]) -> Vec<Node> {
    // Start with the bare root, and with no suffix waiting for a leaf.
    let mut tree = vec![Node::default()];
    let (mut active_node, mut active_edge, mut active_length, mut remainder) = (ROOT, 0, 0, 0);
    for i in 0..text.len() {
        remainder += 1;
        let mut needs_link: Option<usize> = None;

        while remainder > 0 {
            // Find the edge that the active point is on, or would enter next.
            if active_length == 0 {
                active_edge = i;
            }
            let child = tree[active_node].children.get(&text[active_edge]).copied();

            if let Some(child) = child {
                // Skip/count: if the active point is at or past the edge's end, step down.
                let edge_length = tree[child].end - tree[child].start;
                if active_length >= edge_length {
                    active_node = child;
                    active_edge += edge_length;
                    active_length -= edge_length;
                    continue;
                }

                // Rule 3: the new letter is there already, which ends the phase.
                if text[tree[child].start + active_length] == text[i] {
                    if let Some(node) = needs_link {
                        tree[node].link = active_node;
                    }
                    active_length += 1;
                    break;
                }
            }

            // Rule 2: add a leaf, after splitting the edge if the active point is inside one.
            let parent = match child {
                Some(child) => split(&mut tree, text, active_node, child, active_length),
                None => active_node,
            };
            add_child(&mut tree, text, parent, i, text.len());
            if let Some(node) = needs_link {
                tree[node].link = parent;
            }
            needs_link = if child.is_some() { Some(parent) } else { None };

            // Move the active point to the next shorter suffix.
            remainder -= 1;
            if active_node != ROOT {
                active_node = tree[active_node].link;
            } else if active_length > 0 {
                active_edge += 1;
                active_length -= 1;
            }
        }
    }
    tree
}

/// Moves every letter up by 2, which leaves 0 and 1 free to be the separators.
fn join(x: &[char], y: &[char]) -> Vec<usize> {
    let code = |&letter: &char| letter as usize + 2;
    x.iter().map(code).chain([0]).chain(y.iter().map(code)).chain([1]).collect()
}

/// Lists the nodes in depth-first order, and gives the string depth of each.
fn depth_first(tree: &[Node]) -> (Vec<usize>, Vec<usize>) {
    let (mut order, mut depth, mut stack) = (Vec::new(), vec![0; tree.len()], vec![ROOT]);
    while let Some(node) = stack.pop() {
        order.push(node);
        for &child in tree[node].children.values() {
            depth[child] = depth[node] + tree[child].end - tree[child].start;
            stack.push(child);
        }
    }
    (order, depth)
}

/// Returns the answer's start in `x`, and its length.
pub fn longest_common_substring(x: &[char], y: &[char]) -> (usize, usize) {
    let (in_x, in_y) = (0b01, 0b10);
    let tree = build_tree(&join(x, y));
    let (order, depth) = depth_first(&tree);
    let (mut mark, mut best_start, mut best_length) = (vec![0; tree.len()], 0, 0);
    // In reverse, every node comes after its children.
    for &node in order.iter().rev() {
        let (start, length) = (tree[node].end - depth[node], depth[node]);
        if tree[node].children.is_empty() {
            mark[node] = if start <= x.len() { in_x } else { in_y };
        }
        for &child in tree[node].children.values() {
            mark[node] |= mark[child];
        }
        let is_better = length > best_length || (length == best_length && start < best_start);
        if mark[node] == in_x | in_y && is_better {
            (best_start, best_length) = (start, length);
        }
    }
    (best_start, best_length)
}

fn read_line() -> std::io::Result<Vec<char>> {
    let line = std::io::stdin().lines().next().transpose()?;
    Ok(line.unwrap_or_default().chars().collect())
}

fn main() -> std::io::Result<()> {
    let (x, y) = (read_line()?, read_line()?);
    let (start, length) = longest_common_substring(&x, &y);
    println!("{length}");
    if length > 0 {
        println!("{}", String::from_iter(&x[start..start + length]));
    }
    Ok(())
}
