//! What one anchor may still do at a node of the search tree.

use super::problem::{Block, Problem};

/// How many of an anchor's latest bids guide the branching.
const MEMORY: usize = 30;

pub(super) struct Choice {
    /// The eligible blocks. The first `live` are still possible. Discarding only permutes those, so
    /// restoring the count undoes it.
    blocks: Vec<Block>,
    pub live: usize,
    /// What all live blocks have in common, and so no other anchor can have.
    pub core: Block,
    /// The profit of the latest bid.
    pub profit: f64,
    /// The latest bids at this node, each with a positive weight that is about its area.
    pub bids: Vec<(Block, f64)>,
}

impl Choice {
    pub fn new(blocks: Vec<Block>) -> Self {
        Self { live: blocks.len(), blocks, core: Block::NONE, profit: 0.0, bids: Vec::new() }
    }

    /// The most profitable live block.
    pub fn bid(&mut self, problem: &Problem, profit: impl Fn(Block) -> f64) -> Block {
        let (mut bid, mut best) = (Block::NONE, f64::NEG_INFINITY);
        for &block in &self.blocks[..self.live] {
            let profit = profit(block);
            if profit > best {
                (bid, best) = (block, profit);
            }
        }
        self.profit = best;
        if self.bids.len() == MEMORY {
            self.bids.remove(0);
        }
        self.bids.push((bid, problem.area(bid) + 1e-12));
        bid
    }

    /// Discards the blocks that fail the test, and tells whether the core grew or nothing is left.
    pub fn retain(&mut self, keep: impl Fn(Block) -> bool) -> bool {
        let live = &mut self.blocks[..self.live];
        self.live = 0;
        for index in 0..live.len() {
            let kept = keep(live[index]);
            live.swap(index, self.live);
            self.live += usize::from(kept);
        }
        let before = self.core;
        self.core = *live.first().unwrap_or(&before);
        for &block in &live[..self.live] {
            self.core = self.core.intersection(block);
            // Cores never shrink, so the remaining blocks cannot change this one.
            if self.core == before {
                return false;
            }
        }
        true
    }

    /// How torn the recent bids are over covering `part`: zero if they agree, and largest when
    /// large blocks stand on both sides.
    pub fn doubt(&self, part: Block) -> f64 {
        let (mut with, mut without) = (0.0, 0.0);
        for &(bid, weight) in &self.bids {
            let share = f64::from(bid.contains(part)) * weight;
            (with, without) = (with + share, without + (weight - share));
        }
        // The extra factor favours the likelier side, which is searched first.
        with * without * with / (with + without)
    }

    /// A block that some live blocks contain and some do not, unless only one is left.
    pub fn open_part(&self) -> Option<Block> {
        self.blocks[..self.live].iter().copied().find(|&block| block != self.core)
    }
}
