//! Deals the points to their four sides and puts each side in order.

use super::Summary;
use crate::side::Site;
use crate::{Bounds, Error, Point, Side, radix};
use std::ops::Range;

/// Points are read this many at a time, which fits the first-level cache.
pub(crate) const BATCH: usize = 1024;

/// Points that can be read in batches, so that none need be copied whole.
pub(crate) trait Source {
    fn count(&self) -> usize;
    /// Fills `batch` with the points from index `start` on.
    fn read(&self, start: usize, batch: &mut [[f64; 2]]);
}

impl<P: Copy + Into<Point>> Source for &[P] {
    fn count(&self) -> usize {
        self.len()
    }

    fn read(&self, start: usize, batch: &mut [[f64; 2]]) {
        for (slot, &point) in batch.iter_mut().zip(&self[start..]) {
            let Point { x, y } = point.into();
            *slot = [x, y];
        }
    }
}

/// Each point's coordinate along its side, as bits. Indices are not kept: only four are ever
/// wanted, and [`Sides::indices_of`] finds those again.
pub(crate) struct Sides<S> {
    source: S,
    bounds: Bounds,
    /// One half for each axis. Its two sides grow towards each other from its ends.
    slots: Vec<u64>,
    /// Each side's next free slot.
    cursors: [usize; 4],
    /// For each batch that lay on a single side, that side and the range of its bits.
    runs: Vec<Option<(Side, Range<u64>)>>,
}

impl<S: Source> Sides<S> {
    pub fn deal(source: S, bounds: Bounds) -> Result<Self, Error> {
        let count = source.count();
        Error::check_count(count, crate::MAX_POINTS)?;
        let cursors = [0, count.wrapping_sub(1), count, (2 * count).wrapping_sub(1)];
        let mut sides = Self { source, bounds, slots: vec![0; 2 * count], cursors, runs: vec![] };
        let mut buffer = vec![[0.0; 2]; count.min(BATCH)];
        for start in (0..count).step_by(BATCH) {
            let batch = &mut buffer[..BATCH.min(count - start)];
            sides.source.read(start, batch);
            let run = sides.deal_run(batch);
            if run.is_none() {
                sides.deal_mixed(batch, start)?;
            }
            sides.runs.push(run);
        }
        Ok(sides)
    }

    /// Takes the batch in one sweep if it lies exactly on one side, clear of the corners, as nearly
    /// all batches do when the points come in order.
    fn deal_run(&mut self, batch: &[[f64; 2]]) -> Option<(Side, Range<u64>)> {
        let side = Site::of(batch[0].into(), self.bounds).side;
        let size = [self.bounds.width(), self.bounds.height()];
        let (along, across) = (side.axis(), 1 - side.axis());
        let level = [0.0, size[across]][side.end()].to_bits();
        let cursor = self.cursors[side as usize];
        let (mut least, mut most) = (u64::MAX, 0);
        let mut take = |(slot, point): (&mut u64, &[f64; 2])| {
            *slot = point[along].to_bits();
            (least, most) = (least.min(*slot), most.max(*slot));
            point[across].to_bits() == level
        };
        let (level_throughout, next) = if side.end() == 0 {
            (self.slots[cursor..].iter_mut().zip(batch).all(&mut take), cursor + batch.len())
        } else {
            let slots = self.slots[..=cursor].iter_mut().rev();
            (slots.zip(batch).all(&mut take), cursor.wrapping_sub(batch.len()))
        };
        // As bits, negative numbers and NaN come after every side length.
        (level_throughout && least > 0 && most < size[along].to_bits()).then(|| {
            self.cursors[side as usize] = next;
            (side, least..most + 1)
        })
    }

    fn deal_mixed(&mut self, batch: &[[f64; 2]], start: usize) -> Result<(), Error> {
        let size = Size::of(self.bounds);
        for (offset, &point) in batch.iter().enumerate() {
            let (side, bits) = size.classify(point, start + offset)?;
            let cursor = &mut self.cursors[side % 4];
            self.slots[*cursor] = bits;
            *cursor = cursor.wrapping_add_signed(1 - 2 * (side % 2) as isize);
        }
        Ok(())
    }

