//! Deals the points to their four sides and puts each side in order.

use super::Summary;
use super::scan::first_step;
use crate::side::Site;
use crate::{Bounds, Error, Point, Side, radix, work};
use wide::f64x2;

/// Points are read this many at a time, which fits the first-level cache.
const BATCH: usize = 2048;

/// Points that can be read in batches, so that they are never copied whole.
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

/// A batch that lies on one side, clear of the corners. Points in order make few others.
struct Stretch {
    side: Side,
    least: f64,
    most: f64,
}

impl Stretch {
    /// Such a batch is one whose bounding box is flat.
    fn of(batch: &[[f64; 2]], bounds: Bounds) -> Option<Self> {
        let side = Site::of(batch[0].into(), bounds).side;
        let size = [bounds.width(), bounds.height()];
        let (along, across) = (side.axis(), 1 - side.axis());
        let level = [0.0, size[across]][side.end()];
        if batch[batch.len() - 1][across] != level {
            return None;
        }
        let (mut least, mut most, mut nan) = (batch[0].into(), batch[0].into(), f64x2::ZERO);
        for &point in batch {
            let point = f64x2::from(point);
            least = point.fast_min(least);
            most = point.fast_max(most);
            nan |= point.is_nan();
        }
        work::count(batch.len());
        let (least, most) = (least.to_array(), most.to_array());
        let is_flat = !nan.any() && least[across] == level && most[across] == level;
        let (least, most) = (least[along], most[along]);
        (is_flat && 0.0 < least && most < size[along]).then_some(Self { side, least, most })
    }
}

/// Each point's coordinate along its side. Indices are not kept: only four are ever wanted, and
/// [`Sides::indices_of`] finds those again.
pub(crate) struct Sides<S> {
    source: S,
    bounds: Bounds,
    lists: [Vec<f64>; 4],
    /// One for each batch.
    stretches: Vec<Option<Stretch>>,
}

impl<S: Source> Sides<S> {
    pub fn deal(source: S, bounds: Bounds) -> Result<Self, Error> {
        let count = source.count();
        Error::check_count(count, crate::MAX_POINTS)?;
        let mut sides = Self { source, bounds, lists: Default::default(), stretches: Vec::new() };
        let mut buffer = vec![[0.0; 2]; count.min(BATCH)];
        let mut piles = vec![0.0; 4 * buffer.len()];
        for start in (0..count).step_by(BATCH) {
            let batch = &mut buffer[..BATCH.min(count - start)];
            sides.source.read(start, batch);
            let stretch = Stretch::of(batch, bounds);
            match stretch {
                Some(Stretch { side, .. }) => {
                    let axis = side.axis();
                    sides
                        .room(side as usize, batch.len(), start)
                        .extend(batch.iter().map(|p| p[axis]));
                }
                None => sides.deal_mixed(batch, &mut piles, start)?,
            }
            work::count(batch.len());
            sides.stretches.push(stretch);
        }
        Ok(sides)
    }

    fn deal_mixed(
        &mut self,
        batch: &[[f64; 2]],
        piles: &mut [f64],
        start: usize,
    ) -> Result<(), Error> {
        let bottoms = [0, 1, 2, 3].map(|side| side * batch.len());
        let mut tops = bottoms;
        for (offset, &point) in batch.iter().enumerate() {
            let (side, at) = classify(point, start + offset, self.bounds)?;
            piles[tops[side % 4]] = at;
            tops[side % 4] += 1;
        }
        for side in 0..4 {
            let pile = &piles[bottoms[side]..tops[side]];
            self.room(side, pile.len(), start).extend_from_slice(pile);
        }
        Ok(())
    }

    /// A side's list, with room for `more` of the points from `start` on.
    fn room(&mut self, side: usize, more: usize, start: usize) -> &mut Vec<f64> {
        let (list, count) = (&mut self.lists[side], self.source.count());
        if list.len() + more > list.capacity() {
            // Doubling from one batch would copy often, and leave holes that wasm never gives back.
            list.reserve_exact(more.max(count / 4 + count / 64).min(count - start));
        }
        list
    }

