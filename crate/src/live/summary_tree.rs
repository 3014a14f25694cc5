//! A B-tree of one axis's points in which every node summarises the points below it.

use crate::linear::Summary;
use crate::side::Entry;

/// Nodes are built with this many entries or children, and split when they have twice as many.
const FILL: usize = 16;

#[derive(Clone, Debug)]
pub(crate) struct SummaryTree {
    pub summary: Summary,
    last: Entry,
    body: Body,
}

#[derive(Clone, Debug)]
enum Body {
    Leaf(Vec<Entry>),
    /// Never empty, and no child is.
    Branch(Vec<SummaryTree>),
}

impl SummaryTree {
    pub fn of_sorted(entries: &[Entry]) -> Self {
        if entries.len() <= FILL {
            return Self::new(Body::Leaf(entries.to_vec()));
        }
        let per_child = FILL.pow((entries.len() - 1).ilog(FILL));
        Self::new(Body::Branch(entries.chunks(per_child).map(Self::of_sorted).collect()))
    }

    fn new(body: Body) -> Self {
        let mut tree = Self { summary: Summary::EMPTY, last: Entry::default(), body };
        tree.refresh();
        tree
    }

    fn refresh(&mut self) {
        self.summary = Summary::EMPTY;
        match &self.body {
            Body::Leaf(entries) => {
                for &entry in entries {
                    self.summary.push(entry.end(), entry.at());
                    self.last = entry;
                }
            }
            Body::Branch(children) => {
                for child in children {
                    self.summary.append(&child.summary);
                    self.last = child.last;
                }
            }
        }
    }

    pub fn insert(&mut self, entry: Entry) {
        if let Some(sibling) = self.insert_or_split(entry) {
            let old = std::mem::replace(self, Self::of_sorted(&[]));
            *self = Self::new(Body::Branch(vec![old, sibling]));
        }
    }

    fn insert_or_split(&mut self, entry: Entry) -> Option<Self> {
        let overflow = match &mut self.body {
            Body::Leaf(entries) => {
                entries.insert(entries.partition_point(|&other| other < entry), entry);
                split_if_overfull(entries).map(Body::Leaf)
            }
            Body::Branch(children) => {
                let slot = child_for(children, entry);
                if let Some(sibling) = children[slot].insert_or_split(entry) {
                    children.insert(slot + 1, sibling);
                }
                split_if_overfull(children).map(Body::Branch)
            }
        };
        self.refresh();
        overflow.map(Self::new)
    }

    /// Empty nodes are dropped and thin ones left alone: removing never makes the tree taller.
    pub fn remove(&mut self, entry: Entry) {
        match &mut self.body {
            Body::Leaf(entries) => entries.retain(|&other| other != entry),
            Body::Branch(children) => {
                let slot = child_for(children, entry);
                children[slot].remove(entry);
                if matches!(&children[slot].body, Body::Leaf(entries) if entries.is_empty()) {
                    children.remove(slot);
                }
                if children.is_empty() {
                    self.body = Body::Leaf(Vec::new());
                }
            }
        }
        self.refresh();
    }

    /// The lowest index among the points with this key.
    pub fn index_of(&self, key: u64) -> Option<usize> {
        match &self.body {
            Body::Leaf(entries) => entries.iter().find(|e| e.key == key).map(|e| e.index),
            Body::Branch(children) => {
                children[child_for(children, Entry { key, index: 0 })].index_of(key)
            }
        }
    }

    /// The nearest coordinate on one side that lies strictly above or below `at`.
    #[cfg(feature = "wasm")]
    pub fn beyond(&self, end: usize, at: f64, above: bool) -> Option<f64> {
        match &self.body {
            Body::Leaf(entries) => {
                let mut side = entries.iter().filter(|e| e.end() == end).map(|e| e.at());
                if above { side.find(|&other| other > at) } else { side.rfind(|&other| other < at) }
            }
            Body::Branch(children) if above => {
                children.iter().find(|c| c.summary.last[end] > at)?.beyond(end, at, above)
            }
            Body::Branch(children) => {
                children.iter().rfind(|c| c.summary.first[end] < at)?.beyond(end, at, above)
            }
        }
    }
}

fn split_if_overfull<T>(items: &mut Vec<T>) -> Option<Vec<T>> {
    if items.len() > 2 * FILL { Some(items.split_off(FILL)) } else { None }
}

fn child_for(children: &[SummaryTree], entry: Entry) -> usize {
    children.partition_point(|child| child.last < entry).min(children.len() - 1)
}
