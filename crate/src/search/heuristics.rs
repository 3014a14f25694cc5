//! Good packings without proof. The larger the best one, the more of the tree it prunes.

use super::problem::{Block, Problem};
use super::stairs::{largest, stairs};

/// The best packing so far.
#[derive(Default)]
pub(super) struct Record {
    pub packing: Vec<Block>,
    pub covered: f64,
}

impl Record {
    /// Keeps a legal packing if it is better.
    pub fn offer(&mut self, problem: &Problem, packing: &[Block]) {
        let covered = problem.covered(packing);
        if covered > self.covered {
            *self = Self { packing: packing.to_vec(), covered };
        }
    }
}

/// A legal packing from a wish for each anchor. From the top right down, the wishes that fit are
/// granted, and then each anchor takes the largest block that the others leave room for.
pub(super) fn greedy(problem: &Problem, wishes: &[Block]) -> Vec<Block> {
    let count = problem.anchors.len();
    let key = |index: usize| {
        let corner = problem.points[index].rect(&problem.unit);
        corner.x0 + corner.y0
    };
    let mut order = Vec::new();
    for index in 0..count {
        order.insert(order.partition_point(|&other| key(other) >= key(index)), index);
    }
    // The packing, followed by the points.
    let mut obstacles = vec![Block::NONE; count];
    obstacles.extend(&problem.points);
    for &index in &order {
        if !obstacles[..count].iter().any(|granted| granted.overlaps(wishes[index])) {
            obstacles[index] = wishes[index];
        }
    }
    for &index in &order {
        obstacles[index] = Block::NONE;
        obstacles[index] = largest(problem, problem.anchors[index], problem.whole, &obstacles);
    }
    obstacles.truncate(count);
    obstacles
}

/// Simulated annealing, in runs that start from the record and are each twice as long as the last.
#[derive(Default)]
pub(super) struct Annealer {
    packing: Vec<Block>,
    run_length: u64,
    moves_left: u64,
    seed: u32,
}

impl Annealer {
    /// Tries one move: an anchor seizes a block, and the anchors around it make the best of what
    /// is left. Returns the work done.
    pub fn step(&mut self, problem: &Problem, record: &mut Record) -> usize {
        let count = problem.anchors.len();
        if self.moves_left == 0 {
            self.run_length = (2 * self.run_length).max(20 * count as u64);
            (self.packing, self.moves_left) = (record.packing.clone(), self.run_length);
        }
        self.moves_left -= 1;
        let mover = self.below(count);
        let Some(seized) = self.propose(problem, mover) else { return 2 * count };

        let mut next = self.packing.clone();
        let queue = self.disturb(problem, &mut next, mover, seized);
        let window =
            queue.iter().fold(seized, |hull, &index| hull.hull(self.place(problem, index)));

        // The queue's blocks, followed by everything else that matters within the window.
        let mut obstacles = Vec::with_capacity(queue.len());
        for &index in &queue {
            obstacles.push(next[index]);
            next[index] = Block::NONE;
        }
        obstacles.extend(next.iter().chain(&problem.points).filter(|block| block.overlaps(window)));
        let mut gain = 0.0;
        for (slot, &index) in queue.iter().enumerate() {
            obstacles[slot] = Block::NONE;
            obstacles[slot] = largest(problem, problem.anchors[index], window, &obstacles);
            next[index] = obstacles[slot];
            gain += problem.area(next[index]) - problem.area(self.packing[index]);
        }
        // A loss is accepted up to a tenth of an average block at first, and less as the run cools.
        let heat = 0.1 * self.moves_left as f64 / self.run_length as f64;
        if gain * count as f64 >= -heat * self.random() {
            record.offer(problem, &next);
            self.packing = next;
        }
        6 * count + queue.len() * problem.quadrants.len() * obstacles.len()
    }

    /// A random new block for the mover, which respects the points but only half of the packing.
    fn propose(&mut self, problem: &Problem, mover: usize) -> Option<Block> {
        let mut obstacles = problem.points.clone();
        for index in 0..self.packing.len() {
            let respected = (self.random() < 0.5) & (index != mover);
            obstacles.push(if respected { self.packing[index] } else { Block::NONE });
        }
        let (anchor, quadrant) =
            (problem.anchors[mover], problem.quadrants[self.below(problem.quadrants.len())]);
        let corners: Vec<_> = stairs(anchor, quadrant, problem.whole, &obstacles).collect();
        let block = Block::spanning(anchor, *corners.get(self.below(corners.len()))?);
        (block != self.packing[mover]).then_some(block)
    }

    /// Gives the mover its block and evicts those in the way. Returns the anchors that choose
    /// again: the evicted, then the neighbours of the freed space, then the mover.
    fn disturb(
        &mut self,
        problem: &Problem,
        next: &mut [Block],
        mover: usize,
        seized: Block,
    ) -> Vec<usize> {
        let (mut queue, mut freed) = (Vec::new(), vec![self.place(problem, mover)]);
        let others = (0..next.len()).filter(|&index| index != mover);
        for index in others.clone() {
            if next[index].overlaps(seized) {
                freed.push(next[index]);
                next[index] = Block::NONE;
                queue.insert(self.below(queue.len() + 1), index);
            }
        }
        let evicted = queue.len();
        for index in others {
            let place = self.place(problem, index);
            if freed.iter().any(|block| block.touches(place)) && !place.overlaps(seized) {
                queue.insert(evicted + self.below(queue.len() - evicted + 1), index);
            }
        }
        next[mover] = seized;
        queue.push(mover);
        queue
    }

    /// An anchor's block or, if it has none, its point.
    fn place(&self, problem: &Problem, index: usize) -> Block {
        if self.packing[index] == Block::NONE { problem.points[index] } else { self.packing[index] }
    }

    fn below(&mut self, limit: usize) -> usize {
        (self.random() * limit as f64) as usize
    }

    /// A number in [0, 1), from a linear congruential generator.
    fn random(&mut self) -> f64 {
        self.seed = self.seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        f64::from(self.seed) / (f64::from(u32::MAX) + 1.0)
    }
}
