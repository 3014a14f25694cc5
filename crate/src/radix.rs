//! A stable radix sort on 64-bit keys, linear whatever their distribution.

/// Buckets up to this size are left to insertion sort.
const SMALL: usize = 24;
/// More buckets than 2¹² would not keep their write positions in the cache.
const MAX_BITS: u32 = 12;

/// Sorts `items` by `key`. `scratch` must be at least as long.
pub(crate) fn sort<T: Copy>(items: &mut [T], scratch: &mut [T], key: impl Fn(T) -> u64 + Copy) {
    spread(items, scratch, key);
    for next in 1..items.len() {
        let item = items[next];
        let mut slot = next;
        while slot > 0 && key(items[slot - 1]) > key(item) {
            items[slot] = items[slot - 1];
            slot -= 1;
        }
        items[slot] = item;
    }
}

/// Leaves every item within `SMALL` places of its own. The digits are taken from the range that
/// the keys really span, so a tight cluster costs one more pass and no more.
fn spread<T: Copy>(items: &mut [T], scratch: &mut [T], key: impl Fn(T) -> u64 + Copy) {
    let widen = |(least, most): (u64, u64), &item: &T| (least.min(key(item)), most.max(key(item)));
    let (least, most) = items.iter().fold((u64::MAX, 0), widen);
    if items.len() <= SMALL || least == most {
        return;
    }
    let bits = (items.len().ilog2() + 2).min(MAX_BITS);
    let shift = ((most - least).ilog2() + 1).saturating_sub(bits);
    let bucket = |item: T| ((key(item) - least) >> shift) as usize;

    let mut slots = vec![0_u32; ((most - least) >> shift) as usize + 1];
    for &item in items.iter() {
        slots[bucket(item)] += 1;
    }
    let mut crowded = Vec::new();
    let mut start = 0;
    for slot in &mut slots {
        let size = std::mem::replace(slot, start);
        if size as usize > SMALL {
            crowded.push(start as usize..(start + size) as usize);
        }
        start += size;
    }
    for &item in items.iter() {
        let slot = &mut slots[bucket(item)];
        scratch[*slot as usize] = item;
        *slot += 1;
    }
    items.copy_from_slice(&scratch[..items.len()]);
    for range in crowded {
        spread(&mut items[range], scratch, key);
    }
}