    pub fn summarise(&mut self) -> [Summary; 2] {
        for list in &mut self.lists {
            put_in_order(list);
        }
        let [bottom, top, left, right] = &self.lists;
        [Summary::of_sorted([bottom, top]), Summary::of_sorted([left, right])]
    }

    /// The lowest index of a point at each of the sites.
    pub fn indices_of(&self, sites: &[Site]) -> Vec<usize> {
        let count = self.source.count();
        let mut found = vec![usize::MAX; sites.len()];
        let mut buffer = vec![[0.0; 2]; count.min(BATCH)];
        for (stretch, start) in self.stretches.iter().zip((0..).step_by(BATCH)) {
            let batch = &mut buffer[..BATCH.min(count - start)];
            let mut unread = true;
            for (&Site { side, at }, index) in sites.iter().zip(&mut found) {
                let misses = |stretch: &Stretch| {
                    stretch.side != side || at < stretch.least || at > stretch.most
                };
                if *index < start || stretch.as_ref().is_some_and(misses) {
                    continue;
                }
                if unread {
                    self.source.read(start, batch);
                    unread = false;
                }
                // Only a corner's coordinate can differ from the one that was given.
                let on_corner = at == 0.0 || at == self.bounds.width();
                if !on_corner && !has_coordinate(batch, at) {
                    continue;
                }
                let is_site =
                    |&point: &[f64; 2]| classify(point, 0, self.bounds) == Ok((side as usize, at));
                let offset = batch.iter().position(is_site);
                work::count(offset.map_or(batch.len(), |offset| offset + 1));
                if let Some(offset) = offset {
                    *index = start + offset;
                }
            }
        }
        found
    }
}

/// Whether any x or y equals `at`. Without a branch, this is a quick way to rule a batch out.
fn has_coordinate(batch: &[[f64; 2]], at: f64) -> bool {
    let mut seen = f64x2::ZERO;
    for &point in batch {
        seen |= f64x2::from(point).simd_eq(f64x2::splat(at));
    }
    work::count(batch.len());
    seen.any()
}

/// [`Site::admit`], with the side as its number. On shuffled points a branch on the side would be
/// mispredicted, so points exactly on the boundary are classified by arithmetic on their bits, in
/// which negative numbers and NaN come after every length.
#[inline(always)]
fn classify(point: [f64; 2], index: usize, bounds: Bounds) -> Result<(usize, f64), Error> {
    let [x, y, width, height] =
        [point[0], point[1], bounds.width(), bounds.height()].map(f64::to_bits);
    let upright = (y != 0) & (y != height);
    let exchange = (x ^ y) & u64::from(upright).wrapping_neg();
    let (along, across) = (x ^ exchange, y ^ exchange);
    let inward = u8::from(upright) & u8::from(x != 0) & u8::from(x != width);
    if inward | u8::from(x > width) | u8::from(y > height) == 0 {
        return Ok((2 * usize::from(upright) + usize::from(across != 0), f64::from_bits(along)));
    }
    let site = Site::admit(point.into(), index, bounds)?;
    Ok((site.side as usize, site.at))
}

/// Where the list first stops ascending (`sign` 1) or descending (−1).
fn first_turn(list: &[f64], sign: f64) -> Option<usize> {
    first_step(list, |step| (step * sign).simd_ge(f64x2::ZERO)).map(|before| before + 1)
}

/// A walk round the boundary meets a side's points ascending or descending, with one jump if it
/// started among them. Anything else is sorted.
fn put_in_order(list: &mut [f64]) {
    for sign in [1.0, -1.0] {
        let jump = first_turn(list, sign);
        let closes = |jump: usize| {
            sign * (list[0] - list[list.len() - 1]) >= 0.0
                && first_turn(&list[jump..], sign).is_none()
        };
        if jump.is_none_or(closes) {
            // Reversing both parts gives the rotated list backwards.
            if let Some(jump) = jump {
                list[..jump].reverse();
                list[jump..].reverse();
                work::count(list.len());
            }
            if (sign < 0.0) != jump.is_some() {
                list.reverse();
                work::count(list.len());
            }
            return;
        }
    }
    radix::sort(list, |at| at);
}
