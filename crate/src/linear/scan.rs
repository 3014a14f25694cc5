//! The passes over sorted sides. Nearly every step of them finds nothing, so each first asks of a
//! whole chunk, with SIMD and without a branch, whether it is worth a look.

use super::pair::Pair;
use crate::exact::difference;
use crate::work;
use wide::f64x2;

/// The position of the first two neighbours whose difference `is_ordinary` does not mask.
#[inline]
pub(super) fn first_step(list: &[f64], is_ordinary: impl Fn(f64x2) -> f64x2) -> Option<usize> {
    const CHUNK: usize = 16;
    let all_ordinary = |chunk: &[f64; CHUNK + 1]| {
        let two = |i: usize| f64x2::from([chunk[i], chunk[i + 1]]);
        let mask = |i: usize| is_ordinary(two(i + 1) - two(i));
        (1..CHUNK / 2).fold(mask(0), |all, i| all & mask(2 * i)).all()
    };
    let mut start = 0;
    while list[start..].first_chunk().is_some_and(all_ordinary) {
        start += CHUNK;
    }
    let stands_out = |pair: &[f64]| !is_ordinary(f64x2::splat(pair[1] - pair[0])).all();
    let found = list[start..].windows(2).position(stands_out).map(|offset| start + offset);
    let gaps = list.len().saturating_sub(1);
    work::count(found.map_or(gaps, |position| position + 1));
    found
}

/// The greatest rounded length at which a pair that starts at `from` or later might be closer than
/// `best`. Evenly spaced points tie all the way, so it pays to rule ties out: a difference no
/// greater than `from` is exact (Sterbenz), and then cannot beat a length that was rounded up.
fn threshold(best: Pair, from: f64) -> f64 {
    let (length, error) = difference(best.from, best.to);
    if from > length && error <= 0.0 { length.next_down() } else { length }
}

/// The closest two different numbers of an ascending list.
pub(super) fn closest_within(mut list: &[f64]) -> Pair {
    let mut best = Pair::NONE;
    while let Some(&start) = list.first() {
        let threshold = f64x2::splat(threshold(best, start));
        let is_ordinary = |gap: f64x2| gap.simd_gt(threshold) | gap.simd_eq(f64x2::ZERO);
        let Some(i) = first_step(list, is_ordinary) else { break };
        best.offer(list[i], list[i + 1]);
        list = &list[i + 1..];
    }
    best
}

/// The closest pair from `low` to `high`, and the closest from `high` strictly to `low`.
///
/// This is a merge by chunks: the chunk that ends first moves on, so each number is at some moment
/// in view together with the next one on the other side.
pub(super) fn closest_across([mut low, mut high]: [&[f64]; 2]) -> [Pair; 2] {
    const CHUNK: usize = 4;
    let mut best = [Pair::NONE; 2];
    let [mut ahead, mut behind] = [f64::INFINITY, f64::NEG_INFINITY].map(f64x2::splat);
    while let (Some(a), Some(b)) = (low.first_chunk::<CHUNK>(), high.first_chunk::<CHUNK>()) {
        let halves = [f64x2::from([b[0], b[1]]), f64x2::from([b[2], b[3]])];
        let near = |gap: f64x2| gap.simd_le(ahead) & gap.simd_ge(behind);
        let near_b = |from: f64| near(halves[0] - from) | near(halves[1] - from);
        if (near_b(a[0]) | near_b(a[1]) | near_b(a[2]) | near_b(a[3])).any() {
            merge(a, b, &mut best);
            let from = a[0].min(b[0]);
            [ahead, behind] =
                [threshold(best[0], from), -threshold(best[1], from)].map(f64x2::splat);
        }
        // On random points this is a coin toss, so it is computed and not branched on.
        let high_moves = CHUNK * usize::from(b[CHUNK - 1] < a[CHUNK - 1]);
        (low, high) = (&low[CHUNK - high_moves..], &high[high_moves..]);
        work::count(CHUNK);
    }
    merge(low, high, &mut best);
    best
}

#[inline(never)]
fn merge(mut low: &[f64], mut high: &[f64], best: &mut [Pair; 2]) {
    while let (Some(&a), Some(&b)) = (low.first(), high.first()) {
        work::count(1);
        if a <= b {
            best[0].offer(a, b);
            low = &low[1..];
        } else {
            best[1].offer(b, a);
            high = &high[1..];
        }
    }
}
