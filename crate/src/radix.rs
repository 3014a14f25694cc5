//! A stable radix sort by a coordinate, linear whatever the distribution.

use crate::work;

/// Items that share a rank are left to insertion sort unless there are about this many.
const CROWD: usize = 12;
/// More buckets than 2¹⁰ would not keep their write positions in the cache.
const MAX_DIGIT_BITS: u32 = 10;

/// Coordinates must be finite, with a clear sign bit. They then order as their bits do.
pub(crate) fn sort<T: Copy>(items: &mut [T], at: impl Fn(T) -> f64 + Copy) {
    spread(items, &mut items.to_vec(), at, true);
    work::count(items.len().saturating_sub(1));
    for next in 1..items.len() {
        let item = items[next];
        if at(items[next - 1]) > at(item) {
            let mut slot = next;
            while slot > 0 && at(items[slot - 1]) > at(item) {
                items[slot] = items[slot - 1];
                slot -= 1;
            }
            items[slot] = item;
            work::count(next - slot);
        }
    }
}

/// Sorts by a two-digit rank within the range that the items really span, then does the same inside
/// each crowd. Ranks follow the bits, which bounds the depth, unless `evenly` spaces them by value.
fn spread<T: Copy>(items: &mut [T], scratch: &mut [T], at: impl Fn(T) -> f64 + Copy, evenly: bool) {
    let (mut least, mut most) = (u64::MAX, 0);
    for &item in items.iter() {
        least = least.min(at(item).to_bits());
        most = most.max(at(item).to_bits());
    }
    work::count(items.len());
    if items.len() <= CROWD || least == most {
        return;
    }
    // Adding the greatest puts them all within a factor of two, where bits grow as values do.
    let offset = if evenly { f64::from_bits(most) } else { 0.0 };
    let [least, most] = [least, most].map(|bits| (f64::from_bits(bits) + offset).to_bits());
    let digit_bits = (items.len().ilog2() / 2 + 3).min(MAX_DIGIT_BITS);
    let shift = (u64::BITS - (most - least).leading_zeros()).saturating_sub(2 * digit_bits);
    let rank = |item: T| (((at(item) + offset).to_bits() - least) >> shift) as usize;
    let low = |rank: usize| rank & ((1 << digit_bits) - 1);
    let high = |rank: usize| rank >> digit_bits;

    let mut counts = vec![0_u32; 2 << digit_bits];
    let (lows, highs) = counts.split_at_mut(1 << digit_bits);
    for &item in items.iter() {
        lows[low(rank(item))] += 1;
        highs[high(rank(item))] += 1;
    }
    work::count(items.len());
    scatter(items, scratch, lows, |item| low(rank(item)));
    scatter(&scratch[..items.len()], items, highs, |item| high(rank(item)));

    let mut probe = 0;
    while probe + CROWD < items.len() {
        work::count(1);
        let shared = rank(items[probe]);
        if rank(items[probe + CROWD]) == shared {
            let in_crowd = |item: &&T| rank(**item) == shared;
            let start = probe - items[..probe].iter().rev().take_while(in_crowd).count();
            let end = probe + items[probe..].iter().take_while(in_crowd).count();
            work::count(end - start);
            spread(&mut items[start..end], scratch, at, false);
            probe = end;
        } else {
            probe += CROWD;
        }
    }
}

fn scatter<T: Copy>(from: &[T], to: &mut [T], counts: &mut [u32], digit: impl Fn(T) -> usize) {
    // Each digit's count becomes the slot at which its items start.
    let mut start = 0;
    for count in counts.iter_mut() {
        let end = start + *count;
        *count = start;
        start = end;
    }
    for &item in from {
        let slot = &mut counts[digit(item)];
        to[*slot as usize] = item;
        *slot += 1;
    }
    work::count(counts.len() + from.len());
}