    pub fn summarise(&mut self) -> [Summary; 2] {
        let count = self.source.count();
        let [bottom, top, left, right] = self.cursors;
        let (x, y) = self.slots.split_at_mut(count);
        let (bottom, spare_x, top) = split(x, bottom..top.wrapping_add(1));
        let (left, spare_y, right) = split(y, left - count..right.wrapping_add(1) - count);
        // Each point leaves one slot free in the other axis's half: all the room a sort needs.
        [(bottom, top, spare_y), (left, right, spare_x)].map(|(low, high, spare)| {
            put_in_order(low, spare);
            put_in_order(high, spare);
            Summary::of_sorted([low, high])
        })
    }

    /// The lowest index of a point at each of the sites.
    pub fn indices_of(&self, sites: &[Site]) -> Vec<usize> {
        let (count, size) = (self.source.count(), Size::of(self.bounds));
        let mut found = vec![usize::MAX; sites.len()];
        let mut buffer = vec![[0.0; 2]; count.min(BATCH)];
        for (run, start) in self.runs.iter().zip((0..).step_by(BATCH)) {
            let mut batch = None;
            for (site, index) in sites.iter().zip(&mut found) {
                let wanted = (site.side as usize, site.at.to_bits());
                let elsewhere = |(side, bits): &(Side, Range<u64>)| {
                    *side != site.side || !bits.contains(&wanted.1)
                };
                if *index < start || run.as_ref().is_some_and(elsewhere) {
                    continue;
                }
                let length = *batch.get_or_insert_with(|| {
                    let length = BATCH.min(count - start);
                    self.source.read(start, &mut buffer[..length]);
                    length
                });
                // Only a corner's coordinate can differ from the one that was given.
                let on_corner = site.at == 0.0 || site.at == self.bounds.width();
                let is_wanted = |&point: &[f64; 2]| {
                    (on_corner || point[site.side.axis()] == site.at)
                        && size.classify(point, 0) == Ok(wanted)
                };
                if let Some(offset) = buffer[..length].iter().position(is_wanted) {
                    *index = start + offset;
                }
            }
        }
        found
    }
}

/// Q with its sides as bits, for classifying points in the hot loop.
#[derive(Clone, Copy)]
struct Size {
    bounds: Bounds,
    width: u64,
    height: u64,
}

impl Size {
    fn of(bounds: Bounds) -> Self {
        Self { bounds, width: bounds.width().to_bits(), height: bounds.height().to_bits() }
    }

    /// [`Site::admit`] as a side's number and bits. On shuffled points a branch on the side would
    /// be mispredicted, so points exactly on the boundary are classified by arithmetic.
    #[inline(always)]
    fn classify(self, point: [f64; 2], index: usize) -> Result<(usize, u64), Error> {
        let (x, y) = (point[0].to_bits(), point[1].to_bits());
        let upright = (y != 0) & (y != self.height);
        let exchange = (x ^ y) & u64::from(upright).wrapping_neg();
        let (along, across) = (x ^ exchange, y ^ exchange);
        let inward = u8::from(upright) & u8::from(x != 0) & u8::from(x != self.width);
        if inward | u8::from(x > self.width) | u8::from(y > self.height) == 0 {
            return Ok((2 * usize::from(upright) + usize::from(across != 0), along));
        }
        let site = Site::admit(point.into(), index, self.bounds)?;
        Ok((site.side as usize, site.at.to_bits()))
    }
}

fn split(slots: &mut [u64], middle: Range<usize>) -> (&mut [u64], &mut [u64], &mut [u64]) {
    let (rest, high) = slots.split_at_mut(middle.end);
    let (low, spare) = rest.split_at_mut(middle.start);
    (low, spare, high)
}

/// A walk round the boundary meets a side's points ascending or descending, with one jump if it
/// started among them. Anything else is sorted.
fn put_in_order(side: &mut [u64], scratch: &mut [u64]) {
    if let Some(start) = cyclic_start(side, |a, b| a <= b) {
        side.rotate_left(start);
    } else if let Some(start) = cyclic_start(side, |a, b| a >= b) {
        side.reverse();
        side.rotate_right(start);
    } else {
        radix::sort(side, scratch, |bits| bits);
    }
}

/// Where to start reading `side`, round its end and back, to find it in order.
fn cyclic_start(side: &[u64], in_order: impl Fn(u64, u64) -> bool) -> Option<usize> {
    let jump = |list: &[u64]| list.windows(2).position(|pair| !in_order(pair[0], pair[1]));
    let Some(before) = jump(side) else { return Some(0) };
    let closes = in_order(side[side.len() - 1], side[0]) && jump(&side[before + 1..]).is_none();
    closes.then_some(before + 1)
}
