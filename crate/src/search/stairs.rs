//! The rectangles that an anchor can take.

use super::problem::{Block, Crossing, Problem, Quadrant, mirror};

/// The far corners of the maximal blocks that reach from `anchor` into `quadrant`, stay `within`
/// and overlap no obstacle. They come from the narrowest to the widest.
pub(super) fn stairs(
    anchor: Crossing,
    quadrant: Quadrant,
    within: Block,
    obstacles: &[Block],
) -> impl Iterator<Item = Crossing> + use<> {
    let mirrored = |Block { x0, x1, y0, y1 }| {
        Block::spanning(mirror([x0, y0], quadrant), mirror([x1, y1], quadrant))
    };
    let ([mut x, y], within) = (mirror(anchor, quadrant), mirrored(within));
    // How high a block may be once it passes each vertical line.
    let mut ceilings = [within.y1; 256];
    ceilings[usize::from(within.x1)] = 0;
    for &obstacle in obstacles {
        let obstacle = mirrored(obstacle);
        let ahead = (x < obstacle.x1) & (y < obstacle.y1);
        let ceiling = &mut ceilings[usize::from(obstacle.x0.max(x))];
        *ceiling = (*ceiling).min(if ahead { obstacle.y0 } else { u8::MAX });
    }
    std::iter::from_fn(move || {
        let height = ceilings[usize::from(x)];
        if height <= y {
            return None;
        }
        while ceilings[usize::from(x)] >= height {
            x += 1;
        }
        Some(mirror([x, height], quadrant))
    })
}

/// The largest block that `anchor` can take `within` and among the obstacles.
pub(super) fn largest(
    problem: &Problem,
    anchor: Crossing,
    within: Block,
    obstacles: &[Block],
) -> Block {
    let (mut largest, mut most) = (Block::NONE, 0.0);
    for &quadrant in problem.quadrants {
        for corner in stairs(anchor, quadrant, within, obstacles) {
            let block = Block::spanning(anchor, corner);
            let area = problem.area(block);
            if area > most {
                (largest, most) = (block, area);
            }
        }
    }
    largest
}

/// The empty blocks that `anchor` may hold in an optimal packing, and [`Block::NONE`].
pub(super) fn eligible_blocks(problem: &Problem, anchor: Crossing) -> Vec<Block> {
    // In an optimum no rectangle can grow. If all reach up and right, a side is stopped only by
    // the boundary, or by a point on its line that comes before its end, or that point's rectangle.
    let unstopped = if problem.is_lower_left() { u8::MAX } else { 0 };
    let mut first_stops = [[unstopped; 256]; 2];
    for &[x, y] in problem.anchors.iter().chain(&[[problem.whole.x1, 0], [0, problem.whole.y1]]) {
        for (stops, [line, along]) in first_stops.iter_mut().zip([[x, y], [y, x]]) {
            stops[usize::from(line)] = stops[usize::from(line)].min(along);
        }
    }
    let is_stopped = |axis: usize, line: u8, end| first_stops[axis][usize::from(line)] < end;

    let mut blocks = vec![Block::NONE];
    for &quadrant in problem.quadrants {
        let [mut left, bottom] = mirror(anchor, quadrant);
        for corner in stairs(anchor, quadrant, problem.whole, &problem.points) {
            let [right, top] = mirror(corner, quadrant);
            for x in left + 1..=right {
                for y in bottom + 1..=top {
                    if is_stopped(0, x, y) && is_stopped(1, y, x) {
                        blocks.push(Block::spanning(anchor, mirror([x, y], quadrant)));
                    }
                }
            }
            left = right;
        }
    }
    blocks
}
