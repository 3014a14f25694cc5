//! An oracle for small lattices. It tries every lattice rectangle and knows no theorem.

use std::collections::HashMap;

/// The most area that empty, disjoint rectangles can cover when each distinct point anchors at most
/// one. The box may have at most 64 unit cells.
pub fn best_area(points: &[[i64; 2]], width: i64, height: i64, lower_left_only: bool) -> i64 {
    assert!(width * height <= 64, "a set of cells must fit in a word");
    let mut points = points.to_vec();
    points.sort_unstable();
    points.dedup();

    let rectangles = |&[px, py]: &[i64; 2]| {
        let mut masks = Vec::new();
        for (x, y) in (0..=width).flat_map(|x| (0..=height).map(move |y| (x, y))) {
            let (x0, x1, y0, y1) = (px.min(x), px.max(x), py.min(y), py.max(y));
            let allowed = !lower_left_only || (x0, y0) == (px, py);
            let empty = !points.iter().any(|&[x, y]| x0 < x && x < x1 && y0 < y && y < y1);
            if x0 < x1 && y0 < y1 && allowed && empty {
                let cells = (y0..y1).flat_map(|y| (x0..x1).map(move |x| 1u64 << (y * width + x)));
                masks.push(cells.sum());
            }
        }
        masks
    };
    let options: Vec<Vec<u64>> = points.iter().map(rectangles).collect();

    // The cells that the points from each one on can reach at all.
    let mut reach = vec![0; options.len() + 1];
    for (index, masks) in options.iter().enumerate().rev() {
        reach[index] = masks.iter().fold(reach[index + 1], |all, mask| all | mask);
    }
    most_cells(&options, &reach, u64::MAX, &mut HashMap::new()).into()
}

/// The most of the `free` cells that can be covered by at most one mask from each of `options`.
fn most_cells(
    options: &[Vec<u64>],
    reach: &[u64],
    free: u64,
    memo: &mut HashMap<(usize, u64), u32>,
) -> u32 {
    let Some((masks, rest)) = options.split_first() else { return 0 };
    let free = free & reach[0];
    if let Some(&most) = memo.get(&(rest.len(), free)) {
        return most;
    }
    let mut most = 0;
    for &mask in masks.iter().rev().chain(&[0]).filter(|&&mask| mask & !free == 0) {
        let (taken, left) = (mask.count_ones(), free & !mask & reach[1]);
        if taken + left.count_ones() > most {
            most = most.max(taken + most_cells(rest, &reach[1..], left, memo));
        }
    }
    memo.insert((rest.len(), free), most);
    most
}
